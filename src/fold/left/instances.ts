import { type ArrayLambda, arrayInstances } from "../../algebra/classes/array.js";
import type { Comonad } from "../../algebra/classes/comonad.js";
import { type Distributive, type ReaderLambda, readerDistributive } from "../../algebra/classes/distributive.js";
import type { Applicative } from "../../algebra/classes/functor.js";
import type { Kind, TypeLambda, TypeLambda2 } from "../../algebra/classes/kind.js";
import type { Monoid } from "../../algebra/monoids/monoid.js";
import type { Closed } from "../../profunctor/profunctor.js";
import { tuple } from "./combine.js";
import type { LeftFold } from "./left-fold.js";
import { constant, toArray } from "./stock.js";

/** A {@link LeftFold} over items of type `I`, as a type constructor of its answer. */
export interface LeftFoldLambda<I> extends TypeLambda {
  readonly type: LeftFold<I, this["A"]>;
}

/** {@link LeftFold} as a type constructor of its items and its answer. */
export interface LeftFoldLambda2 extends TypeLambda2 {
  readonly type: LeftFold<this["A"], this["B"]>;
}

/** The Applicative and Comonad instances of `LeftFold<I, _>`. Two combined folds share one pass. */
export function leftFoldInstances<I>(): Applicative<LeftFoldLambda<I>> & Comonad<LeftFoldLambda<I>> {
  return {
    of: constant,
    map: (fold, f) => fold.map(f),
    map2: (first, second, f) => tuple(first, second).map(([a, b]) => f(a, b)),
    extract: (fold) => fold.extract(),
    extend: (fold, f) => fold.duplicate().map(f),
  };
}

/** Runs folds side by side in one pass, and combines their answers with `monoid`. */
export function leftFoldMonoid<A, M>(monoid: Monoid<M>): Monoid<LeftFold<A, M>> {
  const { map2 } = leftFoldInstances<A>();
  return { empty: constant(monoid.empty), concat: (x, y) => map2(x, y, (a, b) => monoid.concat(a, b)) };
}

/** {@link LeftFold} as a profunctor, which an Iso or a Grate can run at. */
export const leftFoldProfunctor: Closed<LeftFoldLambda2> = {
  dimap: (fold, before, after) => fold.premap(before).map(after),
  closed: <A, B, X>(fold: LeftFold<A, B>) => distributed<ReaderLambda<X>, A, B>(readerDistributive(), fold),
};

/**
 * Runs a fold in each slot of a container. It keeps the items until the end, since a slot may be asked for at any time.
 *
 * @example
 * ```ts
 * import { distributed, fieldsDistributive, Folds } from "bifocal/fold";
 *
 * const addPoints = distributed(fieldsDistributive(["x", "y"]), Folds.sum);
 * addPoints.run([{ x: 1, y: 2 }, { x: 10, y: 20 }]); // => { x: 11, y: 22 }
 * ```
 */
export function distributed<G extends TypeLambda, A, B>(
  distributive: Distributive<G>,
  fold: LeftFold<A, B>,
): LeftFold<Kind<G, A>, Kind<G, B>> {
  return toArray<Kind<G, A>>().map((rows) => {
    const columns = distributive.distribute<ArrayLambda, A>(arrayInstances, rows);
    return distributive.map<readonly A[], B>(columns, (column) => fold.run(column));
  });
}
