// Steps on a union of optics, such as `all ? each : first`. The compiler can call an overloaded method of a union only
// through a signature that is the same in every member, so these steps each have one that infers all from `this`.
import type { Arguments, FieldStep } from "./fields.js";
import type { Join } from "./kinds.js";
import type { Named } from "./named.js";
import type { Optic } from "./optic.js";
import type { Reading } from "./refusal.js";
import type { When } from "./route.js";
import type { ElementStep, FilterStep } from "./steps.js";

/**
 * As rest parameters: none if `O` is a union. Otherwise one that no call gives, so the compiler passes over the
 * signature, and leaves it out of any error.
 */
export type IfUnion<O, Member = O> = false extends (
  Member extends unknown ? ([O] extends [Member] ? true : false) : never
)
  ? []
  : [never];

/** The foci of the optics in the union `O`. */
export type FocusOf<O> = Arguments<O>[3];

/** The elements of the arrays that the optics in `O` focus on. */
export type FoundIn<O> = O extends Reading<readonly (infer Element)[]> ? Element : never;

/** Each optic in `O`, after the field `P`. */
export type EachField<Ready, O, P> =
  O extends Optic<infer K, infer S, infer T, infer A, infer B, infer R, unknown>
    ? FieldStep<Ready, K, S, T, A, B, R, P & keyof A>
    : never;

/** Each optic in `O`, after `find` with a test. */
export type EachFound<Ready, O> =
  O extends Optic<infer K, infer S, infer T, infer A, infer B, infer R, unknown>
    ? ElementStep<Ready, K, S, T, A, B, R>
    : never;

/** Each optic in `O`, followed by any of `Other`, for reading. */
export type EachReading<Ready, O, Other> =
  O extends Optic<infer K, infer S, infer T, unknown, unknown, unknown[], unknown>
    ? Named<Ready, Join<K | Arguments<Other>[0] | "Getter">, S, T, FocusOf<Other>, FocusOf<Other>, unknown[]>
    : never;

/** Each optic in `O`, after `when` with a test. */
export type EachTested<Ready, O> =
  O extends Optic<infer K, infer S, infer T, infer A, infer B, infer R, unknown>
    ? FilterStep<Ready, "Optional", K, S, T, A, B, R, When, A>
    : never;
