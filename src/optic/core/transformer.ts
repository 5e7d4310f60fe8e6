// What an optic means: each step stands for a profunctor transformer, and a chain for their composition.
import { BUILD, GET, SINGLE } from "./abilities.js";
import { isoTransformer, lensTransformer } from "./lens/transformer.js";
import type { ErasedProfunctor, Link } from "./link.js";
import { optionalTransformer, prismTransformer } from "./prism/transformer.js";
import { traversalTransformer } from "./traversal/transformer.js";

/** Applies the transformer of one step. It asks no more of `P` than the step's kind needs. */
function applyStep(P: ErasedProfunctor, p: unknown, link: Link): unknown {
  const { step } = link;
  if (step.items) return traversalTransformer(P, p, step, link);
  if (!step.get) return step.run(P, p);
  const builds = step.abilities & BUILD;
  const mayMiss = (step.abilities & (GET | SINGLE)) === SINGLE;
  if (mayMiss) return (builds ? prismTransformer : optionalTransformer)(P, p, step, link);
  return (builds ? isoTransformer : lensTransformer)(P, p, step, link);
}

/** Applies the transformer of the whole chain that ends in `last`. */
export function applyChain(P: ErasedProfunctor, p: unknown, last: Link | undefined): unknown {
  if (P["~through"]) return P["~through"](last, p);
  let transformed = p;
  for (let link = last; link; link = link.parent) transformed = applyStep(P, transformed, link);
  return transformed;
}
