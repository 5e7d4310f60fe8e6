import type { Bifunctor } from "./functor.js";
import type { TypeLambda2 } from "./kind.js";

/** Two values side by side. */
export type Pair<A, B> = readonly [A, B];

/** {@link Pair} as a type constructor. */
export interface PairLambda extends TypeLambda2 {
  readonly type: Pair<this["A"], this["B"]>;
}

/**
 * Maps both slots of a pair.
 *
 * @example
 * ```ts
 * import { pairBifunctor } from "bifocal";
 *
 * pairBifunctor.bimap([1, "ab"], (n) => n + 1, (text) => text.length); // => [2, 2]
 * ```
 */
export const pairBifunctor: Bifunctor<PairLambda> = {
  bimap: ([a, b], f, g) => [f(a), g(b)],
};
