import { type Either, Right } from "../algebra/sums/either.js";
import type { Applicative, Monad } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda, TypeLambda2 } from "../algebra/classes/kind.js";
import type { Pair } from "../algebra/classes/pair.js";
import type { Semigroupoid, Wander } from "./profunctor.js";

/** Functions with the effect `F`, as a type constructor. */
export interface StarLambda<F extends TypeLambda> extends TypeLambda2 {
  readonly type: (a: this["A"]) => Kind<F, this["B"]>;
}

/** Functions with an effect. Running an optic with this profunctor gives its `traverse`. */
export function starProfunctor<F extends TypeLambda>(F: Applicative<F>): Wander<StarLambda<F>> {
  return {
    dimap:
      <S, T, A, B>(p: (a: A) => Kind<F, B>, before: (s: S) => A, after: (b: B) => T) =>
      (s: S) =>
        F.map(p(before(s)), after),
    first:
      <A, B, C>(p: (a: A) => Kind<F, B>) =>
      ([a, c]: Pair<A, C>) =>
        F.map<B, Pair<B, C>>(p(a), (b) => [b, c]),
    right:
      <A, B, C>(p: (a: A) => Kind<F, B>) =>
      (either: Either<C, A>) =>
        either.tag === "Right" ? F.map<B, Either<C, B>>(p(either.value), Right) : F.of<Either<C, B>>(either),
    wander: (p, walk) => (s) => walk(F, s, p),
  };
}

/** {@link starProfunctor} over a monad, where functions can also be joined end to end, as `fanout` needs. */
export function kleisliProfunctor<F extends TypeLambda>(
  M: Monad<F>,
): Wander<StarLambda<F>> & Semigroupoid<StarLambda<F>> {
  return {
    ...starProfunctor(M),
    andThen:
      <A, B, C>(p: (a: A) => Kind<F, B>, q: (b: B) => Kind<F, C>) =>
      (a: A) =>
        M.flatMap<B, C>(p(a), q),
  };
}
