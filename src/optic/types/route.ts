// A route is the list of steps that an optic took, as a type: a key for each field, and a marker for each other step.
import type { ElementOf } from "./contents.js";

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

/** Whether every step of the route `R` is known. An annotation such as `Lens<S, A>` forgets them. */
export type Known<R> = R extends [unknown, ...infer Rest] ? Known<Rest> : R extends [] ? true : false;

/** The container `S` with `E`s in it. */
export type WithElements<S, E> = S extends readonly unknown[]
  ? { [Slot in keyof S]: E }
  : S extends ReadonlyMap<infer K, unknown>
    ? S extends Map<K, unknown>
      ? Map<K, E>
      : ReadonlyMap<K, E>
    : S extends ReadonlySet<unknown>
      ? S extends Set<unknown>
        ? Set<E>
        : ReadonlySet<E>
      : { [Name in keyof S]: Name extends symbol ? S[Name] : E };

/** `S` with a `B` at the end of the route `R`. */
export type Replaced<S, R, B> = R extends [infer Step, ...infer Rest]
  ? [Step] extends [PropertyKey]
    ? ReplacedField<S, Step, Rest, B>
    : Step extends Every
      ? WithElements<S, Replaced<ElementOf<S>, Rest, B>>
      : Step extends Narrowed<infer N, infer Others>
        ? Others | Replaced<N, Rest, B>
        : WithElements<S, ElementOf<S> | Replaced<ElementOf<S>, Rest, B>>
  : B;

/** {@link Replaced}, through the field `P`. An index into an array or a record changes one element among others. */
export type ReplacedField<S, P, Rest, B> = S extends unknown
  ? {
      [Name in keyof S]: Name extends P | `${P & number}`
        ? Replaced<S[Name], Rest, B>
        : P extends Name | `${Name & number}`
          ? S[Name] | Replaced<S[Name], Rest, B>
          : S[Name];
    }
  : never;
