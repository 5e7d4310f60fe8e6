import type { TypeLambda2 } from "../algebra/classes/kind.js";
import type { Strong } from "./profunctor.js";

/** A lens as its two functions. */
export interface Shop<S, T, A, B> {
  /** Reads the focus. */
  readonly get: (source: S) => A;
  /** Replaces it. */
  readonly set: (source: S, value: B) => T;
}

/** {@link Shop} as a type constructor of the whole. */
export interface ShopLambda<A, B> extends TypeLambda2 {
  readonly type: Shop<this["A"], this["B"], A, B>;
}

/** A getter with its setter. Running a Lens on `{ get: (a) => a, set: (_, b) => b }` gives its own pair. */
export function shopProfunctor<A, B>(): Strong<ShopLambda<A, B>> {
  return {
    dimap: (p, before, after) => ({ get: (s) => p.get(before(s)), set: (s, b) => after(p.set(before(s), b)) }),
    first: (p) => ({ get: ([s]) => p.get(s), set: ([s, c], b) => [p.set(s, b), c] }),
  };
}
