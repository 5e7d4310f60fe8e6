import type { Kind2, TypeLambda2 } from "../algebra/kind.js";
import type { OpticKind } from "./abilities.js";
import type { Join } from "./kinds.js";
import type { Needs } from "./types/needs.js";
import type { Steps } from "./types/steps.js";
import type { Verbs } from "./types/verbs.js";

/**
 * A way to reach parts of a value, to read or to update them. In annotations, prefer the kinds' own names, such as
 * `Lens<S, A>`.
 *
 * @typeParam K - The kind, which decides the verbs.
 * @typeParam S - The whole.
 * @typeParam T - The whole after a write; mostly `S`.
 * @typeParam A - The focus.
 * @typeParam B - What is written in its place; mostly `A`.
 * @typeParam R - The steps taken, from which `transform` and `remove` work out their types.
 */
export interface Optic<out K extends OpticKind, in out S, in out T, in out A, in out B, out R = unknown>
  extends Steps<K, S, T, A, B, R>, Verbs<K, S, T, A, B, R> {
  /** The name of the kind. */
  readonly kind: K;

  /** The optic as what it is: a transformer of the profunctor `P`, which may be one of your own. */
  run<P extends TypeLambda2>(P: Needs<P>[Join<K>]): (p: Kind2<P, A, B>) => Kind2<P, S, T>;

  /** The path, such as `shapes.each().variant("Circle").radius`. */
  toString(): string;
}
