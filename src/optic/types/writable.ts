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
