// The types of a generated companion's members. They are computed, so that a type with many cases makes a short file.
import type { Guards, TagKey } from "../adt/match/guards.js";
import type { Match } from "../adt/match/match.js";
import type { Lens, Prism } from "../optic/types/kinds.js";
import type { Untagged } from "./companion.js";

/** The tags, as text, of the cases whose constructors do not take an object of fields. */
export interface CaseKinds {
  /** Those that are constants. */
  readonly nothing?: string;
  /** Those that take their one field, `value`, bare. */
  readonly value?: string;
  /** Those that are classes, which have no constructor and no prism. */
  readonly none?: string;
  /** Those that have only a prism, since a member of the companion has their name. */
  readonly taken?: string;
}

/** The values of `A` that have the tag `T`. */
// prettier-ignore
export type CaseOf<A, Key extends keyof A, T> =
  A extends unknown ? (A[Key] extends T ? A : T extends A[Key] ? A & { [K in Key]: T } : never) : never;

type Listed<Kinds, Kind> = Kinds[Kind & keyof Kinds];
type Text<T> = `${TagKey<T>}`;
type KeyUnless<T, Unwanted> = Text<T> extends Unwanted ? never : TagKey<T>;

// prettier-ignore
type Payload<C, Key, T, Kinds> =
  Text<T> extends Listed<Kinds, "nothing"> ? undefined
  : Text<T> extends Listed<Kinds, "value"> ? C["value" & keyof C]
  : Untagged<C, Key>;

// prettier-ignore
type Constructor<C, Key, T, Kinds> =
  Text<T> extends Listed<Kinds, "nothing"> ? C
  : Text<T> extends Listed<Kinds, "value"> ? (value: C["value" & keyof C]) => C
  : (fields: Untagged<C, Key>) => C;

/** The constructors, `match`, `is`, `prisms` and `tags` of the tagged union `A`. */
export type CaseMembers<A, Key extends keyof A & string, Kinds extends CaseKinds = Record<never, never>> = {
  readonly [T in A[Key] as KeyUnless<T, Listed<Kinds, "none" | "taken">>]: Constructor<
    CaseOf<A, Key, T>,
    Key,
    T,
    Kinds
  >;
} & {
  readonly match: Match<A, Key>;
  readonly is: Guards<A, Key>;
  readonly prisms: {
    readonly [T in A[Key] as KeyUnless<T, Listed<Kinds, "none">>]: Prism<A, Payload<CaseOf<A, Key, T>, Key, T, Kinds>>;
  };
  readonly tags: readonly A[Key][];
};

type FieldOf<A, K> = K extends keyof A ? A[K] : K extends `${infer N extends number}` ? A[N & keyof A] : never;

/** A lens for each of the fields `Names` of `A`. */
export interface LensMembers<A, Names extends string> {
  readonly lenses: { readonly [K in Names]: Lens<A, FieldOf<A, K>> };
}
