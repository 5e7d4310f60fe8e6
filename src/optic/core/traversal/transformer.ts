// The steps with any number of foci, as a profunctor transformer.
import type { Applicative } from "../../../algebra/classes/functor.js";
import type { IdentityLambda } from "../../../algebra/classes/identity.js";
import { traverse } from "../../../algebra/classes/traverse.js";
import type { ErasedProfunctor, Link, ManyStep, Unary } from "../link.js";

/** An applicative with its type constructor erased. */
export type Effect = Applicative<IdentityLambda>;

/** A traversal is `wander`: it visits each item under an effect, and rebuilds the whole from the results. */
export const traversalTransformer = (P: ErasedProfunctor, p: unknown, step: ManyStep, link: Link): unknown =>
  P.wander(p, (F: Effect, source, f: Unary) => {
    const foci: unknown[] = [];
    const visit = (focus: unknown): unknown => {
      foci.push(focus);
      return f(focus);
    };
    return F.map(traverse(F, step.items(source, link), visit), (values) => step.rebuild(source, values, link, foci));
  });
