import { combine, combined, combiner } from "../../algebra/combiner.js";
import { identity } from "../../algebra/identity.js";
import type { Eq, Ord } from "../../algebra/instances.js";
import { Just, type Maybe, Nothing } from "../../algebra/maybe.js";
import type { Monoid } from "../../algebra/monoid.js";
import { checkOrder, numberOrder } from "../../algebra/order.js";
import { max, min } from "../../algebra/sort.js";
import { checkRadix } from "../checks.js";
import { sameValue } from "../same-value.js";
import { type LeftFold, leftFold } from "./left-fold.js";

function reducing<A, S>(initial: S, step: (state: S, item: A) => S): LeftFold<A, S> {
  return leftFold({ start: () => initial, step, finish: identity });
}

/** Keeps one item: the first, and then whichever `pick` chooses between the kept one and the next. */
function keeping<A>(pick: (kept: A, item: A) => A): LeftFold<A, Maybe<A>> {
  return reducing<A, Maybe<A>>(Nothing, (kept, item) => {
    if (kept.tag === "Nothing") return Just(item);
    const picked = pick(kept.value, item);
    return Object.is(picked, kept.value) ? kept : Just(picked);
  });
}

/** Reads nothing, and answers `value`. */
export function constant<B>(value: B): LeftFold<unknown, B> {
  return leftFold({ start: () => value, step: identity, finish: identity, done: () => true });
}

/** The number of items. */
export const length: LeftFold<unknown, number> = /* @__PURE__ */ reducing(0, (count) => count + 1);

/** The sum; 0 for no items. */
export const sum: LeftFold<number, number> = /* @__PURE__ */ reducing(0, (total, n: number) => total + n);

/** The product; 1 for no items. */
export const product: LeftFold<number, number> = /* @__PURE__ */ reducing(1, (total, n: number) => total * n);

/** The arithmetic mean; `Nothing` for no items. */
export const mean: LeftFold<number, Maybe<number>> = /* @__PURE__ */ leftFold({
  start: () => ({ total: 0, count: 0 }),
  step: ({ total, count }, n: number) => ({ total: total + n, count: count + 1 }),
  finish: ({ total, count }) => (count ? Just(total / count) : Nothing),
});

/** The least number; `Nothing` for no items. `NaN` counts as the greatest. */
export function minimum(): LeftFold<number, Maybe<number>>;
/** The least item by `order`, the earliest if several tie; `Nothing` for no items. */
export function minimum<A>(order: Ord<A>): LeftFold<A, Maybe<A>>;
export function minimum(order = numberOrder): LeftFold<number, Maybe<number>> {
  checkOrder("Folds.minimum", order);
  return keeping((kept, item) => min(order, kept, item));
}

/** The greatest number; `Nothing` for no items. `NaN` counts as the greatest. */
export function maximum(): LeftFold<number, Maybe<number>>;
/** The greatest item by `order`, the earliest if several tie; `Nothing` for no items. */
export function maximum<A>(order: Ord<A>): LeftFold<A, Maybe<A>>;
export function maximum(order = numberOrder): LeftFold<number, Maybe<number>> {
  checkOrder("Folds.maximum", order);
  return keeping((kept, item) => max(order, kept, item));
}

/** The first item. It stops there. */
export function head<A>(): LeftFold<A, Maybe<A>> {
  return leftFold<Maybe<A>, A, Maybe<A>>({
    start: () => Nothing,
    step: (_, item) => Just(item),
    finish: identity,
    done: (first) => first.tag === "Just",
  });
}

/** The last item. */
export function last<A>(): LeftFold<A, Maybe<A>> {
  return reducing<A, Maybe<A>>(Nothing, (_, item) => Just(item));
}

/** Whether some item passes. It stops at the first that does. */
export function any<A>(predicate: (item: A) => boolean): LeftFold<A, boolean> {
  return leftFold({ start: () => false, step: (_, item: A) => predicate(item), finish: Boolean, done: identity });
}

/** Whether every item passes. It stops at the first that fails. */
export function all<A>(predicate: (item: A) => boolean): LeftFold<A, boolean> {
  return any((item: A) => !predicate(item)).map((failed) => !failed);
}

/** Whether every item is true. It stops at the first that is not. */
export const and: LeftFold<boolean, boolean> = /* @__PURE__ */ all<boolean>(identity);

/** Whether some item is true. It stops at the first that is. */
export const or: LeftFold<boolean, boolean> = /* @__PURE__ */ any<boolean>(identity);

/** Whether there are no items. It stops at the first. */
export const isEmpty: LeftFold<unknown, boolean> = /* @__PURE__ */ all(() => false);

/** Whether `value` is among the items: by `eq`, or else as `Array.prototype.includes` has it. It stops there. */
export function elem<A>(value: A, eq: Eq<A> = sameValue): LeftFold<A, boolean> {
  return any((item) => eq.equals(value, item));
}

/** The opposite of {@link elem}. */
export function notElem<A>(value: A, eq?: Eq<A>): LeftFold<A, boolean> {
  return elem(value, eq).map((found) => !found);
}

/**
 * The items combined by a monoid.
 *
 * @example
 * ```ts
 * import { Folds, stringMonoid } from "bifocal/fold";
 *
 * Folds.mconcat(stringMonoid).run(["to", "day"]); // => "today"
 * ```
 */
export function mconcat<M>(monoid: Monoid<M>): LeftFold<M, M> {
  return leftFold({
    start: combiner<M>,
    step: (into, item: M) => combine(monoid, into, item),
    finish: (from) => combined(monoid, from),
    copy: ({ count, partials }) => ({ count, partials: partials.slice() }),
  });
}

/** All the items, in a new array. */
export function toArray<A>(): LeftFold<A, A[]> {
  const copy = (items: A[]) => items.slice();
  const step = (items: A[], item: A) => {
    items.push(item);
    return items;
  };
  return leftFold({ start: (): A[] => [], step, finish: copy, copy });
}

/**
 * The number that the digits spell, most significant first: the inverse of `digits`. It is a bigint, so that no number
 * of digits loses precision. A digit that the radix does not have is a `RangeError`.
 *
 * @example
 * ```ts
 * import { Folds } from "bifocal/fold";
 *
 * Folds.fromDigits(16).run([15, 15]); // => 255n
 * ```
 */
export function fromDigits(radix = 10): LeftFold<number, bigint> {
  checkRadix("Folds.fromDigits", radix);
  return reducing(0n, (total, digit: number) => {
    if (Number.isInteger(digit) && digit >= 0 && digit < radix) return total * BigInt(radix) + BigInt(digit);
    throw new RangeError(`Folds.fromDigits: ${digit} is not a digit in radix ${radix}.`);
  });
}
