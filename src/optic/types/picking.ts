// The types of `pick` and `omit`, for the list of keys `Keys`.
import type { AnyKeyOf, IsSingle } from "./contents.js";
import type { KindOfField } from "./fields.js";
import type { IsOpen } from "./generic.js";
import type { Join } from "./kinds.js";
import type { Optic } from "./optic.js";

/** The keys that may not be in the list: an argument of the type `"a" | "b"` is only one of them. */
type Unsure<Ready, Keys extends readonly unknown[]> = number extends Keys["length"]
  ? never
  : IsOpen<Ready, Keys[number]> extends true
    ? never
    : Exclude<Keys[number], { [Slot in keyof Keys]: IsSingle<Keys[Slot]> extends true ? Keys[Slot] : never }[number]>;

/** The lens onto some fields of `S`. */
export type Picking<Ready, S, Keys extends readonly (keyof S)[], Maybe = Unsure<Ready, Keys>> = [Maybe] extends [
  unknown,
]
  ? Optic<
      Join<"Lens" | KindOfField<Ready, S, Keys[number]>>,
      S,
      S,
      [Maybe] extends [never]
        ? Pick<S, Keys[number]>
        : Pick<S, Exclude<Keys[number], Maybe>> & Partial<Pick<S, Keys[number]>>,
      Pick<S, Keys[number]>
    >
  : never;

/** The lens onto the other fields of `S`. A write deletes those that it lacks, so their type must name them all. */
export type Omitting<Ready, S, Keys extends readonly (keyof S)[]> = [Ready] extends [unknown]
  ? Optic<
      Join<"Lens" | KindOfField<Ready, S, Exclude<keyof S, Keys[number]>> | UnnamedKind<Ready, S, Keys>>,
      S,
      S,
      Omit<S, Keys[number]>,
      Omit<S, Keys[number]>
    >
  : never;

type UnnamedKind<Ready, S, Keys extends readonly unknown[]> =
  IsOpen<Ready, S> extends true
    ? never
    : [Exclude<AnyKeyOf<S>, keyof S> | RequiredOf<S, Unsure<Ready, Keys>>] extends [never]
      ? never
      : "Getter";

type RequiredOf<S, P> = P extends keyof S ? (Record<never, never> extends Pick<S, P> ? never : P) : never;
