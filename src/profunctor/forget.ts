import type { Applicative } from "../algebra/classes/functor.js";
import type { TypeLambda, TypeLambda2 } from "../algebra/classes/kind.js";
import type { Monoid } from "../algebra/monoids/monoid.js";
import type { Wander } from "./profunctor.js";

/** Functions to `R`, as a type constructor that ignores its second parameter. */
export interface ForgetLambda<R> extends TypeLambda2 {
  readonly type: (a: this["A"]) => R;
}

interface ConstLambda<R> extends TypeLambda {
  readonly type: R;
}

/**
 * Functions that only read, with their results combined by `monoid`. Running an optic with it gives a `foldMap` over the foci.
 *
 * @example
 * ```ts
 * import { optic } from "bifocal";
 * import { forgetProfunctor } from "bifocal/profunctor";
 *
 * const adding = forgetProfunctor<number>({ empty: 0, concat: (x, y) => x + y });
 * optic<string[]>().each().run(adding)((word) => word.length)(["a", "bc"]); // => 3
 * ```
 */
export function forgetProfunctor<R>(monoid: Monoid<R>): Wander<ForgetLambda<R>> {
  const gather: Applicative<ConstLambda<R>> = {
    of: () => monoid.empty,
    map: (r) => r,
    map2: (x, y) => monoid.concat(x, y),
  };
  return {
    dimap: (p, before) => (s) => p(before(s)),
    first:
      (p) =>
      ([a]) =>
        p(a),
    right: (p) => (either) => (either.tag === "Right" ? p(either.value) : monoid.empty),
    wander: (p, walk) => (s) => walk(gather, s, p),
  };
}
