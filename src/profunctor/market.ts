import { type Either, Left, Right } from "../algebra/sums/either.js";
import type { TypeLambda2 } from "../algebra/classes/kind.js";
import type { Choice } from "./profunctor.js";

/** A prism as its two functions. */
export interface Market<S, T, A, B> {
  /** Gives the focus, or the source. */
  readonly match: (source: S) => Either<T, A>;
  /** Makes a whole. */
  readonly build: (value: B) => T;
}

/** {@link Market} as a type constructor of the whole. */
export interface MarketLambda<A, B> extends TypeLambda2 {
  readonly type: Market<this["A"], this["B"], A, B>;
}

/** A matcher with its builder. Running a Prism on `{ match: Right, build: (b) => b }` gives its own pair. */
export function marketProfunctor<A, B>(): Choice<MarketLambda<A, B>> {
  const onMiss = <T, U>(result: Either<T, A>, f: (t: T) => U): Either<U, A> =>
    result.tag === "Left" ? Left(f(result.value)) : result;
  return {
    dimap: (p, before, after) => ({ match: (s) => onMiss(p.match(before(s)), after), build: (b) => after(p.build(b)) }),
    right: (p) => ({
      match: (either) => (either.tag === "Left" ? Left(either) : onMiss(p.match(either.value), Right)),
      build: (b) => Right(p.build(b)),
    }),
  };
}
