import { Right } from "../algebra/sums/either.js";
import { type IdentityLambda, identityMonad } from "../algebra/classes/identity.js";
import type { TypeLambda2 } from "../algebra/classes/kind.js";
import type { Mapping, Semigroupoid } from "./profunctor.js";

/** The function type as a type constructor. */
export interface FunctionLambda extends TypeLambda2 {
  readonly type: (a: this["A"]) => this["B"];
}

/**
 * Plain functions. Running a writable optic with this profunctor gives its `modify`.
 *
 * @example
 * ```ts
 * import { optic } from "bifocal";
 * import { functionProfunctor } from "bifocal/profunctor";
 *
 * const double = optic<number[]>().each().run(functionProfunctor)((n) => n * 2);
 * double([1, 2]); // => [2, 4]
 * ```
 */
export const functionProfunctor: Mapping<FunctionLambda> & Semigroupoid<FunctionLambda> = {
  dimap: (p, before, after) => (s) => after(p(before(s))),
  first:
    (p) =>
    ([a, c]) => [p(a), c],
  right: (p) => (either) => (either.tag === "Right" ? Right(p(either.value)) : either),
  closed: (p) => (f) => (x) => p(f(x)),
  wander: (p, walk) => (s) => walk<IdentityLambda>(identityMonad, s, p),
  roam: (p, modify) => (s) => modify(s, p),
  andThen: (p, q) => (a) => q(p(a)),
};
