// The types of `path` and `dig`, which is a path that is `Digging`: it steps over `null` and `undefined`.
import type { IsGeneric } from "./generic.js";
import type { Join } from "./kinds.js";
import type { Named } from "./named.js";
import type { Extended, NonNull } from "./route.js";
import type { EnteringKind, FieldKind } from "./writable.js";

/** The fields and tuple slots of `A`, as they are written in a path. */
type Segment<A> = [A] extends [readonly unknown[]] ? Extract<keyof A, `${number}`> : `${keyof A & (string | number)}`;

/** The key that a segment names. */
type SegmentKey<A, Name> = Name extends keyof A
  ? Name
  : Name extends `${infer Index extends number}`
    ? Index & keyof A
    : never;

/** The part of `A` in which the next segment is looked up. */
type Entered<A, Digging> = Digging extends true ? NonNullable<A> : A;

/**
 * The paths that agree with `P` as far as it is right, and go one field further. Only what was typed is followed, so
 * it costs the same on a huge or recursive type.
 */
export type Completions<Ready, A, P, Digging, Before extends string = "", Here = Entered<A, Digging>> =
  IsGeneric<Ready, A> extends true
    ? `${Before}(a path cannot enter a type parameter: use prop)`
    : P extends `${infer Name extends Segment<Here>}.${infer Rest}`
      ? Completions<Ready, Here[SegmentKey<Here, Name>], Rest, Digging, `${Before}${Name}.`>
      : [Segment<Here>] extends [never]
        ? `${Before}(${DeadEnd<Here>})`
        : `${Before}${Segment<Here>}`;

type DeadEnd<A> = [Extract<A, null | undefined>] extends [never]
  ? "no field is always here: end the path, and go on with variant(tag) or at(i)"
  : "this may be null or undefined: use dig in place of path";

/** The optic at the end of the path `P`. */
export type PathStep<K, S, T, A, B, R extends unknown[], P, Digging> = P extends unknown
  ? Followed<K | EnteringKind<A, B, R> | (Digging extends true ? "Prism" : never), S, T, A, R, P, Digging>
  : never;

type Followed<K, S, T, A, R extends unknown[], P, Digging, Here = Entered<A, Digging>> =
  SegmentKey<Here, P extends `${infer Name}.${string}` ? Name : P> extends infer Key extends keyof Here
    ? P extends `${string}.${infer Rest}`
      ? Followed<K | FieldKind<Here, Key>, S, T, Here[Key], Passed<P, R, A, Key, Digging>, Rest, Digging>
      : Named<P, Join<K | FieldKind<Here, Key>>, S, T, Here[Key], Here[Key], Passed<P, R, A, Key, Digging>>
    : never;

/** The route `R`, followed by one segment of a path. */
type Passed<Ready, R extends unknown[], A, Key, Digging> = Extended<
  Ready,
  R,
  A,
  Digging extends true ? [NonNull, Key] : [Key]
>;
