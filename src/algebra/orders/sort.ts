import type { Ord } from "../classes/instances.js";
import { checkOrder } from "./order.js";

/**
 * The lesser of two values; the first if they tie.
 *
 * @example
 * ```ts
 * import { min, stringOrder } from "bifocal";
 *
 * min(stringOrder, "pear", "fig"); // => "fig"
 * ```
 */
export function min<A>(order: Ord<A>, x: A, y: A): A {
  return order.compare(y, x) < 0 ? y : x;
}

/**
 * The greater of two values; the first if they tie.
 *
 * @example
 * ```ts
 * import { max, stringOrder } from "bifocal";
 *
 * max(stringOrder, "pear", "fig"); // => "pear"
 * ```
 */
export function max<A>(order: Ord<A>, x: A, y: A): A {
  return order.compare(y, x) > 0 ? y : x;
}

/**
 * `value` if it lies from `low` to `high`, or else the nearer of the two. Crossed bounds are a `RangeError`.
 *
 * @example
 * ```ts
 * import { clamp, numberOrder } from "bifocal";
 *
 * clamp(numberOrder, 120, 0, 100); // => 100
 * ```
 */
export function clamp<A>(order: Ord<A>, value: A, low: A, high: A): A {
  if (order.compare(low, high) > 0) throw new RangeError("clamp: the lower bound comes after the upper bound.");
  return min(order, max(order, value, low), high);
}

/** Sorts positions, not items: `Array.prototype.sort` puts `undefined` last without asking the order. */
function sortedPositions<A>(order: Ord<A>, items: readonly A[]): number[] {
  return items.map((_, position) => position).sort((i, j) => order.compare(items[i] as A, items[j] as A));
}

/**
 * The items in order, as a new array. The sort is stable: items that tie keep their order.
 *
 * @example
 * ```ts
 * import { numberOrder, sort } from "bifocal";
 *
 * sort(numberOrder, new Set([10, NaN, 9])); // => [9, 10, NaN]
 * ```
 */
export function sort<A>(order: Ord<NoInfer<A>>, items: Iterable<A>): A[] {
  checkOrder("sort", order);
  const all = [...items];
  return sortedPositions(order, all).map((position) => all[position] as A);
}

/**
 * The items without duplicates, in their original order. Of items that tie, the first is kept. It costs one sort.
 *
 * @example
 * ```ts
 * import { orderBy, stringOrder, unique } from "bifocal";
 *
 * const caseless = orderBy(stringOrder, (tag: string) => tag.toLowerCase());
 * unique(caseless, ["ts", "CSS", "TS", "css"]); // => ["ts", "CSS"]
 * ```
 */
export function unique<A>(order: Ord<NoInfer<A>>, items: Iterable<A>): A[] {
  checkOrder("unique", order);
  const all = [...items];
  const repeated = new Uint8Array(all.length);
  let previous: number | undefined;
  for (const position of sortedPositions(order, all)) {
    if (previous !== undefined && order.compare(all[previous] as A, all[position] as A) === 0) repeated[position] = 1;
    previous = position;
  }
  return all.filter((_, position) => !repeated[position]);
}
