// The type of the whole after `transform`.
import type { ElementOf, IsPlainArray, IsSingle } from "./contents.js";
import type { Proved } from "./generic.js";
import type { Defaulted, Filter, Inside, Narrowed, One, Tagged, When } from "./route.js";

/** `S` with a `C` in place of the `A` at the end of the route `R`. */
export type Replaced<Ready, S, R, A, C> = R extends [infer Step, ...infer Rest]
  ? [Step] extends [PropertyKey]
    ? ReplacedField<Ready, S, Step, Rest, A, C>
    : Step extends Filter
      ? PassedOver<S, Step, Proved<Ready, AlwaysChanges<Rest, A, C>>> | Replaced<Ready, Inside<S, Step>, Rest, A, C>
      : Step extends One<infer P>
        ? ReplacedOne<Ready, S, P, Rest, A, C>
        : WithElements<S, Replaced<Ready, ElementOf<S>, Rest, A, C>>
  : C;

/** What a filter leaves as it was. A default is stored only if the update `Changes` it. */
// prettier-ignore
type PassedOver<S, Step, Changes> =
  Step extends Narrowed<unknown, infer Rest> ? Rest
  : Step extends When ? S
  : Step extends Tagged<unknown, infer Tag> ? (IsSingle<Tag> extends true ? Exclude<S, Inside<S, Step>> : S)
  : Step extends Defaulted ? (Changes extends true ? never : unknown extends S ? null | undefined : Extract<S, null | undefined>)
  : Exclude<S, NonNullable<S>>;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Whether the route `R` always has a focus, and no `A` there can be the very `C` that replaces it. */
type AlwaysChanges<R, A, C> = R extends (PropertyKey | Defaulted)[]
  ? [A & C] extends [never]
    ? true
    : [A, C] extends [Primitive, object] | [object, Primitive]
      ? true
      : "no"
  : "no";

/** The container `S` with `E`s in it. */
type WithElements<S, E> = S extends readonly unknown[]
  ? IsPlainArray<S> extends true
    ? { [Slot in keyof S]: E }
    : S extends unknown[]
      ? E[]
      : readonly E[]
  : S extends ReadonlyMap<infer K, unknown>
    ? S extends Map<K, unknown>
      ? Map<K, E>
      : ReadonlyMap<K, E>
    : S extends ReadonlySet<unknown>
      ? S extends Set<unknown>
        ? Set<E>
        : ReadonlySet<E>
      : { [Name in keyof S]: Name extends symbol ? S[Name] : E };

/** {@link Replaced}, through the field `P`. A key of a wide or union type changes one of the fields that it may name. */
type ReplacedField<Ready, S, P, Rest, A, C> = S extends unknown
  ? IsSingle<P> extends true
    ? WithField<
        Filled<Ready, S, P, Replaced<Ready, S[P & keyof S], Rest, A, C>>,
        P,
        Replaced<Ready, S[P & keyof S], Rest, A, C>
      >
    : MaybeReplaced<Ready, S, P, Rest, A, C>
  : never;

/** {@link Replaced}, through one element or entry among others. */
type ReplacedOne<Ready, S, P, Rest, A, C> =
  S extends Iterable<unknown>
    ? WithElements<S, ElementOf<S> | Replaced<Ready, ElementOf<S>, Rest, A, C>>
    : MaybeReplaced<Ready, S, P, Rest, A, C>;

/** `S`, where each field that `P` may name has either its old type or its new one. */
type MaybeReplaced<Ready, S, P, Rest, A, C> = S extends unknown
  ? {
      [Name in keyof S]: [Spellings<Name> & Spellings<P>] extends [never]
        ? S[Name]
        : S[Name] | Replaced<Ready, S[Name], Rest, A, C>;
    }
  : never;

/** A key, and the text that is the same key if it is a number. */
type Spellings<P> = P | `${P & number}`;

/** `S` with a `V` under the key `P`. Under an index signature that is one value among others. */
type WithField<S, P, V> = S extends unknown
  ? { [Name in keyof S]: Name extends Spellings<P> ? V : P extends Spellings<Name> ? S[Name] | V : S[Name] }
  : never;

/** `S`, where an optional field `P` is required if what it is given, a `V`, is never `undefined`. */
type Filled<Ready, S, P, V> = S extends readonly unknown[]
  ? S
  : Proved<
        Ready,
        undefined extends V ? "no" : Record<never, never> extends Pick<S, P & keyof S> ? true : "no"
      > extends true
    ? S & { readonly [_ in P & PropertyKey]: unknown }
    : S;
