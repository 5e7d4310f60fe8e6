// The types of `compose`.
import type { KindOfField } from "./fields.js";
import type { Fits, IsOpen } from "./generic.js";
import type { FoldKind, Join, ReviewKind, SetterKind } from "./kinds.js";
import type { Named } from "./named.js";
import type { Holding, Innermost } from "./removable.js";
import type { Every, Filter, Forgotten, Inside, Known, NonNull, One, Tagged, When } from "./route.js";
import type { ElementKind, EnteringKind, Returnable, Writable } from "./writable.js";

/** The kinds that can follow `K`: those that leave some verb in common. */
export type Follower<K> =
  | ([K] extends [FoldKind] ? FoldKind : never)
  | ([K] extends [SetterKind] ? SetterKind : never)
  | ([K] extends [ReviewKind] ? ReviewKind : never);

/** An optic that can read from an `A`. */
export interface Reader<A> {
  /** The kind. */
  readonly kind: FoldKind;
  /** The foci. */
  readonly toArray: (source: A) => unknown[];
}

/**
 * An optic with the focus `A`, followed by one that gives back a `T2`. That is either what the first one takes, or the
 * second was made for a supertype of `A`.
 */
export type Composed<Ready, K, S, T, A, B, R extends unknown[], K2, T2, C, D, R2 extends unknown[]> =
  Fits<Ready, T2, B> extends true
    ? Named<Ready, Join<K | K2>, S, T, C, D, Joined<Ready, K, S, A, R, K2, C, R2>>
    : (Known<R2> extends true ? Retraced<Ready, A & T2, T2, R2, C, D> : ReadOnly<C>) extends [
          infer Adds,
          infer E,
          infer F,
        ]
      ? Named<
          Ready,
          Join<K | K2 | Adds | EnteringKind<A, B, R>>,
          S,
          T,
          E,
          R2 extends Filter[] ? F & B : F,
          Joined<Ready, K, S, A, R, K2, E, R2>
        >
      : never;

/** The route of a composition. */
type Joined<Ready, K, S, A, R extends unknown[], K2, C, R2 extends unknown[]> =
  Forgotten<Ready, R> | Forgotten<Ready, R2> extends false
  ? [...R, ...R2]
  : Innermost<Holding<K, S, A, R>, Holding<K2, A, C, R2>>[];

type ReadOnly<C> = ["Getter", C, C];

/**
 * Takes the route `R` of an optic for a `Base` again, in its subtype `A`. The built-in steps keep all that they do not
 * write, so the result is an `A` again. Gives the kind that this adds, and what is read and written at the end.
 */
// prettier-ignore
type Retraced<Ready, A, Base, R, C, D, Adds = never> =
  Fits<Ready, Base, A> extends true ? [Adds, C, D]
  : R extends [infer Step, ...infer Rest]
    ? KindOfStep<Ready, A, Step> extends infer Kind
      ? "Getter" extends Kind
        ? ReadOnly<C>
        : Retraced<Ready, Inside<A, Step>, Inside<Base, Step>, Rest, C, D, Adds | Kind>
      : never
  : [Adds, A, A];

/** The kind that a step adds in a subtype. A default or a new entry would only be of the base type. */
// prettier-ignore
type KindOfStep<Ready, A, Step> =
  [Step] extends [PropertyKey] ? KindOfField<Ready, A, Step & keyof A> | SameUnderEachKey<Ready, A, Step & keyof A>
  : Step extends Every | One ? (IsOpen<Ready, A> extends true ? never : ElementKind<A, Inside<A, Step>>)
  : Step extends NonNull | When | Tagged<unknown, unknown> ? never
  : "Getter";

type SameUnderEachKey<Ready, A, P extends keyof A> =
  IsOpen<Ready, A> extends true ? never : Returnable<A[P], Writable<A, P>>;
