import { combine, combined, combiner } from "../../algebra/monoids/combiner.js";
import { identity } from "../../algebra/classes/identity.js";
import type { Eq } from "../../algebra/classes/instances.js";
import { Just, type Maybe, Nothing } from "../../algebra/sums/maybe.js";
import type { Monoid } from "../../algebra/monoids/monoid.js";
import { checkRadix } from "../checks.js";
import { sameValue } from "../same-value.js";
import { type LeftFold, leftFold } from "./left-fold.js";

function reducing<A, S>(initial: S, step: (state: S, item: A) => S): LeftFold<A, S> {
  return leftFold({ start: () => initial, step, finish: identity });
}

/** Reads nothing, and answers `value`. */
export function constant<B>(value: B): LeftFold<unknown, B> {
  return leftFold({ start: () => value, step: identity, finish: identity, done: () => true });
}

/** The first item. No further item is read. */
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

/** Whether `value` is among the items: by `eq`, or else as `Array.prototype.includes` compares. It stops at a match. */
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
