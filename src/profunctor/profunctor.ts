import type { Either } from "../algebra/sums/either.js";
import type { Applicative } from "../algebra/classes/functor.js";
import type { Kind, Kind2, TypeLambda, TypeLambda2 } from "../algebra/classes/kind.js";
import type { Pair } from "../algebra/classes/pair.js";

/** A function-like type whose input and output can both be mapped. An Iso needs only this. */
export interface Profunctor<P extends TypeLambda2> {
  /** Lets the compiler infer `P`; never there at run time. */
  readonly "~lambda"?: P;
  /** Runs `before` on the way in and `after` on the way out. */
  readonly dimap: <S, T, A, B>(p: Kind2<P, A, B>, before: (s: S) => A, after: (b: B) => T) => Kind2<P, S, T>;
}

/** A profunctor that can carry a second value along untouched. A Lens needs this. */
export interface Strong<P extends TypeLambda2> extends Profunctor<P> {
  /** Acts on the first slot of a pair. */
  readonly first: <A, B, C>(p: Kind2<P, A, B>) => Kind2<P, Pair<A, C>, Pair<B, C>>;
}

/** A profunctor that can let another case pass untouched. A Prism needs this. */
export interface Choice<P extends TypeLambda2> extends Profunctor<P> {
  /** Acts on the `Right` of an Either. */
  readonly right: <A, B, C>(p: Kind2<P, A, B>) => Kind2<P, Either<C, A>, Either<C, B>>;
}

/** A profunctor that can act on the results of a function. A Grate needs this. */
export interface Closed<P extends TypeLambda2> extends Profunctor<P> {
  /** Acts on what a function returns, whatever its argument. */
  readonly closed: <A, B, X>(p: Kind2<P, A, B>) => Kind2<P, (x: X) => A, (x: X) => B>;
}

/** Visits each `A` in an `S` under any effect, and rebuilds the whole from the results. */
export type Walk<S, T, A, B> = <F extends TypeLambda>(
  applicative: Applicative<F>,
  source: S,
  f: (a: A) => Kind<F, B>,
) => Kind<F, T>;

/** A profunctor that can act on any number of parts. A Traversal needs this. */
export interface Wander<P extends TypeLambda2> extends Strong<P>, Choice<P> {
  /** Acts on each part that `walk` visits. */
  readonly wander: <S, T, A, B>(p: Kind2<P, A, B>, walk: Walk<S, T, A, B>) => Kind2<P, S, T>;
}

/** A profunctor that can act wherever a function can be mapped. A Setter needs this. */
export interface Mapping<P extends TypeLambda2> extends Wander<P>, Closed<P> {
  /** Acts on each part that `modify` changes. */
  readonly roam: <S, T, A, B>(p: Kind2<P, A, B>, modify: (source: S, f: (a: A) => B) => T) => Kind2<P, S, T>;
}

/** Arrows that can be joined end to end. */
export interface Semigroupoid<P extends TypeLambda2> {
  /** Lets the compiler infer `P`; never there at run time. */
  readonly "~lambda"?: P;
  /** `p`, then `q`. */
  readonly andThen: <A, B, C>(p: Kind2<P, A, B>, q: Kind2<P, B, C>) => Kind2<P, A, C>;
}
