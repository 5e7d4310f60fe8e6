// A route is the list of steps that an optic took, as a type: a key for each field, and a marker for each other step.
// A known route is a tuple. Once a step is unknown, as after an annotation or a custom optic, the route is an array.
import type { ElementOf, ValueAt, VariantOf } from "./contents.js";
import type { Proved } from "./generic.js";

/** In a route: every element. */
export interface Every {
  /** Names the step. */
  readonly step: "each";
}

/** In a route: one element or entry among others, under the key `P` if it has one. */
export interface One<out P = never> {
  /** Names the step. */
  readonly step: "one";
  /** The key. */
  readonly key: P;
}

/** In a route: the focus where it is an `N`, leaving a `Rest`. */
export interface Narrowed<out N, out Rest> {
  /** What the step lets through. */
  readonly focus: N;
  /** What it leaves alone. */
  readonly rest: Rest;
}

/** In a route: the variant whose field `D` holds `Tag`. */
export interface Tagged<out D, out Tag> {
  /** The discriminant. */
  readonly discriminant: D;
  /** Its value. */
  readonly tag: Tag;
}

/** In a route: the focus, if it passes a test. */
export interface When {
  /** Names the step. */
  readonly step: "when";
}

/** In a route: the focus, unless it is `null` or `undefined`. */
export interface NonNull {
  /** Names the step. */
  readonly step: "nonNull";
}

/** In a route: the focus, or a default in its place. */
export interface Defaulted {
  /** Names the step. */
  readonly step: "withDefault";
}

/**
 * In a route that is not known: what `remove` needs of it. The focus lies at the end of `Steps` from a `Holder`. If
 * `Steps` is `"lens"`, it is only known that there is always one focus, and that it is a `Holder`.
 */
export interface Held<out Holder, out Steps> {
  /** Where the known steps start. */
  readonly holder: Holder;
  /** The known steps. */
  readonly steps: Steps;
}

/** The steps that stay at the same value. */
export type Filter = Narrowed<unknown, unknown> | Tagged<unknown, unknown> | When | NonNull | Defaulted;

/** Any step of a known route. */
export type KnownStep = PropertyKey | Every | One<unknown> | Filter;

/** Whether every step of the route `R` is known. An annotation such as `Lens<S, A>` forgets them. */
export type Known<R extends unknown[]> = number extends R["length"] ? false : true;

/** The opposite of {@link Known}, but always decided: steps are added to a type parameter as to a known route. */
export type Forgotten<Ready, R extends unknown[]> = Proved<Ready, number extends R["length"] ? true : "no">;

/** The route `R`, followed by `Steps` that lead into its focus `A`. */
export type Extended<Ready, R extends unknown[], A, Steps extends unknown[]> =
  Forgotten<Ready, R> extends true ? Held<A, Steps>[] : [...R, ...Steps];

/** What `Step` finds in an `A`. */
// prettier-ignore
export type Inside<A, Step> =
  [Step] extends [PropertyKey] ? A[Step & keyof A]
  : Step extends One<infer P> ? ([P] extends [never] ? ElementOf<A> : ValueAt<A, P>)
  : Step extends Every ? ElementOf<A>
  : Step extends Tagged<infer D extends PropertyKey, infer Tag> ? VariantOf<A, D, Tag>
  : Step extends Narrowed<infer N, unknown> ? N
  : Step extends When ? A
  : NonNullable<A>;
