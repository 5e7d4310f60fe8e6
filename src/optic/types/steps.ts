import type { FoldKind, Join, ReviewKind, SetterKind } from "./kinds.js";
import type { Optic } from "./optic.js";
import type { Narrowed } from "./route.js";
import type { ElementKind, Returnable } from "./writable.js";

/** The kinds that can follow `K`: those that leave some verb in common. */
export type Follower<K> =
  | ([K] extends [FoldKind] ? FoldKind : never)
  | ([K] extends [SetterKind] ? SetterKind : never)
  | ([K] extends [ReviewKind] ? ReviewKind : never);

// The conditions below always hold. Without them the result would hover, and be emitted, under the alias's name.

/** The optic after a step to the elements `E` of the focus `A`. */
export type ElementStep<K, S, T, A, B, R extends unknown[], E> = [K] extends [unknown]
  ? Optic<Join<K | Returnable<A, B> | ElementKind<A, E>>, S, T, E, E, R>
  : never;

/** The optic after a step that narrows the focus `A` to `N`. */
export type NarrowingStep<K, S, T, A, B, R extends unknown[], N> = [K] extends [unknown]
  ? Optic<Join<K | Returnable<A, B>>, S, T, N, N, [...R, Narrowed<N, Exclude<A, N>>]>
  : never;
