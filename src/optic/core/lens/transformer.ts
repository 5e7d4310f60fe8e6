// The steps that always have one focus, as profunctor transformers.
import type { Pair } from "../../../algebra/classes/pair.js";
import type { ErasedProfunctor, Link, OneStep } from "../link.js";

/** An iso is `dimap`: it converts on the way in, and converts back on the way out. */
export const isoTransformer = (P: ErasedProfunctor, p: unknown, step: OneStep, link: Link): unknown =>
  P.dimap(
    p,
    (source) => step.get(source, link),
    (value) => step.set(undefined, value, link),
  );

/** A lens is `dimap` and `first`: the source travels beside the focus, so that the new value can be put into it. */
export const lensTransformer = (P: ErasedProfunctor, p: unknown, step: OneStep, link: Link): unknown =>
  P.dimap(
    P.first(p),
    (source) => [step.get(source, link), source],
    ([value, source]: Pair<unknown, unknown>) => step.set(source, value, link),
  );
