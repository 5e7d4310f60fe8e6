import type { OpticKind } from "../core/abilities.js";
import type { Join } from "./kinds.js";
import type { Optic } from "./optic.js";
import type { FieldKind } from "./writable.js";

/** The fields and tuple slots of `A`, as they are written in a path. */
export type Segment<A> = [A] extends [readonly unknown[]]
  ? Extract<keyof A, `${number}`>
  : `${keyof A & (string | number)}`;

/** The key that a segment names. */
export type SegmentKey<A, Name> = Name extends keyof A
  ? Name
  : Name extends `${infer Index extends number}`
    ? Index & keyof A
    : never;

/**
 * The paths that agree with `P` as far as it is right, and go one field further. Only what was typed is followed, so
 * it costs the same on a huge or recursive type.
 */
export type Completions<A, P, Before extends string = ""> = P extends `${infer Name extends Segment<A>}.${infer Rest}`
  ? Completions<A[SegmentKey<A, Name>], Rest, `${Before}${Name}.`>
  : [Segment<A>] extends [never]
    ? `${Before}(no field is always here: end the path, and go on with nonNull(), variant(tag) or at(i))`
    : `${Before}${Segment<A>}`;

/** The optic at the end of the path `P`. */
export type Followed<K extends OpticKind, S, T, A, R extends unknown[], P> = P extends `${infer Name}.${infer Rest}`
  ? SegmentKey<A, Name> extends infer Key extends keyof A
    ? Followed<K | FieldKind<A, Key>, S, T, A[Key], [...R, Key], Rest>
    : never
  : SegmentKey<A, P> extends infer Key extends keyof A
    ? Optic<Join<K | FieldKind<A, Key>>, S, T, A[Key], A[Key], [...R, Key]>
    : never;
