import fc from "fast-check";
import { million } from "../algebra/effects.js";
import { small } from "../algebra/laws.js";

export const count = fc.nat(9);

export const predicate = small.map((limit) => (n) => n < limit);

/** The items before the first that fails. */
export function before(items, passes) {
  const index = items.findIndex((item) => !passes(item));
  return index < 0 ? items : items.slice(0, index);
}

/** `step` applied over and over, with the number of each time. */
export function nested(start, step, times = million) {
  for (let n = 0; n < times; n++) start = step(start, n);
  return start;
}

/** Whether `items` are exactly the first 1,000,000 numbers, without a diff of that size if they are not. */
export function countsToMillion(items) {
  let next = 0;
  for (const item of items) if (item !== next++) return false;
  return next === million;
}
