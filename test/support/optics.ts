import { expect } from "vitest";

/** Freezes `value` and all that it holds, so that a write into it throws. */
export function frozen(value) {
  if (typeof value === "object" && value !== null && !Object.isFrozen(value)) {
    Object.freeze(value);
    for (const part of Object.values(value)) frozen(part);
  }
  return value;
}

/** Repeats `check` until the optics that it uses have run both by their definition and on their fast path. */
export function coldAndHot(check) {
  for (let round = 0; round < 300; round++) check();
}

/** Asserts what an update gives, prototypes included, both cold and hot. */
export const expectUpdate = (update, source, expected) =>
  coldAndHot(() => expect(update(source)).toStrictEqual(expected));

/** Asserts that an update gives its very source, both cold and hot. */
export const expectUnchanged = (update, source) => coldAndHot(() => expect(update(source)).toBe(source));

export const increment = (n) => n + 1;
