import type { Content } from "./content.js";
import type { Kind, Kind2, TypeLambda, TypeLambda2 } from "./kind.js";
import type { Monoid } from "../monoids/monoid.js";

/** A container or computation whose results can be changed. */
export interface Functor<F extends TypeLambda> {
  /** Lets the compiler infer `F`; never there at run time. */
  readonly "~lambda"?: F;
  /** Applies `f` to each result. */
  readonly map: <A, B>(fa: Kind<F, A>, f: (a: A) => B) => Kind<F, B>;
}

/** A container with two type parameters, either of which can be mapped. */
export interface Bifunctor<F extends TypeLambda2> {
  /** Lets the compiler infer `F`; never there at run time. */
  readonly "~lambda"?: F;
  /** Applies `f` to the values of the first type, and `g` to those of the second. */
  readonly bimap: <A, B, C, D>(fab: Kind2<F, A, B>, f: (a: A) => C, g: (b: B) => D) => Kind2<F, C, D>;
}

/** An effect whose independent steps can be combined: failure, validation, state, a promise. */
export interface Applicative<F extends TypeLambda> extends Functor<F> {
  /** A result with no effect. */
  readonly of: <A>(a: A) => Kind<F, A>;
  /** The effects of `fa`, then those of `fb`, with their results combined by `f`. */
  readonly map2: <A, B, C>(fa: Kind<F, A>, fb: Kind<F, B>, f: (a: A, b: B) => C) => Kind<F, C>;
  /** Optional. Gives true if `fa` is a failure that decides the result, so that a traversal can stop early. */
  readonly halts?: <A>(fa: Kind<F, A>) => boolean;
}

/** An {@link Applicative} whose next step may depend on the last result. */
export interface Monad<F extends TypeLambda> extends Applicative<F> {
  /** Runs `f` on each result, and joins the effects. */
  readonly flatMap: <A, B>(fa: Kind<F, A>, f: (a: A) => Kind<F, B>) => Kind<F, B>;
}

/** A container whose elements can be visited in order. */
export interface Foldable<T extends TypeLambda> {
  /** Lets the compiler infer `T`; never there at run time. */
  readonly "~lambda"?: T;
  /** Maps each element into a monoid and combines the results. */
  readonly foldMap: <A, M>(monoid: Monoid<M>, ta: Kind<T, A>, f: (a: A) => M) => M;
  /** Folds from the first element to the last. */
  readonly foldl: <A, B>(ta: Kind<T, A>, initial: B, step: (b: B, a: A) => B) => B;
  /** Folds from the last element to the first. */
  readonly foldr: <A, B>(ta: Kind<T, A>, initial: B, step: (a: A, b: B) => B) => B;
}

/** A container that can be mapped with a function that has an effect, such as one that gives a `Maybe`. */
export interface Traversable<T extends TypeLambda> extends Functor<T> {
  /** Runs `f` on each element in order, and gives the container of the results inside the combined effect. */
  readonly traverse: <F extends TypeLambda, A, R, B = Content<F, R>>(
    applicative: Applicative<F>,
    ta: Kind<T, A>,
    f: (a: A) => R & Kind<F, B>,
  ) => Kind<F, Kind<T, B>>;
}
