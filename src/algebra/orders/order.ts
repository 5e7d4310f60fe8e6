import type { Ord, Ordering } from "../classes/instances.js";

/**
 * Makes an order from a comparison of the kind that `Array.prototype.sort` takes: only the sign of its result counts.
 *
 * @example
 * ```ts
 * import { fromCompare, sort } from "bifocal";
 *
 * sort(fromCompare(new Intl.Collator("en").compare), ["b", "C", "a"]); // => ["a", "b", "C"]
 * ```
 */
export function fromCompare<A>(comparison: (x: A, y: A) => number): Ord<A> {
  const compare = (x: A, y: A): Ordering => {
    const sign = comparison(x, y);
    return sign < 0 ? -1 : sign > 0 ? 1 : 0;
  };
  return { compare, equals: (x, y) => compare(x, y) === 0 };
}

const byOperator = <A>(): Ord<A> => ({
  compare: (x, y) => (x < y ? -1 : x > y ? 1 : 0),
  equals: (x, y) => x === y,
});

/** Numbers, smallest first. `NaN` equals itself and comes last; `0` equals `-0`. */
export const numberOrder: Ord<number> = {
  compare: (x, y) => (x < y ? -1 : x > y ? 1 : x === y ? 0 : x === x ? -1 : y === y ? 1 : 0),
  equals: (x, y) => x === y || (x !== x && y !== y),
};

/** Strings by code unit, whatever the locale. */
export const stringOrder: Ord<string> = /* @__PURE__ */ byOperator();

/** Bigints, smallest first. */
export const bigintOrder: Ord<bigint> = /* @__PURE__ */ byOperator();

/** `false`, then `true`. */
export const booleanOrder: Ord<boolean> = /* @__PURE__ */ byOperator();

/** Dates, earliest first. Invalid ones are equal and come last. */
export const dateOrder: Ord<Date> = /* @__PURE__ */ orderBy(numberOrder, (date: Date) => date.getTime());

/**
 * Orders values by a part of them, read by a function or by an optic that has `get`.
 *
 * @example
 * ```ts
 * import { numberOrder, orderBy, sort } from "bifocal";
 *
 * const byLength = orderBy(numberOrder, (word: string) => word.length);
 * sort(byLength, ["three", "a", "to"]); // => ["a", "to", "three"]
 * ```
 */
export function orderBy<S, A>(order: Ord<A>, key: ((source: S) => A) | { readonly get: (source: S) => A }): Ord<S> {
  checkOrder("orderBy", order);
  if (typeof key !== "function" && typeof (key as { get?: unknown } | undefined)?.get !== "function") {
    throw new TypeError("orderBy: the key must be a function, or an optic that has get.");
  }
  const read = typeof key === "function" ? key : (source: S) => key.get(source);
  return {
    compare: (x, y) => order.compare(read(x), read(y)),
    equals: (x, y) => order.equals(read(x), read(y)),
  };
}

/**
 * The opposite order.
 *
 * @example
 * ```ts
 * import { numberOrder, reverseOrder, sort } from "bifocal";
 *
 * sort(reverseOrder(numberOrder), [1, 3, 2]); // => [3, 2, 1]
 * ```
 */
export function reverseOrder<A>(order: Ord<A>): Ord<A> {
  checkOrder("reverseOrder", order);
  return { compare: (x, y) => order.compare(y, x), equals: (x, y) => order.equals(x, y) };
}

/**
 * Orders by the first of `orders`, and breaks each tie with the next. With none, everything ties.
 *
 * @example
 * ```ts
 * import { chainOrders, numberOrder, orderBy, sort, stringOrder } from "bifocal";
 *
 * const shortestFirst = chainOrders(orderBy(numberOrder, (word: string) => word.length), stringOrder);
 * sort(shortestFirst, ["to", "be", "a"]); // => ["a", "be", "to"]
 * ```
 */
export function chainOrders<A>(...orders: readonly Ord<A>[]): Ord<A> {
  for (const order of orders) checkOrder("chainOrders", order);
  return fromCompare((x, y) => {
    for (const order of orders) {
      const ordering = order.compare(x, y);
      if (ordering !== 0) return ordering;
    }
    return 0;
  });
}

/** Catches a bare comparison function, or swapped arguments, where the mistake is made. */
export function checkOrder(caller: string, order: Ord<never>): void {
  if (typeof (order as Partial<Ord<never>> | undefined)?.compare !== "function") {
    throw new TypeError(`${caller}: expected an order, such as numberOrder. fromCompare makes one from a function.`);
  }
}
