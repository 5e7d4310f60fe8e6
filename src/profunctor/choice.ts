import { type Either, Left, Right } from "../algebra/sums/either.js";
import { identity } from "../algebra/classes/identity.js";
import type { Kind2, TypeLambda2 } from "../algebra/classes/kind.js";
import type { FunctionLambda } from "./function.js";
import { operator } from "./operator.js";
import type { Choice, Semigroupoid } from "./profunctor.js";

function mirror<A, B>(either: Either<A, B>): Either<B, A> {
  const tag: unknown = (either as Either<A, B> | undefined)?.tag;
  if (tag !== "Left" && tag !== "Right") throw new TypeError("fanin and splitChoice expected a Left or a Right");
  return either.tag === "Left" ? Right(either.value) : Left(either.value);
}

function split<P extends TypeLambda2, A, B, C, D>(
  P: Choice<P> & Semigroupoid<P>,
  f: Kind2<P, A, B>,
  g: Kind2<P, C, D>,
): Kind2<P, Either<A, C>, Either<B, D>> {
  const onLeft = P.dimap<Either<A, C>, Either<B, C>, Either<C, A>, Either<C, B>>(P.right<A, B, C>(f), mirror, mirror);
  return P.andThen<Either<A, C>, Either<B, C>, Either<B, D>>(onLeft, P.right<C, D, B>(g));
}

function join<P extends TypeLambda2, A, B, C>(
  P: Choice<P> & Semigroupoid<P>,
  f: Kind2<P, A, C>,
  g: Kind2<P, B, C>,
): Kind2<P, Either<A, B>, C> {
  return P.dimap<Either<A, B>, C, Either<A, B>, Either<C, C>>(
    split<P, A, C, B, C>(P, f, g),
    identity,
    (either) => either.value,
  );
}

/**
 * The operator `+++`: applies `f` to a `Left` and `g` to a `Right`, and keeps the side.
 *
 * @example
 * ```ts
 * import { Left, splitChoice } from "bifocal";
 *
 * splitChoice((text: string) => text.length, (n: number) => -n)(Left("ab")); // => Left(2)
 * ```
 */
export function splitChoice<A, B, C, D>(f: (a: A) => B, g: (c: C) => D): (either: Either<A, C>) => Either<B, D>;
/** The operator `+++` for any profunctor `P` that supports it: `splitChoice(P)(f, g)`. */
export function splitChoice<P extends TypeLambda2>(
  P: Choice<P> & Semigroupoid<P>,
): <A, B, C, D>(f: Kind2<P, A, B>, g: Kind2<P, C, D>) => Kind2<P, Either<A, C>, Either<B, D>>;
export function splitChoice(first: unknown, second?: unknown): unknown {
  return operator("splitChoice", split<FunctionLambda, unknown, unknown, unknown, unknown>, first, second);
}

/**
 * The operator `|||`: applies `f` to a `Left` and `g` to a `Right`, and gives the bare result.
 *
 * @example
 * ```ts
 * import { fanin, Right } from "bifocal";
 *
 * fanin((text: string) => text.length, (n: number) => -n)(Right(3)); // => -3
 * ```
 */
export function fanin<A, B, C, D = C>(f: (a: A) => C, g: (b: B) => D): (either: Either<A, B>) => C | D;
/** The operator `|||` for any profunctor `P` that supports it: `fanin(P)(f, g)`. */
export function fanin<P extends TypeLambda2>(
  P: Choice<P> & Semigroupoid<P>,
): <A, B, C>(f: Kind2<P, A, C>, g: Kind2<P, B, C>) => Kind2<P, Either<A, B>, C>;
export function fanin(first: unknown, second?: unknown): unknown {
  return operator("fanin", join<FunctionLambda, unknown, unknown, unknown>, first, second);
}
