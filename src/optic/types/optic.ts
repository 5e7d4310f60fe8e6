import type { Kind2, TypeLambda2 } from "../../algebra/classes/kind.js";
import type { OpticKind } from "../core/abilities.js";
import type { FoldKind, GetterKind, Join, ReviewKind, SetterKind, TraversalKind } from "./kinds.js";
import type { AnyKeyOf, ElementOf, KeyOf, TagOf, ValueAt, VariantOf } from "./contents.js";
import type { Needs } from "./needs.js";
import type { Completions, Followed } from "./path.js";
import type { Expecting, MaybeMissing, NotReadable, NotWritable, Present, Refused, Verb } from "./refusal.js";
import type { Removable } from "./removable.js";
import type { Every, Known, Narrowed, One } from "./route.js";
import type { ElementStep, Follower, NarrowingStep } from "./steps.js";
import type { Remove, Transform, Traverse, Update } from "./verbs.js";
import type { DeletionKind, ElementKind, EntryKind, PropKind, Returnable } from "./writable.js";

/**
 * A way to reach parts of a value, to read or to update them. A step gives a new optic; a verb uses one. A verb
 * that the kind lacks has a type that says why. Verbs work detached. In annotations, prefer the
 * kinds' own names, such as `Lens<S, A>`.
 *
 * @typeParam K - The kind, which decides the verbs.
 * @typeParam S - The whole.
 * @typeParam T - The whole after a write; mostly `S`.
 * @typeParam A - The focus.
 * @typeParam B - What is written in its place; mostly `A`.
 * @typeParam R - The steps taken, from which `transform` and `remove` work out their types.
 */
export interface Optic<
  out K extends OpticKind,
  in out S,
  in out T,
  in out A,
  in out B,
  out R extends unknown[] = unknown[],
> {
  // Steps and verbs share this one interface: inheriting them would double what each step costs the type checker.

  /**
   * A field, or a slot of a tuple. It is read-only if it is a union's tag, or if its type differs by variant: go
   * through {@link variant} first.
   */
  prop<P extends keyof A>(
    key: P | (A extends NonNullable<unknown> ? never : Refused<MaybeMissing>),
  ): Optic<Join<K | PropKind<A, B, P>>, S, T, A[P], A[P], [...R, P]>;

  /** Several fields at once: `path("a.b")` is `prop("a").prop("b")`. For a key with a dot in it, use {@link prop}. */
  path<P extends string>(
    path: P extends Completions<A, P> ? P : Completions<A, P>,
  ): Followed<K | Returnable<A, B>, S, T, A, R, P>;

  /** The element at an index, if there is one. A negative index counts from the end. */
  at(
    this: Expecting<A, readonly unknown[], "at needs an array; for a record or a Map use key">,
    index: number,
  ): ElementStep<K | "Optional", S, T, A, B, [...R, One], ElementOf<A>>;

  /** The first element of an array that a type guard accepts. Lawful if what is written still passes. */
  find<N extends ElementOf<A>>(
    this: Expecting<A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">,
    guard: (element: ElementOf<A>) => element is N,
  ): Optic<Join<K | "Optional" | Returnable<A, B> | ElementKind<A, N>>, S, T, N, N, [...R, One, Narrowed<N, never>]>;
  /** The first element of an array that passes a test. Lawful if what is written still passes. */
  find(
    this: Expecting<A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">,
    test: (element: ElementOf<A>) => boolean,
  ): ElementStep<K | "Optional", S, T, A, B, [...R, One], ElementOf<A>>;

  /** Every element of an array, value of a Map or a record, or member of a Set. */
  each(
    this: Expecting<A, object, "each needs an array, a Map, a Set or a record">,
  ): ElementStep<K | "Traversal", S, T, A, B, [...R, Every], ElementOf<A>>;

  /** An own entry of a record or a Map, if it is there. Writing never inserts; {@link entry} does. */
  key<P extends KeyOf<A>>(
    this: Expecting<A, object, "key needs a record or a Map">,
    key: P,
  ): Optic<
    Join<K | "Optional" | Returnable<A, B> | EntryKind<A, P, ValueAt<A, P>>>,
    S,
    T,
    ValueAt<A, P>,
    ValueAt<A, P>,
    [...R, One<P>]
  >;

  /** An entry of a record or a Map, or `undefined`. Writing inserts it, and writing `undefined` deletes it. */
  entry<P extends KeyOf<A>>(
    this: Expecting<A, object, "entry needs a record or a Map">,
    key: P,
  ): Optic<
    Join<K | "Lens" | Returnable<A, B> | EntryKind<A, P, ValueAt<A, P>> | DeletionKind<A, P>>,
    S,
    T,
    ValueAt<A, P> | undefined,
    ValueAt<A, P> | undefined,
    [...R, One<P>]
  >;

  /** The case of a union whose `tag` is the one given. The focus is the whole narrowed value. */
  variant<Tag extends TagOf<A, "tag">>(
    this: Present<A>,
    tag: Tag,
  ): NarrowingStep<K | "Prism", S, T, A, B, R, VariantOf<A, "tag", Tag>>;
  /** The case of a union whose field `key` holds `tag`. */
  variant<D extends AnyKeyOf<A>, Tag extends TagOf<A, D>>(
    this: Present<A>,
    key: D,
    tag: Tag,
  ): NarrowingStep<K | "Prism", S, T, A, B, R, VariantOf<A, D, Tag>>;

  /** The focus, if a type guard accepts it. Lawful if what is written still passes. */
  when<N extends A>(guard: (focus: A) => focus is N): NarrowingStep<K | "Optional", S, T, A, B, R, N>;
  /** The focus, if it passes a test. Lawful if what is written still passes. */
  when(test: (focus: A) => boolean): Optic<Join<K | "Optional" | Returnable<A, B>>, S, T, A, A, [...R, Narrowed<A, A>]>;

  /** The focus, unless it is `null` or `undefined`. */
  nonNull(): NarrowingStep<K | "Prism", S, T, A, B, R, NonNullable<A>>;

  /**
   * The focus, with `value` in place of `null` or `undefined`. Lawful if a missing focus and one that holds the
   * default count as the same: once written it stays, where `non` would take it out again.
   */
  withDefault(
    value: NonNullable<A>,
  ): Optic<
    Join<K | "Lens" | Returnable<A, B>>,
    S,
    T,
    NonNullable<A>,
    NonNullable<A>,
    [...R, Narrowed<NonNullable<A>, Extract<A, null | undefined>>]
  >;

  /** Goes on through another optic, whose whole is this one's focus. The result has the verbs that both have. */
  compose<K2 extends Follower<K>, C, D, R2 extends unknown[]>(
    other: Optic<K2, A, B, C, D, R2>,
  ): Optic<Join<K | K2>, S, T, C, D, [...R, ...R2]>;
  /** Goes on through an optic made for a wider type than this one's focus. The result only reads. */
  compose<K2 extends FoldKind, C>(other: {
    readonly kind: K2;
    readonly toArray: (focus: A) => C[];
  }): Optic<Join<K | K2 | "Getter">, S, T, C, C>;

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
    Known<R> extends true ? Transform<S, A, R> : Update<S, T, (focus: A) => B>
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

  /** The name of the kind. */
  readonly kind: K;

  /** The optic as what it is: a transformer of the profunctor `P`, which may be one of your own. */
  run<P extends TypeLambda2>(P: Needs<P>[Join<K>]): (p: Kind2<P, A, B>) => Kind2<P, S, T>;

  /** The path, such as `shapes.each().variant("Circle").radius`. */
  toString(): string;
}
