import type { OpticKind } from "../abilities.js";
import type { FoldKind, Join, ReviewKind, SetterKind } from "../kinds.js";
import type { Optic } from "../optic.js";
import type { AnyKeyOf, ElementOf, KeyOf, TagOf, ValueAt, VariantOf } from "./contents.js";
import type { Completions, Followed } from "./path.js";
import type { Refused, UnlessNullish } from "./refusal.js";
import type { Every, Narrowed, One, Then } from "./route.js";
import type { DeletionKind, ElementKind, EntryKind, FieldKind, Returnable } from "./writable.js";

/** The kinds that can follow `K`: those that leave some verb in common. */
export type Follower<K> =
  | ([K] extends [FoldKind] ? FoldKind : never)
  | ([K] extends [SetterKind] ? SetterKind : never)
  | ([K] extends [ReviewKind] ? ReviewKind : never);

/** Accepts anything if the focus `A` is a `Wanted`, and otherwise refuses with the reason `Why`. */
export type Expecting<A, Wanted, Why extends string> = A extends Wanted ? never : UnlessNullish<A, Refused<Why>>;

/** The steps that every optic has. Each gives a new optic and leaves this one as it is. */
export interface Steps<out K extends OpticKind, in out S, in out T, in out A, in out B, out R> {
  /**
   * A field, or a slot of a tuple. It is read-only if it is a union's tag, or if its type differs by variant: go
   * through {@link variant} first.
   */
  prop<P extends keyof A>(
    key: P | UnlessNullish<A, never>,
  ): Optic<Join<K | Returnable<A, B> | FieldKind<A, P>>, S, T, A[P], A[P], Then<R, [P]>>;

  /** Several fields at once: `path("a.b")` is `prop("a").prop("b")`. For a key with a dot in it, use {@link prop}. */
  path<P extends string>(
    path: P extends Completions<A, P> ? P : Completions<A, P>,
  ): Followed<K | Returnable<A, B>, S, T, A, R, P>;

  /** The element at an index, if there is one. A negative index counts from the end. */
  at(
    this: Only<Expecting<A, readonly unknown[], "at needs an array; for a record or a Map use key">>,
    index: number,
  ): ElementStep<K | "Optional", S, T, A, B, Then<R, [One]>, ElementOf<A>>;

  /** The first element of an array that a type guard accepts. Lawful if what is written still passes. */
  find<N extends ElementOf<A>>(
    this: Only<Expecting<A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">>,
    guard: (element: ElementOf<A>) => element is N,
  ): Optic<Join<K | "Optional" | Returnable<A, B> | ElementKind<A, N>>, S, T, N, N, Then<R, [One, Narrowed<N, never>]>>;
  /** The first element of an array that passes a test. Lawful if what is written still passes. */
  find(
    this: Only<Expecting<A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">>,
    test: (element: ElementOf<A>) => boolean,
  ): ElementStep<K | "Optional", S, T, A, B, Then<R, [One]>, ElementOf<A>>;

  /** Every element of an array, value of a Map or a record, or member of a Set. */
  each(
    this: Only<Expecting<A, object, "each needs an array, a Map, a Set or a record">>,
  ): ElementStep<K | "Traversal", S, T, A, B, Then<R, [Every]>, ElementOf<A>>;

  /** An own entry of a record or a Map, if it is there. Writing never inserts; {@link entry} does. */
  key<P extends KeyOf<A>>(
    this: Only<Expecting<A, object, "key needs a record or a Map">>,
    key: P,
  ): Optic<
    Join<K | "Optional" | Returnable<A, B> | EntryKind<A, P, ValueAt<A, P>>>,
    S,
    T,
    ValueAt<A, P>,
    ValueAt<A, P>,
    Then<R, [One<P>]>
  >;

  /** An entry of a record or a Map, or `undefined`. Writing inserts it, and writing `undefined` deletes it. */
  entry<P extends KeyOf<A>>(
    this: Only<Expecting<A, object, "entry needs a record or a Map">>,
    key: P,
  ): Optic<
    Join<K | "Lens" | Returnable<A, B> | EntryKind<A, P, ValueAt<A, P>> | DeletionKind<A, P>>,
    S,
    T,
    ValueAt<A, P> | undefined,
    ValueAt<A, P> | undefined,
    Then<R, [One<P>]>
  >;

  /** The case of a union whose `tag` is the one given. The focus is the whole narrowed value. */
  variant<Tag extends TagOf<A, "tag">>(
    this: Only<UnlessNullish<A, never>>,
    tag: Tag,
  ): NarrowingStep<K | "Prism", S, T, A, B, R, VariantOf<A, "tag", Tag>>;
  /** The case of a union whose field `key` holds `tag`. */
  variant<D extends AnyKeyOf<A>, Tag extends TagOf<A, D>>(
    this: Only<UnlessNullish<A, never>>,
    key: D,
    tag: Tag,
  ): NarrowingStep<K | "Prism", S, T, A, B, R, VariantOf<A, D, Tag>>;

  /** The focus, if a type guard accepts it. Lawful if what is written still passes. */
  when<N extends A>(guard: (focus: A) => focus is N): NarrowingStep<K | "Optional", S, T, A, B, R, N>;
  /** The focus, if it passes a test. Lawful if what is written still passes. */
  when(
    test: (focus: A) => boolean,
  ): Optic<Join<K | "Optional" | Returnable<A, B>>, S, T, A, A, Then<R, [Narrowed<A, A>]>>;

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
    Then<R, [Narrowed<NonNullable<A>, Extract<A, null | undefined>>]>
  >;

  /** Goes on through another optic, whose whole is this one's focus. The result has the verbs that both have. */
  compose<K2 extends Follower<K>, C, D, R2>(
    other: Optic<K2, A, B, C, D, R2>,
  ): Optic<Join<K | K2>, S, T, C, D, Then<R, R2>>;
  /** Goes on through an optic made for a wider type than this one's focus. The result only reads. */
  compose<K2 extends FoldKind, C>(other: {
    readonly kind: K2;
    readonly toArray: (focus: A) => C[];
  }): Optic<Join<K | K2 | "Getter">, S, T, C, C>;
}

/** Accepts anything unless there is a refusal. */
export type Only<Refusal> = [Refusal] extends [never] ? unknown : Refusal;

/** The optic after a step to the elements `E` of the focus `A`. */
export type ElementStep<K, S, T, A, B, R, E> = Optic<Join<K | Returnable<A, B> | ElementKind<A, E>>, S, T, E, E, R>;

/** The optic after a step that narrows the focus `A` to `N`. */
export type NarrowingStep<K, S, T, A, B, R, N> = Optic<
  Join<K | Returnable<A, B>>,
  S,
  T,
  N,
  N,
  Then<R, [Narrowed<N, Exclude<A, N>>]>
>;
