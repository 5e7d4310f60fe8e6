import type { Monad } from "./functor.js";
import type { TypeLambda } from "./kind.js";

/** Gives back its argument. */
export const identity = <A>(a: A): A => a;

/** The type constructor that changes nothing. */
export interface IdentityLambda extends TypeLambda {
  readonly type: this["A"];
}

/** No effect at all: traversing with it is mapping. */
export const identityMonad: Monad<IdentityLambda> = {
  of: identity,
  map: (a, f) => f(a),
  map2: (a, b, f) => f(a, b),
  flatMap: (a, f) => f(a),
};
