import { combine, combined, combiner } from "../monoids/combiner.js";
import { endoMonoid } from "../monoids/endo.js";
import type { Foldable } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";
import type { Monoid } from "../monoids/monoid.js";
import { dualMonoid } from "../monoids/monoids.js";

/**
 * Maps each item into a monoid and combines the results. They stay in order but are grouped as a balanced tree, so
 * that joining many arrays is not quadratic.
 *
 * @example
 * ```ts
 * import { foldMap, sumMonoid } from "bifocal/fold";
 *
 * foldMap(sumMonoid, ["to", "be"], (word) => word.length); // => 4
 * ```
 */
export function foldMap<A, M>(monoid: Monoid<M>, items: Iterable<A>, f: (a: A) => NoInfer<M>): M {
  const results = combiner<M>();
  for (const item of items) combine(monoid, results, f(item));
  return combined(monoid, results);
}

/** Any iterable as a type constructor. */
export interface IterableLambda extends TypeLambda {
  readonly type: Iterable<this["A"]>;
}

/** The Foldable of arrays, Sets, Maps and every other iterable. */
export const iterableFoldable: Foldable<IterableLambda> = {
  foldMap,
  foldl: (items, initial, step) => {
    for (const item of items) initial = step(initial, item);
    return initial;
  },
  foldr: (items, initial, step) => [...items].reduceRight((b, a) => step(a, b), initial),
};

/** A container's `foldr`, from its `foldMap`. */
export function foldrDefault<T extends TypeLambda>(foldMap: Foldable<T>["foldMap"]): Foldable<T>["foldr"] {
  return <A, B>(ta: Kind<T, A>, initial: B, step: (a: A, b: B) => B) =>
    foldMap<A, (b: B) => B>(endoMonoid(), ta, (a) => (b) => step(a, b))(initial);
}

/** A container's `foldl`, from its `foldMap`. */
export function foldlDefault<T extends TypeLambda>(foldMap: Foldable<T>["foldMap"]): Foldable<T>["foldl"] {
  return <A, B>(ta: Kind<T, A>, initial: B, step: (b: B, a: A) => B) =>
    foldMap<A, (b: B) => B>(dualMonoid(endoMonoid()), ta, (a) => (b) => step(b, a))(initial);
}

function foldMapFrom<T extends TypeLambda>({ foldl, foldr }: Partial<Foldable<T>>): Foldable<T>["foldMap"] {
  if (foldl) {
    return <A, M>(monoid: Monoid<M>, ta: Kind<T, A>, f: (a: A) => M) => {
      const results = foldl(ta, combiner<M>(), (into, a: A) => combine(monoid, into, f(a)));
      return combined(monoid, results);
    };
  }
  if (foldr) {
    return <A, M>(monoid: Monoid<M>, ta: Kind<T, A>, f: (a: A) => M) => {
      const dual = dualMonoid(monoid);
      const results = foldr(ta, combiner<M>(), (a: A, into) => combine(dual, into, f(a)));
      return combined(dual, results);
    };
  }
  throw new TypeError("foldable: give at least one of foldMap, foldl and foldr.");
}

/**
 * A whole Foldable from any one of its three functions. Those that are given are kept.
 *
 * @example
 * ```ts
 * import type { TypeLambda } from "bifocal";
 * import { foldable } from "bifocal/fold";
 *
 * interface PointLambda extends TypeLambda {
 *   readonly type: Record<"x" | "y", this["A"]>;
 * }
 * const points = foldable<PointLambda>({ foldMap: (monoid, { x, y }, f) => monoid.concat(f(x), f(y)) });
 * points.foldr({ x: "a", y: "b" }, "!", (letter, text) => letter + text); // => "ab!"
 * ```
 */
export function foldable<T extends TypeLambda>(
  given: Partial<Foldable<T>> &
    (Pick<Foldable<T>, "foldMap"> | Pick<Foldable<T>, "foldl"> | Pick<Foldable<T>, "foldr">),
): Foldable<T> {
  const foldMap = given.foldMap ?? foldMapFrom<T>(given);
  return { foldMap, foldl: given.foldl ?? foldlDefault<T>(foldMap), foldr: given.foldr ?? foldrDefault<T>(foldMap) };
}
