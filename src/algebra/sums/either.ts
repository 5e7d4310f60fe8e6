import type { Applicative, Bifunctor, Monad, Traversable } from "../classes/functor.js";
import type { Kind, TypeLambda, TypeLambda2 } from "../classes/kind.js";

/** The first case of {@link Either}; by convention, failure. */
export interface Left<out E> {
  /** Names the case. */
  readonly tag: "Left";
  /** The value. */
  readonly value: E;
}

/** The second case of {@link Either}; by convention, success. */
export interface Right<out A> {
  /** Names the case. */
  readonly tag: "Right";
  /** The value. */
  readonly value: A;
}

/** One of two things, marked with which. */
export type Either<E, A> = Left<E> | Right<A>;

/**
 * The first case of an {@link Either}.
 *
 * @example
 * ```ts
 * import { Left } from "bifocal";
 *
 * Left("too short"); // => { tag: "Left", value: "too short" }
 * ```
 */
export function Left<E>(value: E): Left<E> {
  return { tag: "Left", value };
}

/** The second case of an {@link Either}. */
export function Right<A>(value: A): Right<A> {
  return { tag: "Right", value };
}

/** {@link Either} as a type constructor of its `Right`. */
export interface EitherLambda<E> extends TypeLambda {
  readonly type: Either<E, this["A"]>;
}

/** {@link Either} as a type constructor of both sides. */
export interface EitherLambda2 extends TypeLambda2 {
  readonly type: Either<this["A"], this["B"]>;
}

/** The dictionaries of `Either<E, _>`. As an effect, it stops at the first `Left`. */
export function eitherInstances<E>(): Monad<EitherLambda<E>> & Traversable<EitherLambda<E>> {
  return {
    of: Right,
    map: (fa, f) => (fa.tag === "Right" ? Right(f(fa.value)) : fa),
    map2: (fa, fb, f) => (fa.tag === "Left" ? fa : fb.tag === "Left" ? fb : Right(f(fa.value, fb.value))),
    flatMap: (fa, f) => (fa.tag === "Right" ? f(fa.value) : fa),
    halts: (fa) => fa.tag === "Left",
    traverse: <F extends TypeLambda, A, B>(F: Applicative<F>, ta: Either<E, A>, f: (a: A) => Kind<F, B>) =>
      ta.tag === "Right" ? F.map<B, Either<E, B>>(f(ta.value), Right) : F.of<Either<E, B>>(ta),
  };
}

/**
 * Maps both sides of an {@link Either}.
 *
 * @example
 * ```ts
 * import { eitherBifunctor, Left } from "bifocal";
 *
 * eitherBifunctor.bimap(Left("no"), (text) => text.length, String); // => Left(2)
 * ```
 */
export const eitherBifunctor: Bifunctor<EitherLambda2> = {
  bimap: (fab, f, g) => (fab.tag === "Left" ? Left(f(fab.value)) : Right(g(fab.value))),
};
