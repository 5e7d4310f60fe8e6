import type { TypeLambda2 } from "../../algebra/classes/kind.js";
import type { Choice, Closed, Mapping, Profunctor, Strong, Wander } from "../../profunctor/profunctor.js";

/** What each kind of optic needs of a profunctor. */
export interface Needs<P extends TypeLambda2> {
  /** Only adapts both ends. */
  readonly Iso: Profunctor<P>;
  /** Carries the rest of the whole along. */
  readonly Lens: Strong<P>;
  /** Lets other cases pass. */
  readonly Prism: Choice<P>;
  /** Does both. */
  readonly Optional: Strong<P> & Choice<P>;
  /** Visits many parts. */
  readonly Traversal: Wander<P>;
  /** As a Lens; meaningful at a profunctor that ignores its output. */
  readonly Getter: Strong<P>;
  /** As a Traversal; meaningful at a profunctor that ignores its output. */
  readonly Fold: Wander<P>;
  /** Acts under a function. */
  readonly Grate: Closed<P>;
  /** Acts wherever a function can be mapped. */
  readonly Setter: Mapping<P>;
  /** As a Prism; meaningful at a profunctor that ignores its input. */
  readonly Review: Choice<P>;
}
