import { arrayInstances } from "./array.js";
import { foldMap, iterableFoldable } from "./foldable.js";
import type { Foldable, Monad, Traversable } from "./functor.js";
import type { TypeLambda } from "./kind.js";
import { Just, type Maybe, Nothing } from "../sums/maybe.js";
import type { Semigroup } from "../monoids/monoid.js";
import { maybeMonoid } from "../monoids/monoids.js";

/** A plain array that is known to have a first element. */
export type NonEmptyArray<A> = readonly [A, ...A[]];

/** {@link NonEmptyArray} as a type constructor. */
export interface NonEmptyLambda extends TypeLambda {
  readonly type: NonEmptyArray<this["A"]>;
}

/** Whether an array has an element; it narrows the type. */
export function isNonEmpty<A>(items: readonly A[]): items is NonEmptyArray<A> {
  return items.length > 0;
}

/**
 * The items as a new array, if there are any.
 *
 * @example
 * ```ts
 * import { Just, Nothing } from "bifocal";
 * import { nonEmpty } from "bifocal/fold";
 *
 * [nonEmpty("ab"), nonEmpty("")]; // => [Just(["a", "b"]), Nothing]
 * ```
 */
export function nonEmpty<A>(items: Iterable<A>): Maybe<NonEmptyArray<A>> {
  const all = [...items];
  return isNonEmpty(all) ? Just(all) : Nothing;
}

/**
 * `foldMap` with no need of an empty value, since there is always an element.
 *
 * @example
 * ```ts
 * import { foldMap1 } from "bifocal/fold";
 *
 * foldMap1({ concat: Math.max }, ["to", "three"], (word) => word.length); // => 5
 * ```
 */
export function foldMap1<A, M>(semigroup: Semigroup<M>, items: NonEmptyArray<A>, f: (a: A) => NoInfer<M>): M {
  const result = foldMap(maybeMonoid(semigroup), items, (a) => Just(f(a)));
  if (result.tag === "Nothing") throw new RangeError("foldMap1: the array is empty.");
  return result.value;
}

/** Joins non-empty arrays into a new one. */
export function nonEmptySemigroup<A>(): Semigroup<NonEmptyArray<A>> {
  return { concat: (x, y) => [...x, ...y] };
}

/** The type-class instances of non-empty arrays. */
export const nonEmptyInstances: Monad<NonEmptyLambda> & Foldable<NonEmptyLambda> & Traversable<NonEmptyLambda> =
  // They are those of arrays: none makes an empty array out of full ones, which the types cannot see.
  /* @__PURE__ */ Object.assign({}, arrayInstances, iterableFoldable) as never;
