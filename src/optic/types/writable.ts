// Each type here named for a kind gives the kind that a step adds: a writable one, or `never`, if the step's writes keep
// the whole in its type, and otherwise "Getter". Comparing function types, and not the types themselves, lets the
// compiler decide when a container holds values of a type parameter.
import type { IsPlainArray, MapLike, SlotsOf } from "./contents.js";
import type { Known } from "./route.js";

/** A newtype. A write into one would skip its check. */
export interface Branded {
  /** The brand. */
  readonly "~brand": unknown;
}

/** For writing an `A` where a `B` is expected. */
export type Returnable<A, B> = (() => A) extends () => B ? never : "Getter";

/** For going into a focus: the optic before must take back what it gave out. The built-in steps always do. */
export type EnteringKind<A, B, R extends unknown[]> = (() => A) extends () => B
  ? never
  : Known<R> extends true
    ? never
    : "Getter";

/** For a field: it has one type in all the members of a union, and the whole is no newtype. */
export type FieldKind<A, P extends keyof A> = (A extends Branded ? 0 : (value: A[P]) => void) extends (
  value: A[P],
) => void
  ? "Lens"
  : "Getter";

/** For several fields: each of them is writable. */
export type FieldsKind<A, P extends keyof A> = P extends unknown ? FieldKind<A, P> : never;

/** What can be written under a key of the type `P`, whichever key it is. */
export type Writable<A, P extends keyof A> = (P extends unknown ? (value: A[P]) => void : never) extends (
  value: infer Value,
) => void
  ? Value
  : never;

/** For elements, values and members: every slot takes any `E`. */
export type ElementKind<A, E> = A extends Branded
  ? "Getter"
  : A extends readonly unknown[]
    ? IsPlainArray<A> extends true
      ? Returnable<{ [Slot in keyof A]: E }, A>
      : Returnable<E, Writable<A, number | SlotsOf<A>>>
    : A extends { values(): Iterable<infer Own> }
      ? Returnable<E, Own>
      : Returnable<{ [Name in keyof A]: Name extends symbol ? A[Name] : E }, A>;

/** For one entry: it takes any `V`. */
export type EntryKind<A, P, V> = A extends Branded
  ? "Getter"
  : Returnable<V, A extends MapLike<unknown, infer Own> ? Own : A[P & keyof A]>;

/** For deleting: `A` is still an `A` without the key `P`. */
export type DeletionKind<A, P> =
  A extends MapLike<unknown, unknown>
    ? never
    : Record<never, never> extends A
      ? never
      : Returnable<Omit<A, P & PropertyKey>, A>;

/** For changing an array's length: it is no newtype, and its type promises no slot and no length. */
export type ResizeKind<A extends readonly unknown[]> = 0 extends 1 & A ? never : ResizeKindOfEach<A, A[number][]>;

type ResizeKindOfEach<A extends readonly unknown[], Resized> = A extends Branded
  ? "Getter"
  : IsPlainArray<A> extends true
    ? Returnable<Resized, A>
    : | Returnable<Resized, Pick<A, number | "length" | Extract<keyof A, "0">>>
      | (0 extends keyof Declared<A> ? "Getter" : never);

/** `A` without its index signatures. */
type Declared<A> = { [Name in keyof A as number extends Name ? never : Name]: A[Name] };

/** The kind `K`, or `ReadOnly` if `A` is a newtype. */
export type UnlessNewtype<A, K, ReadOnly> = A extends Branded ? ReadOnly : K;

/** The kind that a field adds. Declaration files that were emitted against version 0.1 name it. */
export type PropKind<A, B, P extends keyof A, Member = B> = Member extends Branded
  ? "Getter"
  : [A] extends [Member]
    ? "Lens"
    : FieldKind<A, P> | Returnable<A, B>;
