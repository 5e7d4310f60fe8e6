import { identity } from "../algebra/classes/identity.js";
import type { Kind2, TypeLambda2 } from "../algebra/classes/kind.js";
import type { Pair } from "../algebra/classes/pair.js";
import type { FunctionLambda } from "./function.js";
import { operator } from "./operator.js";
import type { Semigroupoid, Strong } from "./profunctor.js";

const swap = <A, B>([a, b]: Pair<A, B>): Pair<B, A> => [b, a];

function split<P extends TypeLambda2, A, B, C, D>(
  P: Strong<P> & Semigroupoid<P>,
  f: Kind2<P, A, B>,
  g: Kind2<P, C, D>,
): Kind2<P, Pair<A, C>, Pair<B, D>> {
  const onSecond = P.dimap<Pair<B, C>, Pair<B, D>, Pair<C, B>, Pair<D, B>>(P.first<C, D, B>(g), swap, swap);
  return P.andThen<Pair<A, C>, Pair<B, C>, Pair<B, D>>(P.first<A, B, C>(f), onSecond);
}

function share<P extends TypeLambda2, A, B, C>(
  P: Strong<P> & Semigroupoid<P>,
  f: Kind2<P, A, B>,
  g: Kind2<P, A, C>,
): Kind2<P, A, Pair<B, C>> {
  return P.dimap<A, Pair<B, C>, Pair<A, A>, Pair<B, C>>(
    split<P, A, B, A, C>(P, f, g),
    (input) => [input, input],
    identity,
  );
}

/**
 * The operator `***`: applies `f` to the first slot of a pair and `g` to the second.
 *
 * @example
 * ```ts
 * import { splitStrong } from "bifocal";
 *
 * splitStrong((text: string) => text.length, (n: number) => -n)(["ab", 3]); // => [2, -3]
 * ```
 */
export function splitStrong<A, B, C, D>(f: (a: A) => B, g: (c: C) => D): (pair: Pair<A, C>) => Pair<B, D>;
/** The operator `***` for any profunctor `P` that supports it: `splitStrong(P)(f, g)`. */
export function splitStrong<P extends TypeLambda2>(
  P: Strong<P> & Semigroupoid<P>,
): <A, B, C, D>(f: Kind2<P, A, B>, g: Kind2<P, C, D>) => Kind2<P, Pair<A, C>, Pair<B, D>>;
export function splitStrong(first: unknown, second?: unknown): unknown {
  return operator("splitStrong", split<FunctionLambda, unknown, unknown, unknown, unknown>, first, second);
}

/**
 * The operator `&&&`: applies both functions to one input, and pairs the results.
 *
 * @example
 * ```ts
 * import { fanout } from "bifocal";
 *
 * fanout((text: string) => text.length, (text) => text.toUpperCase())("ab"); // => [2, "AB"]
 * ```
 */
export function fanout<A, B, C>(f: (a: A) => B, g: (a: A) => C): (input: A) => Pair<B, C>;
/** The operator `&&&` for any profunctor `P` that supports it: `fanout(P)(f, g)`. */
export function fanout<P extends TypeLambda2>(
  P: Strong<P> & Semigroupoid<P>,
): <A, B, C>(f: Kind2<P, A, B>, g: Kind2<P, A, C>) => Kind2<P, A, Pair<B, C>>;
export function fanout(first: unknown, second?: unknown): unknown {
  return operator("fanout", share<FunctionLambda, unknown, unknown, unknown>, first, second);
}
