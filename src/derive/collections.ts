// Sets, Maps and records for emitted code. Members that are equal but not identical each count.
import type { Ordering } from "../algebra/classes/instances.js";
import { hashString, hashUnordered, mix, tupleSeed } from "../hash/mix.js";
import { matchUp } from "./match-up.js";
import { compareNumber, comparePrimitive } from "./primitives.js";

/** An object with an index signature. */
export type Dictionary<V> = { readonly [key: string]: V } | { readonly [key: number]: V };

type Equals<A> = (x: A, y: A) => boolean;
type Compare<A> = (x: A, y: A) => Ordering;
type Hasher<A> = (x: A) => number;

function sameMembers<A>(xs: readonly A[], ys: readonly A[], equals: Equals<A>, hash: Hasher<A>): boolean {
  const matching = matchUp(xs, ys, hash);
  let step = matching.next();
  while (!step.done) step = matching.next(equals(step.value[0], step.value[1]));
  return step.value;
}

/** `map` as one that finds keys by identity, which a HashMap may not. */
export const nativeMap = <K, V>(map: ReadonlyMap<K, V>): ReadonlyMap<K, V> => (map instanceof Map ? map : new Map(map));

/** The members of `x` that are not, by identity, in `y`. */
export function unshared<A>(x: ReadonlySet<A>, y: ReadonlySet<A>): A[] {
  return x instanceof Set && y instanceof Set ? [...(x as Set<A>)].filter((member) => !y.has(member)) : [...x];
}

/** Whether two Sets have equal members. */
export function equalsSet<A>(x: ReadonlySet<A>, y: ReadonlySet<A>, equals: Equals<A>, hash: Hasher<A>): boolean {
  return x === y || (x.size === y.size && sameMembers(unshared(x, y), unshared(y, x), equals, hash));
}

/** Whether two Maps have equal entries. Without `keys`, the keys are primitives. */
export function equalsMap<K, V>(
  x: ReadonlyMap<K, V>,
  y: ReadonlyMap<K, V>,
  equalsValue: Equals<V>,
  keys?: { readonly equals: Equals<K>; readonly hash: Hasher<K> },
): boolean {
  if (x === y) return true;
  if (x.size !== y.size) return false;
  if (keys) {
    const equals: Equals<[K, V]> = (a, b) => keys.equals(a[0], b[0]) && equalsValue(a[1], b[1]);
    return sameMembers([...x], [...y], equals, (entry) => keys.hash(entry[0]));
  }
  const other = nativeMap(y);
  for (const [key, value] of x) if (!other.has(key) || !equalsValue(value, other.get(key) as V)) return false;
  return true;
}

/** Whether two records have the same own keys, with equal values. */
export function equalsRecord<V>(x: Dictionary<V>, y: Dictionary<V>, equals: Equals<V>): boolean {
  if (x === y) return true;
  const keys = Object.keys(x);
  if (keys.length !== Object.keys(y).length) return false;
  for (const key of keys) {
    if (!Object.hasOwn(y, key) || !equals(x[key as never], y[key as never])) return false;
  }
  return true;
}

function compareSorted<A>(xs: A[], ys: A[], compare: Compare<A>): Ordering {
  xs.sort(compare);
  ys.sort(compare);
  for (let i = 0; i < xs.length && i < ys.length; i++) {
    const order = compare(xs[i] as A, ys[i] as A);
    if (order !== 0) return order;
  }
  return compareNumber(xs.length, ys.length);
}

/** The order of two Sets: that of their sorted members. */
export function compareSet<A>(x: ReadonlySet<A>, y: ReadonlySet<A>, compare: Compare<A>): Ordering {
  // As entries, because `sort` would put a bare `undefined` last without asking.
  return x === y ? 0 : compareSorted([...x.entries()], [...y.entries()], (a, b) => compare(a[0], b[0]));
}

/** The order of two Maps: that of their sorted entries. */
export function compareMap<K, V>(
  x: Iterable<readonly [K, V]>,
  y: Iterable<readonly [K, V]>,
  compareKey: Compare<K>,
  compareValue: Compare<V>,
): Ordering {
  return x === y ? 0 : compareSorted([...x], [...y], (a, b) => compareKey(a[0], b[0]) || compareValue(a[1], b[1]));
}

/** The order of two records: that of their sorted entries. */
export function compareRecord<V>(x: Dictionary<V>, y: Dictionary<V>, compare: Compare<V>): Ordering {
  return x === y ? 0 : compareMap(Object.entries<V>(x), Object.entries<V>(y), comparePrimitive, compare);
}

/** The hash of a Map. */
export function hashMap<K, V>(x: Iterable<readonly [K, V]>, hashKey: Hasher<K>, hashValue: Hasher<V>): number {
  return hashUnordered(x, (entry) => mix(mix(tupleSeed, hashKey(entry[0])), hashValue(entry[1])));
}

/** The hash of a record. */
export function hashRecord<V>(x: Dictionary<V>, hash: Hasher<V>): number {
  return hashMap(Object.entries<V>(x), hashString, hash);
}

/** The own entries of `object` that are not among its `declared` fields. */
export function otherFields(object: object, declared: readonly string[]): unknown {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !declared.includes(key)));
}
