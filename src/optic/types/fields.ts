// What a field is read and written as, and whether it may be written.
import type { OpticKind } from "../core/abilities.js";
import type { IsOpen } from "./generic.js";
import type { Join } from "./kinds.js";
import type { Named, PlainProp } from "./named.js";
import type { Optic } from "./optic.js";
import type { MaybeMissing } from "./refusal.js";
import type { Extended } from "./route.js";
import type { EachField, FocusOf, IfUnion } from "./unions.js";
import type { ElementKind, EnteringKind, FieldsKind, Writable } from "./writable.js";

/** The signatures of `prop`, on the optic `O`. One type argument costs the type checker less than six would. */
export interface Prop<O> extends PlainProp, UnionProp, AnyProp<O> {}

/** The type arguments of the optic `O`. */
export type Arguments<O> =
  O extends Optic<infer K, infer S, infer T, infer A, infer B, infer R, unknown> ? [K, S, T, A, B, R] : never;

/** `prop`, on a union of optics. */
interface UnionProp {
  /** A field of an object, or a slot of a tuple. */
  <P extends keyof FocusOf<O>, O, Ready = true>(this: O, key: P, ...none: IfUnion<O>): EachField<Ready, O, P>;
}

/** `prop`, for any field of the optic `O`. The defaults serve a call that gives the key's type itself. */
interface AnyProp<O> {
  /** A field of an object, or a slot of a tuple. */
  <
    P extends keyof A,
    K extends OpticKind = Arguments<O>[0],
    S = Arguments<O>[1],
    T = Arguments<O>[2],
    A = Arguments<O>[3],
    B = Arguments<O>[4],
    R extends unknown[] = Arguments<O>[5],
    Ready = true,
  >(
    this: HavingKey<Ready, Optic<K, S, T, A, B, R, unknown>, A, P>,
    key: P,
  ): FieldStep<Ready, K, S, T, A, B, R, P>;
}

/** As the type of `this`: the optic `O` if its focus `A` has the key `P`, and otherwise why it has not. */
// prettier-ignore
type HavingKey<Ready, O, A, P> =
  IsOpen<Ready, A> extends true ? O
  : (() => A) extends () => NonNullable<unknown>
    ? IsOpen<Ready, P> extends true ? O
      : [PastTheEnd<A, P>] extends [never] ? O
      : `this tuple has no slot ${PastTheEnd<A, P>}`
  : MaybeMissing;

/** The compiler takes any number as a key of a tuple. These are the ones in `P` that are no slot of `A`. */
type PastTheEnd<A, P> = A extends readonly unknown[]
  ? P extends number
    ? number extends P | A["length"]
      ? never
      : `${P}` extends keyof A
        ? never
        : P
    : never
  : never;

/** The kind that the field `P` adds. In generic code a field is writable, as it is for an assignment. */
export type KindOfField<Ready, A, P extends keyof A> = true extends IsOpen<Ready, A> | IsOpen<Ready, P>
  ? "Lens"
  : FieldsKind<A, P> | AnySlotKind<A, P>;

/** An index of the type `number` may be at any slot of a tuple. */
type AnySlotKind<A, P> = A extends readonly unknown[] ? (number extends P ? ElementKind<A, A[number]> : never) : never;

/** What can be written to the field `P`. */
export type FieldValue<Ready, A, P extends keyof A> = true extends IsOpen<Ready, A> | IsOpen<Ready, P>
  ? A[P]
  : Writable<A, P>;

/** The optic after the field `P`. */
export type FieldStep<Ready, K, S, T, A, B, R extends unknown[], P extends keyof A> = Named<
  Ready,
  Join<K | EnteringKind<A, B, R> | KindOfField<Ready, A, P>>,
  S,
  T,
  A[P],
  FieldValue<Ready, A, P>,
  Extended<Ready, R, A, [P]>
>;
