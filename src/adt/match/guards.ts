import type { Properties } from "../../value/kind.js";
import type { Literal } from "../../shape/shape.js";

/** The property name under which a tag's handler, guard or prism is kept. */
export type TagKey<T> = T extends string | number ? T : `${T & (boolean | bigint | null | undefined)}`;

/** A type guard for each case of `A`, whose tags lie under `Key`. */
export type Guards<A, Key extends string> = {
  readonly [C in A as TagKey<C[Key & keyof C]>]: (value: A) => value is C;
};

/** The tag of `value`, which from JavaScript may be anything. */
export const tagOf = (value: unknown, discriminant: string): unknown =>
  (value as Properties | undefined)?.[discriminant];

/** The `is` of a tagged union. */
export function guards<A, Key extends string>(discriminant: Key, tags: readonly Literal[]): Guards<A, Key> {
  const entries = tags.map((tag) => [String(tag), (value: A) => tagOf(value, discriminant) === tag]);
  // The tags are the caller's word for what the cases of `A` are.
  return Object.freeze(Object.fromEntries(entries)) as Guards<A, Key>;
}
