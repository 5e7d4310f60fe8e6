/* eslint-disable @typescript-eslint/ban-ts-comment -- only some compilers object to the variances below */
import type { Kind2, TypeLambda2 } from "../../algebra/classes/kind.js";
import type { OpticKind } from "../core/abilities.js";
import type { Composed, Follower, Reader } from "./compose.js";
import type { AnyKeyOf, TagOf, VariantOf } from "./contents.js";
import type { Prop } from "./fields.js";
import type { FoldKind, GetterKind, Join, ReviewKind, SetterKind, TraversalKind, Writes, WritesOf } from "./kinds.js";

import type { Needs } from "./needs.js";
import type { Completions, PathStep } from "./path.js";
import type {
  Expecting,
  ExpectingEntries,
  ExpectingTag,
  NotReadable,
  NotWritable,
  Present,
  Reading,
  Refused,
  Verb,
} from "./refusal.js";
import type { Removable } from "./removable.js";
import type { Defaulted, Known, Narrowed, NonNull, Tagged, When } from "./route.js";
import type { EachStep, ElementStep, EntryKey, EntryStep, FilterStep, FoundStep, Indexed, KeyStep } from "./steps.js";
import type { EachFound, EachReading, EachTested, FocusOf, FoundIn, IfUnion } from "./unions.js";
import type { Merge, Remove, Transform, Traverse, Update } from "./verbs.js";
import type { EnteringKind } from "./writable.js";

/**
 * A way to read or update parts of a value. The value is the *whole*, and each part is a *focus*. A *step*, such as
 * `prop` or `each`, returns a new optic that reaches further in. A *verb*, such as `get` or `set`, uses the optic on
 * a whole, and can be passed around as a plain function. Calling a verb that the optic's kind lacks is a type error
 * that says why. In annotations, use the name of a kind, such as `Lens<S, A>`.
 *
 * @typeParam K - The kind, which decides the verbs.
 * @typeParam S - The whole.
 * @typeParam T - The whole after a write; usually `S`.
 * @typeParam A - The focus.
 * @typeParam B - What is written in its place; usually `A`.
 * @typeParam R - The steps taken, from which `transform` and `remove` work out their types.
 * @typeParam W - Leave it out. It holds an optic that writes to exactly its `T` and `B`, while one that only reads is
 *   assignable as a function from `S` to `A` is.
 */
export interface Optic<
  /** @ts-ignore The compiler cannot check a variance through conditional types, nor see that `W` completes these. */
  out K extends OpticKind,
  /** @ts-ignore As for `K`. */
  in S,
  /** @ts-ignore As for `K`. */
  in T,
  /** @ts-ignore As for `K`. */
  out A,
  /** @ts-ignore As for `K`. */
  out B,
  /** @ts-ignore As for `K`. */
  out R extends unknown[] = unknown[],
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- it takes part in assignability alone
  out W = WritesOf<B, T>[K],
> {
  // Steps and verbs share this one interface: inheriting them would double what each step costs the type checker.
  // `Ready` is never given: it holds a step's types back until the call, as generic.ts explains.

  /**
   * A field of an object, or a slot of a tuple. The optic is read-only if the field is a union's tag, or if its type
   * differs by variant: go through {@link variant} first.
   */
  readonly prop: Prop<this>;

  /** Several fields at once: `path("a.b")` is `prop("a").prop("b")`. For a key with a dot in it, use {@link prop}. */
  path<P extends string, Ready extends true = true>(
    path: P extends Completions<Ready, A, P, false> ? P : Completions<Ready, A, P, false>,
  ): PathStep<K, S, T, A, B, R, P, false>;

  /**
   * Like `path`, with `?.` in place of `.`: there is no focus if a value on the way is `null` or `undefined`. The
   * last field is a focus whatever it holds, so `set` can fill it.
   */
  dig<P extends string, Ready extends true = true>(
    path: P extends Completions<Ready, A, P, true> ? P : Completions<Ready, A, P, true>,
  ): PathStep<K, S, T, A, B, R, P, true>;

  /** The element at an index, if there is one. A negative index counts from the end. */
  at<Ready extends true = true>(
    this: Expecting<Ready, A, readonly unknown[], "at needs an array; for a record or a Map use key">,
    index: number,
  ): ElementStep<Ready, K, S, T, A, B, R>;

  /** The first element of an array that a type guard accepts. The laws hold if what you write still passes. */
  find<N extends Indexed<Ready, A>, Ready extends true = true>(
    this: Expecting<Ready, A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">,
    guard: (element: Indexed<Ready, A>) => element is N,
  ): FoundStep<Ready, K, S, T, A, B, R, N>;
  /** As for one optic, on a union of them. */
  find<O extends Reading<readonly unknown[]>, Ready extends true = true>(
    this: O,
    test: (element: FoundIn<O>) => unknown,
    ...none: IfUnion<O>
  ): EachFound<Ready, O>;
  /** The first element of an array for which `test` is truthy. The laws hold if what you write still passes. */
  find<Ready extends true = true>(
    this: Expecting<Ready, A, readonly unknown[], "find needs an array; elsewhere use each().when(test)">,
    test: (element: Indexed<Ready, A>) => unknown,
  ): ElementStep<Ready, K, S, T, A, B, R>;

  /** Every element of an array, value of a Map or a record, or member of a Set. */
  each<Ready extends true = true>(
    this: Expecting<Ready, A, object, "each needs an array, a Map, a Set or a record">,
  ): EachStep<Ready, K, S, T, A, B, R>;

  /** An entry of a Map, or an own property of a record, if it is there. Writing never inserts; {@link entry} does. */
  key<P extends EntryKey<Ready, A>, Ready extends true = true>(
    this: ExpectingEntries<Ready, A, "key needs a record or a Map; for an array use at">,
    key: P,
  ): KeyStep<Ready, K, S, T, A, B, R, P>;

  /** An entry of a record or a Map, or `undefined`. Writing a value inserts it, and writing `undefined` deletes it. */
  entry<P extends EntryKey<Ready, A>, Ready extends true = true>(
    this: ExpectingEntries<Ready, A, "entry needs a record or a Map; for an array use at">,
    key: P,
  ): EntryStep<Ready, K, S, T, A, B, R, P>;

  /** The member of a union whose `tag` is the one given. The focus is the same value, with its type narrowed. */
  variant<Tag extends TagOf<A, "tag">, Ready extends true = true>(
    this: ExpectingTag<A>,
    tag: Tag,
  ): FilterStep<Ready, "Prism", K, S, T, A, B, R, Tagged<"tag", Tag>, VariantOf<A, "tag", Tag>>;
  /** The member of a union whose field `key` holds `tag`. */
  variant<D extends AnyKeyOf<A>, Tag extends TagOf<A, D>, Ready extends true = true>(
    this: Present<A>,
    key: D,
    tag: Tag,
  ): FilterStep<Ready, "Prism", K, S, T, A, B, R, Tagged<D, Tag>, VariantOf<A, D, Tag>>;

  /** The focus, if a type guard accepts it. The laws hold if what you write still passes. */
  when<N extends A, Ready extends true = true>(
    guard: (focus: A) => focus is N,
  ): FilterStep<Ready, "Optional", K, S, T, A, B, R, Narrowed<N, Exclude<A, N>>, N>;
  /** As for one optic, on a union of them. */
  when<O, Ready extends true = true>(
    this: O,
    test: (focus: FocusOf<O>) => unknown,
    ...none: IfUnion<O>
  ): EachTested<Ready, O>;
  /** The focus, if `test` is truthy for it. The laws hold if what you write still passes. */
  when<Ready extends true = true>(
    test: (focus: A) => unknown,
  ): FilterStep<Ready, "Optional", K, S, T, A, B, R, When, A>;

  /** The focus, unless it is `null` or `undefined`. */
  nonNull<Ready extends true = true>(): FilterStep<Ready, "Prism", K, S, T, A, B, R, NonNull, NonNullable<A>>;

  /**
   * The focus, with `value` in place of `null` or `undefined`. The laws hold if you count a missing focus as equal to
   * the default. Writing the default over another value stores it; the optic `non` would store `undefined`.
   */
  withDefault<Ready extends true = true>(
    value: NonNullable<A> & B,
  ): FilterStep<Ready, "Lens", K, S, T, A, B, R, Defaulted, NonNullable<A>>;

  /**
   * Continues through another optic, whose whole is this one's focus. The result has the verbs that both have.
   *
   * The other optic may be made for a supertype of the focus. The result then writes only if that optic is made of the
   * built-in steps and has no annotation, because a custom one might drop the fields that it does not know.
   */
  compose<K2 extends Follower<K>, C, D, R2 extends unknown[], T2 = B, Ready extends true = true>(
    other: Optic<K2, A, T2, C, D, R2, Writes<D, B> | object>,
  ): Composed<Ready, K, S, T, A, B, R, K2, T2, C, D, R2>;
  /** The same, where either side is a union of optics. The result only reads. */
  compose<O, Other extends Reader<FocusOf<O>>, Ready extends true = true>(
    this: O,
    other: Other,
    ...none: IfUnion<O> | IfUnion<Other>
  ): EachReading<Ready, O, Other>;

  /** The focus, where there is always exactly one. */
  readonly get: Verb<
    K,
    GetterKind,
    "get",
    "it does not always have exactly one focus to read. Use preview or toArray",
    (source: S) => A
  >;

  /** The first focus, or `undefined` if there is none. It stops at the first. */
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

  /** Replaces every focus with one value. Returns the source itself if nothing changed. */
  readonly set: Verb<K, SetterKind, "set", NotWritable, Update<S, T, B>>;

  /** Replaces every focus with the result of a function. Returns the source itself if nothing changed. */
  readonly modify: Verb<K, SetterKind, "modify", NotWritable, Update<S, T, (focus: A) => B>>;

  /** Writes the given fields into every focus, and keeps its others. Returns the source itself if nothing changed. */
  readonly merge: Verb<Join<K | EnteringKind<A, B, R>>, SetterKind, "merge", NotWritable, Merge<S, T, A>>;

  /**
   * Like {@link modify}, but the function may change the type of the focus, and the type of the new whole is inferred.
   * This needs an optic made of the built-in steps, with no annotation. Any other optic keeps its declared types.
   */
  readonly transform: Verb<
    K,
    SetterKind,
    "transform",
    NotWritable,
    Known<R> extends true ? Transform<S, A, R> : Update<S, T, (focus: A) => B>
  >;

  /**
   * Deletes every focus from the object, array, Map or Set that holds it. The optic may end in filters:
   * `each().when(test).remove(items)` deletes the elements that pass the test.
   */
  readonly remove: Verb<
    K,
    SetterKind,
    "remove",
    NotWritable,
    Removable<K, S, A, R> extends true
      ? Remove<S, T>
      : Refused<"remove needs a focus that may be missing: an optional field, an element or an entry">
  >;

  /** Like {@link modify}, with a function that returns a promise. All calls start at once; `modifyAsyncWith` can limit them. */
  readonly modifyAsync: Verb<
    K,
    TraversalKind,
    "modifyAsync",
    "it must both read and write its foci",
    Update<S, Promise<T>, (focus: A) => B | PromiseLike<B>>
  >;

  /** Like {@link modify}, with an effect such as failure or state. The effects run in the order of the foci. */
  readonly traverse: Verb<K, TraversalKind, "traverse", "it must both read and write its foci", Traverse<S, T, A, B>>;

  /** The name of the kind. */
  readonly kind: K;

  /** Converts the optic to a transformer of the profunctor `P`, which may be one of your own. */
  run<P extends TypeLambda2>(P: Needs<P>[Join<K>]): (p: Kind2<P, A, B>) => Kind2<P, S, T>;

  /** The path, such as `shapes.each().variant("Circle").radius`. */
  toString(): string;
}
