// Whether `remove` leaves a value of the whole's type.
import type { SlotsOf } from "./contents.js";
import type { LensKind, PrismKind } from "./kinds.js";
import type { Every, Filter, Held, Inside, Known, One } from "./route.js";
import type { DeletionKind, ResizeKind } from "./writable.js";

/** Whether the focus `A` of an optic can be taken out of its whole `S`. */
export type Removable<K, S, A, R extends unknown[]> = Releases<Holding<K, S, A, R>>;

/**
 * What holds the focus of an optic, as a {@link Held}. With no route to read, the kind still tells something: a prism
 * has no holder of its own, and a lens always has a focus. For any other kind this is `unknown`, and `remove` is trusted.
 */
// prettier-ignore
export type Holding<K, S, A, R extends unknown[]> =
  Known<R> extends true ? Held<S, R>
  : R extends Held<unknown, unknown>[] ? R[number]
  : unknown extends K ? unknown
  : [K] extends [PrismKind] ? Held<S, []>
  : [K] extends [LensKind] ? Held<A, "lens">
  : unknown;

/** What holds the focus of one optic after another. If the `Inner` one only filters, the `Outer` one's holder does. */
export type Innermost<Outer, Inner> =
  // Distributing over `Inner` itself would leave a union under this alias, which a user's declarations cannot name.
  [Inner] extends [infer Each] ? (Each extends Held<unknown, Filter[]> ? Outer : Each) : never;

type Releases<H> = unknown extends H
  ? true
  : H extends Held<infer Holder, infer Steps>
    ? Steps extends "lens"
      ? (() => undefined) extends () => Holder
        ? true
        : false
      : LastHolderReleases<Holder, Steps>
    : true;

/** Follows the route `R` into `S`. `SoFar` is the answer for the steps already taken. */
type LastHolderReleases<S, R, SoFar = false> = R extends [infer Step, ...infer Rest]
  ? LastHolderReleases<Inside<S, Step>, Rest, [Step] extends [Filter] ? SoFar : CanLose<S, KeyIn<Step>>>
  : SoFar;

/** The key that a step names, or `never` if it may be at any element. */
type KeyIn<Step> = Step extends One<infer P> ? P : Step extends Every ? never : Step;

/** Whether `S` is still an `S` after losing the key `P`, or any element if `P` is `never`. */
type CanLose<S, P> = S extends readonly unknown[]
  ? [ResizeKind<S>] extends [never]
    ? true
    : [P] extends [never]
      ? false
      : CanLoseSlot<S, `${P & (string | number)}`>
  : S extends Iterable<unknown>
    ? true
    : [DeletionKind<S, [P] extends [never] ? keyof S : P>] extends [never]
      ? true
      : false;

/** Removing a slot moves the later ones up, so the tuple must allow for that. */
type CanLoseSlot<S extends readonly unknown[], Slot, Before extends unknown[] = [], After = S> =
  Slot extends SlotsOf<S>
    ? After extends readonly [unknown?, ...infer Later]
      ? Slot extends `${Before["length"]}`
        ? [...Before, ...Later] extends S
          ? true
          : false
        : CanLoseSlot<S, Slot, [...Before, S[Before["length"]]], Later>
      : false
    : false;
