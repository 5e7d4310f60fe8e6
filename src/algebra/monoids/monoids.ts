import type { Ord } from "../classes/instances.js";
import { Just, type Maybe, Nothing } from "../sums/maybe.js";
import type { Monoid, Semigroup } from "./monoid.js";
import { max, min } from "../orders/sort.js";

/** Adds numbers. */
export const sumMonoid: Monoid<number> = { empty: 0, concat: (x, y) => x + y };

/** Multiplies numbers. */
export const productMonoid: Monoid<number> = { empty: 1, concat: (x, y) => x * y };

/** True when every value is. */
export const allMonoid: Monoid<boolean> = { empty: true, concat: (x, y) => x && y };

/** True when some value is. */
export const anyMonoid: Monoid<boolean> = { empty: false, concat: (x, y) => x || y };

/** Joins strings. */
export const stringMonoid: Monoid<string> = { empty: "", concat: (x, y) => x + y };

/** Joins arrays into a new one. */
export function arrayMonoid<A>(): Monoid<readonly A[]> {
  return { empty: Object.freeze([]), concat: (x, y) => x.concat(y) };
}

/** Combines the values in two `Just`s with `semigroup`. `Nothing` is the empty value. */
export function maybeMonoid<A>(semigroup: Semigroup<A>): Monoid<Maybe<A>> {
  return {
    empty: Nothing,
    concat: (x, y) => (x.tag === "Nothing" ? y : y.tag === "Nothing" ? x : Just(semigroup.concat(x.value, y.value))),
  };
}

/**
 * Keeps the least `Just`; the earliest if several tie.
 *
 * @example
 * ```ts
 * import { Just, numberOrder } from "bifocal";
 * import { foldMap, minMonoid } from "bifocal/fold";
 *
 * foldMap(minMonoid(numberOrder), [3, 1, 2], Just); // => Just(1)
 * ```
 */
export function minMonoid<A>(order: Ord<A>): Monoid<Maybe<A>> {
  return maybeMonoid({ concat: (x, y) => min(order, x, y) });
}

/** Keeps the greatest `Just`; the earliest if several tie. */
export function maxMonoid<A>(order: Ord<A>): Monoid<Maybe<A>> {
  return maybeMonoid({ concat: (x, y) => max(order, x, y) });
}

/** Keeps the first `Just`. */
export function firstMonoid<A>(): Monoid<Maybe<A>> {
  return maybeMonoid({ concat: (x) => x });
}

/** Keeps the last `Just`. */
export function lastMonoid<A>(): Monoid<Maybe<A>> {
  return dualMonoid(firstMonoid());
}

/** The same monoid with its arguments swapped. */
export function dualMonoid<A>(monoid: Monoid<A>): Monoid<A> {
  return { empty: monoid.empty, concat: (x, y) => monoid.concat(y, x) };
}

/**
 * Combines pairs slot by slot.
 *
 * @example
 * ```ts
 * import { pairMonoid, stringMonoid, sumMonoid } from "bifocal/fold";
 *
 * pairMonoid(sumMonoid, stringMonoid).concat([1, "a"], [2, "b"]); // => [3, "ab"]
 * ```
 */
export function pairMonoid<A, B>(first: Monoid<A>, second: Monoid<B>): Monoid<readonly [A, B]> {
  return {
    empty: Object.freeze([first.empty, second.empty] as const),
    concat: (x, y) => [first.concat(x[0], y[0]), second.concat(x[1], y[1])],
  };
}

/**
 * Combines objects field by field.
 *
 * @example
 * ```ts
 * import { anyMonoid, foldMap, structMonoid, sumMonoid } from "bifocal/fold";
 *
 * const summary = structMonoid({ total: sumMonoid, overdrawn: anyMonoid });
 * foldMap(summary, [5, -2], (n) => ({ total: n, overdrawn: n < 0 })); // => { total: 3, overdrawn: true }
 * ```
 */
export function structMonoid<R extends object>(monoids: { readonly [K in keyof R]: Monoid<R[K]> }): Monoid<R> {
  // The casts say that an object with an entry for each key of R is an R.
  const keys = Reflect.ownKeys(monoids) as (keyof R)[];
  const build = (field: (key: keyof R) => unknown) => Object.fromEntries(keys.map((key) => [key, field(key)])) as R;
  return {
    empty: Object.freeze(build((key) => monoids[key].empty)),
    concat: (x, y) => build((key) => monoids[key].concat(x[key], y[key])),
  };
}
