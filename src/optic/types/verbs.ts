import type { Applicative } from "../../algebra/functor.js";
import type { Kind, TypeLambda } from "../../algebra/kind.js";
import type { OpticKind } from "../abilities.js";
import type { FoldKind, GetterKind, ReviewKind, SetterKind, TraversalKind } from "../kinds.js";
import type { NotReadable, NotWritable, Refused, Verb } from "./refusal.js";
import type { Removable } from "./removable.js";
import type { Replaced } from "./route.js";

/** An update that takes the source first, or without it gives a function of the source. */
export interface Update<in S, out T, in X> {
  (source: S, argument: X): T;
  (argument: X): (source: S) => T;
}

/** `transform` on an optic whose route `R` is known. */
export interface Transform<S, A, R> {
  <C>(source: S, f: (focus: A) => C): Replaced<S, R, C>;
  <C>(f: (focus: A) => C): (source: S) => Replaced<S, R, C>;
}

/** The signatures of `remove`. */
export interface Remove<in S, out T> {
  (source: S): T;
  (): (source: S) => T;
}

/** The signatures of `traverse`. */
export interface Traverse<in S, in out T, out A, in out B> {
  <F extends TypeLambda>(applicative: Applicative<F>, source: S, f: (focus: A) => Kind<F, B>): Kind<F, T>;
  <F extends TypeLambda>(applicative: Applicative<F>, f: (focus: A) => Kind<F, B>): (source: S) => Kind<F, T>;
}

/** The verbs. One that the kind `K` lacks has a type that says why. The readers and `review` work detached. */
export interface Verbs<out K extends OpticKind, in out S, in out T, in out A, in out B, out R> {
  /** The focus, where there is always exactly one. */
  readonly get: Verb<
    K,
    GetterKind,
    "get",
    "it does not always have exactly one focus to read. Use preview or toArray",
    (source: S) => A
  >;

  /** The first focus, or `undefined`. It looks no further than that. */
  readonly preview: Verb<K, FoldKind, "preview", NotReadable, (source: S) => A | undefined>;

  /** Whether there is a focus, even one that is `undefined`. */
  readonly has: Verb<K, FoldKind, "has", NotReadable, (source: S) => boolean>;

  /** Every focus, in order. */
  readonly toArray: Verb<K, FoldKind, "toArray", NotReadable, (source: S) => A[]>;

  /** Builds a whole from a focus. */
  readonly review: Verb<
    K,
    ReviewKind,
    "review",
    "only an Iso, a Prism or a Review can build a whole from a focus. Use set",
    (focus: B) => T
  >;

  /** Replaces every focus with one value. Gives the source itself if nothing changed. */
  readonly set: Verb<K, SetterKind, "set", NotWritable, Update<S, T, B>>;

  /** Replaces every focus with a function of it. Gives the source itself if nothing changed. */
  readonly modify: Verb<K, SetterKind, "modify", NotWritable, Update<S, T, (focus: A) => B>>;

  /**
   * A {@link modify} that may change the type of the focus, and infers the type of the new whole. That takes an optic
   * made of the built-in steps, whose type was inferred; any other keeps to the types it was declared with.
   */
  readonly transform: Verb<
    K,
    SetterKind,
    "transform",
    NotWritable,
    R extends unknown[] ? Transform<S, A, R> : Update<S, T, (focus: A) => B>
  >;

  /**
   * Takes every focus out of the field, array, Map, Set or record that holds it. Steps that only filter may follow
   * that one, as in `each().when(test)`.
   */
  readonly remove: Verb<
    K,
    SetterKind,
    "remove",
    NotWritable,
    Removable<S, R> extends true
      ? Remove<S, T>
      : Refused<"remove needs a focus that may be missing: an optional field, an element or an entry">
  >;

  /** A {@link modify} whose function returns a promise. All calls start at once; `modifyAsyncWith` can limit them. */
  readonly modifyAsync: Verb<
    K,
    TraversalKind,
    "modifyAsync",
    "it must both read and write its foci",
    Update<S, Promise<T>, (focus: A) => B | PromiseLike<B>>
  >;

  /** A {@link modify} under an effect, such as failure or state, which runs for each focus in order. */
  readonly traverse: Verb<K, TraversalKind, "traverse", "it must both read and write its foci", Traverse<S, T, A, B>>;
}
