import type { ElementOf, ValueAt } from "./contents.js";
import type { Every, Narrowed, One } from "./route.js";
import type { DeletionKind } from "./writable.js";

/** Whether `S` is still an `S` after losing the key `P`, or any element if `P` is `never`. */
export type CanLose<S, P> = S extends readonly (infer E)[]
  ? E[] extends S
    ? true
    : [P] extends [never]
      ? false
      : undefined extends S[P & keyof S]
        ? true
        : false
  : S extends Iterable<unknown>
    ? true
    : [DeletionKind<S, [P] extends [never] ? keyof S : P>] extends [never]
      ? true
      : false;

/** Whether the focus at the end of the route `R` can be taken out of `S`. `Held` answers for the steps so far. */
export type Removable<S, R, Held = false> = R extends [infer Step, ...infer Rest]
  ? [Step] extends [PropertyKey]
    ? Removable<S[Step & keyof S], Rest, CanLose<S, Step>>
    : Step extends Narrowed<infer N, unknown>
      ? Removable<N, Rest, Held>
      : Step extends One<infer P>
        ? Removable<[P] extends [never] ? ElementOf<S> : ValueAt<S, P>, Rest, CanLose<S, P>>
        : Step extends Every
          ? Removable<ElementOf<S>, Rest, CanLose<S, never>>
          : true
  : R extends []
    ? Held
    : true;
