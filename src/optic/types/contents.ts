// What the steps find in a container or a union.

/**
 * The value under the key `P` of a record, where it has that key. An optional field may hold `undefined`, unless
 * `exactOptionalPropertyTypes` is on.
 */
type OwnValue<A, P extends keyof A> = { field: undefined } extends { field?: never } ? A[P] : Required<A>[P];

/** What `each`, `at` and `find` see in an array, a Map, a Set or a record. */
export type ElementOf<A> = A extends readonly unknown[]
  ? A[number]
  : A extends { values(): Iterable<infer E> }
    ? E
    : OwnValue<A, Exclude<keyof A, symbol>>;

/** A Map or a HashMap. */
export interface MapLike<K, V> {
  /** The keys. */
  keys(): Iterable<K>;
  /** The values. */
  values(): Iterable<V>;
  /** Sets have none. */
  readonly get: (key: never) => unknown;
}

/** The keys of a Map or a record. */
export type KeyOf<A> = A extends MapLike<infer K, unknown> ? K : A extends Iterable<unknown> ? never : keyof A;

/** The value under the key `P` of a Map or a record. */
export type ValueAt<A, P> = A extends MapLike<unknown, infer V> ? V : OwnValue<A, P & keyof A>;

/** The tags that the members of `A` have under the key `D`. */
export type TagOf<A, D extends PropertyKey> = A extends { readonly [_ in D]: infer Tag } ? Tag : never;

/** The keys that any member of `A` has. */
export type AnyKeyOf<A> = A extends object ? keyof A : never;

/** The members of `A` whose key `D` may hold `Tag`. */
export type VariantOf<A, D extends PropertyKey, Tag> = A extends { readonly [_ in D]: infer Own }
  ? [Own] extends [Tag]
    ? A
    : [Own & Tag] extends [never]
      ? never
      : A & { readonly [_ in D]: Tag }
  : never;

/** Whether the type `P` stands for just one key or tag, as `"a"` does, and `"a" | "b"` and `string` do not. */
export type IsSingle<P, All = P> = (P extends unknown ? ([All] extends [P] ? IsLiteral<P> : false) : never) extends true
  ? true
  : false;

type IsLiteral<P> = P extends PropertyKey ? (Record<never, never> extends Record<P, unknown> ? false : true) : true;

/** Whether the array `A` is a plain array or tuple, and not a subclass or an intersection with a brand. */
export type IsPlainArray<A> = { [Slot in keyof A]: 0 } extends readonly unknown[] ? true : false;

/** The keys of the slots that a tuple declares one by one. */
export type SlotsOf<A> = Extract<keyof A, `${number}`>;
