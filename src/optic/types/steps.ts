// The optic after a step into a container, or after a filter. The commoner steps start with a test of `Ready`, which
// spares the compiler from working out the rest twice: once for the method, and again for the call.
import type { ElementOf, MapLike, KeyOf, ValueAt } from "./contents.js";
import type { Fits, IsOpen } from "./generic.js";
import type { Join } from "./kinds.js";
import type { Named } from "./named.js";
import type { Holding } from "./removable.js";
import type { Every, Extended, Forgotten, Narrowed, One } from "./route.js";
import type { DeletionKind, ElementKind, EnteringKind, EntryKind } from "./writable.js";

/** The optic after `Steps` that lead into the focus `A`, where they read a `C` and write a `D`. */
type Entering<Ready, K, S, T, A, B, R extends unknown[], Steps extends unknown[], C, D> = Named<
  Ready,
  Join<K | EnteringKind<A, B, R>>,
  S,
  T,
  C,
  D,
  Extended<Ready, R, A, Steps>
>;

/** The element that `at` and `find` see in the array `A`. */
export type Indexed<Ready, A> = IsOpen<Ready, A> extends true ? A[number & keyof A] : ElementOf<A>;

/** For an element of an `A` that is written as an `E`. */
type KindOfElement<Ready, A, E> = IsOpen<Ready, A> extends true ? never : ElementKind<A, E>;

/** The optic after `at` or `find`. */
export type ElementStep<Ready, K, S, T, A, B, R extends unknown[], E = Indexed<Ready, A>> = Ready extends true
  ? Entering<Ready, K | "Optional" | KindOfElement<Ready, A, E>, S, T, A, B, R, [One], E, E>
  : never;

/** The optic after `find` with a guard for `N`. */
export type FoundStep<Ready, K, S, T, A, B, R extends unknown[], N> = Entering<
  Ready,
  K | "Optional" | KindOfElement<Ready, A, N>,
  S,
  T,
  A,
  B,
  R,
  [One, Narrowed<N, never>],
  N,
  N
>;

/** What `each` sees in an `A`. The form of `Record<Key, V>` is known well enough, even if `Key` is a type parameter. */
type Member<Ready, A> = IsOpen<Ready, A> | Fits<Ready, A, Record<string, unknown>> extends true
  ? A[keyof A]
  : ElementOf<A>;

/** What `each` writes: an `E`, but no `undefined` if that is only read from optional fields beside required ones. */
type MemberValue<Ready, A, E> =
  Fits<Ready, KindOfElement<Ready, A, E>, never> extends true
    ? E
    : Fits<Ready, ElementKind<A, Exclude<E, undefined>>, never> extends true
      ? Exclude<E, undefined>
      : E;

/** The optic after `each`. */
export type EachStep<Ready, K, S, T, A, B, R extends unknown[]> = Ready extends true
  ? Members<Ready, K, S, T, A, B, R>
  : never;

type Members<Ready, K, S, T, A, B, R extends unknown[], E = Member<Ready, A>, D = MemberValue<Ready, A, E>> = Entering<
  Ready,
  K | "Traversal" | KindOfElement<Ready, A, D>,
  S,
  T,
  A,
  B,
  R,
  [Every],
  E,
  D
>;

/** The keys that `key` and `entry` take for an `A`. */
export type EntryKey<Ready, A> = IsOpen<Ready, A> extends true ? keyof A : KeyOf<A>;

/** What an entry is read as, what it is written as, and the kind that writing and deleting it add. */
// prettier-ignore
type Entry<Ready, A, P> =
  IsOpen<Ready, A> extends true
    ? [A[P & keyof A], A[P & keyof A], never, Fits<Ready, Record<never, never>, A> extends true ? never : "Getter"]
  : [A] extends [MapLike<unknown, unknown>] ? EntryOf<A, P, ValueAt<A, P>>
  : IsOpen<Ready, P> extends true ? EntryOf<A, P, ValueAt<A, P>>
  : EntryOf<A, P, UnderEachKey<A, P>>;

type EntryOf<A, P, V> = [ValueAt<A, P>, V, EntryKind<A, P, V>, DeletionKind<A, P>];

/** What can be written under a key of the type `P`, whichever key it is. */
type UnderEachKey<A, P> = (P extends unknown ? (value: ValueAt<A, P>) => void : never) extends (value: infer V) => void
  ? V
  : never;

type Facts = [read: unknown, written: unknown, writing: unknown, deleting: unknown];

/** The optic after `key`. */
export type KeyStep<Ready, K, S, T, A, B, R extends unknown[], P, E extends Facts = Entry<Ready, A, P>> = Entering<
  Ready,
  K | "Optional" | E[2],
  S,
  T,
  A,
  B,
  R,
  [One<P>],
  E[0],
  E[1]
>;

/** The optic after `entry`. */
export type EntryStep<Ready, K, S, T, A, B, R extends unknown[], P, E extends Facts = Entry<Ready, A, P>> = Entering<
  Ready,
  K | "Lens" | E[2] | E[3],
  S,
  T,
  A,
  B,
  R,
  [One<P>],
  E[0] | undefined,
  E[1] | undefined
>;

/** The optic after a `Step` of the kind `Adds` that stays at the focus `A`, and narrows it to `N`. */
export type FilterStep<Ready, Adds, K, S, T, A, B, R extends unknown[], Step, N> = Ready extends true
  ? Named<
      Ready,
      Join<K | Adds | EnteringKind<A, B, R>>,
      S,
      T,
      N,
      Fits<Ready, A, B> extends true ? N : Fits<Ready, N, B> extends true ? N : N & B,
      Forgotten<Ready, R> extends true ? Holding<K, S, A, R>[] : [...R, Step]
    >
  : never;
