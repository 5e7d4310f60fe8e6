import { hashString, hashUnordered, mix, tupleSeed } from "../../hash/mix.js";
import type { Dictionary } from "../dictionary.js";
import { checkCollection, checkObject } from "../walk/checks.js";

type Hasher<A> = (x: A) => number;

/** The hash of an entry, from those of its key and value. */
export const hashEntry = (key: number, value: number): number => mix(mix(tupleSeed, key), value);

/** The hash of a Set. */
export function hashSet<A>(x: ReadonlySet<A>, hash: Hasher<A>): number {
  checkCollection(x);
  return hashUnordered(x, hash);
}

/** The hash of a Map. */
export function hashMap<K, V>(x: Iterable<readonly [K, V]>, hashKey: Hasher<K>, hashValue: Hasher<V>): number {
  checkCollection(x);
  return hashUnordered(x, (entry) => hashEntry(hashKey(entry[0]), hashValue(entry[1])));
}

/** The hash of a record. */
export function hashRecord<V>(x: Dictionary<V>, hash: Hasher<V>): number {
  checkObject(x);
  return hashUnordered(Object.keys(x), (key) => hashEntry(hashString(key), hash(x[key as never])));
}
