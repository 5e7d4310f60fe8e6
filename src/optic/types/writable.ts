// Each type here gives the kind that a step adds: a writable one if any value of the focus's type can be put back
// without breaking the whole's, and otherwise "Getter". Comparing function types, and not the types themselves, lets
// the compiler decide inside generic code too.
import type { Keyed } from "./contents.js";

/** For any step: the optic before it must take back what it gave out. */
export type Returnable<A, B> = (() => A) extends () => B ? never : "Getter";

/** For a field: it has one type in all the members of a union, and the whole is no newtype, whose check it would skip. */
export type FieldKind<A, P extends keyof A> = (
  A extends { readonly "~brand": unknown } ? 0 : (value: A[P]) => void
) extends (value: A[P]) => void
  ? "Lens"
  : "Getter";

/** For elements, values and members: every slot takes any `E`. */
export type ElementKind<A, E> = A extends { readonly "~brand": unknown }
  ? "Getter"
  : A extends readonly unknown[]
    ? Returnable<{ [Slot in keyof A]: E }, A>
    : A extends { values(): Iterable<infer Own> }
      ? Returnable<E, Own>
      : Returnable<{ [Name in keyof A]: Name extends symbol ? A[Name] : E }, A>;

/** For one entry: it takes any `V`. */
export type EntryKind<A, P, V> = A extends { readonly "~brand": unknown }
  ? "Getter"
  : Returnable<V, A extends Keyed<unknown, infer Own> ? Own : Required<A>[P & keyof A]>;

/** For deleting: `A` is still an `A` without the key `P`. */
export type DeletionKind<A, P> =
  A extends Keyed<unknown, unknown>
    ? never
    : Record<never, never> extends A
      ? never
      : Returnable<Omit<A, P & PropertyKey>, A>;

/** For several fields: each of them is writable. */
export type FieldsKind<A, P extends keyof A> = P extends unknown ? FieldKind<A, P> : never;

/** For changing an array's length: it is no tuple, and no newtype. */
export type ResizeKind<A extends readonly unknown[]> = Returnable<A[number][], A>;

/**
 * For `prop`, the commonest step, with a short cut that keeps it cheap to check: if `A` fits every `Member` of `B`, it
 * is no union, and `B` takes it back.
 */
export type PropKind<A, B, P extends keyof A, Member = B> = Member extends { readonly "~brand": unknown }
  ? "Getter"
  : [A] extends [Member]
    ? "Lens"
    : FieldKind<A, P> | Returnable<A, B>;

/** The kind `K`, or `ReadOnly` if `A` is a newtype, whose check a write into it would skip. */
export type UnlessNewtype<A, K, ReadOnly> = A extends { readonly "~brand": unknown } ? ReadOnly : K;
