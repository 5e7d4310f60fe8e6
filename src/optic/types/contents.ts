/** What `each`, `at` and `find` see in an array, a Map, a Set or a record. */
export type ElementOf<A> = A extends readonly (infer E)[]
  ? E
  : A extends { values(): Iterable<infer E> }
    ? E
    : Required<A>[Exclude<keyof A, symbol>];

/** A Map or a HashMap. */
export interface Keyed<K, V> {
  /** The keys. */
  keys(): Iterable<K>;
  /** The values. */
  values(): Iterable<V>;
  /** Sets have none. */
  readonly get: (key: never) => unknown;
}

/** The keys of a Map or a record. */
export type KeyOf<A> = A extends Keyed<infer K, unknown> ? K : A extends Iterable<unknown> ? never : keyof A;

/** The value under the key `P` of a Map or a record. */
export type ValueAt<A, P> = A extends Keyed<unknown, infer V> ? V : Required<A>[P & keyof A];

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
