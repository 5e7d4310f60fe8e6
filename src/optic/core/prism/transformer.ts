// The steps that may have no focus, as profunctor transformers.
import type { Pair } from "../../../algebra/classes/pair.js";
import { type Either, Left, Right } from "../../../algebra/sums/either.js";
import { type ErasedProfunctor, type Link, NONE, type OneStep } from "../link.js";

/** A prism is `dimap` and `right`: a source with no focus passes by on the left, and a new focus builds a whole. */
export const prismTransformer = (P: ErasedProfunctor, p: unknown, step: OneStep, link: Link): unknown =>
  P.dimap(
    P.right(p),
    (source) => {
      const focus = step.get(source, link);
      return focus === NONE ? Left(source) : Right(focus);
    },
    (result: Either<unknown, unknown>) =>
      result.tag === "Left" ? result.value : step.set(undefined, result.value, link),
  );

/** An optional is a prism around a lens: `right` lets it miss, and `first` keeps the source. */
export const optionalTransformer = (P: ErasedProfunctor, p: unknown, step: OneStep, link: Link): unknown =>
  P.dimap(
    P.right(P.first(p)),
    (source) => {
      const focus = step.get(source, link);
      return focus === NONE ? Left(source) : Right([focus, source]);
    },
    (result: Either<unknown, Pair<unknown, unknown>>) =>
      result.tag === "Left" ? result.value : step.set(result.value[1], result.value[0], link),
  );
