// Sets, Maps and records. Members that are equal but not identical each count.
import { hasOwn } from "../../value/fields.js";
import { isHashed, isMap, isSet } from "../../value/kind.js";
import type { Dictionary } from "../dictionary.js";
import { checkCollection, sameObject } from "../walk/checks.js";
import { answerAll, type Questions } from "../walk/questions.js";

type Equals<A> = (x: A, y: A) => boolean;
type Hasher<A> = (x: A) => number;

/** Whether two lists hold equal members in some order. */
export function* matchUp<A>(xs: readonly A[], ys: readonly A[], hash: Hasher<A>): Questions<A, boolean, boolean> {
  if (xs.length !== ys.length) return false;
  if (xs.length === 1) return yield [xs[0] as A, ys[0] as A];
  const unmatched = new Map<number, A[]>();
  for (const y of ys) {
    const key = hash(y) | 0;
    const alike = unmatched.get(key);
    if (alike) alike.push(y);
    else unmatched.set(key, [y]);
  }
  // Both from the end, so that lists in the same order take linear time even when every hash is the same.
  for (const x of [...xs].reverse()) {
    const alike = unmatched.get(hash(x) | 0) ?? [];
    let at = alike.length - 1;
    while (at >= 0 && !(yield [x, alike[at] as A])) at--;
    if (at < 0) return false;
    alike.splice(at, 1);
  }
  return true;
}

/** `map` as one that finds keys by identity, which a HashMap does not. */
export const byIdentity = <K, V>(map: ReadonlyMap<K, V>): ReadonlyMap<K, V> =>
  isMap(map) && !isHashed(map) ? map : new Map(map);

const findsByIdentity = (set: object): boolean => isSet(set) && !isHashed(set);

/** Whether two Sets of one size have equal members. Those that are in both need no question. */
export function matchMembers<A>(x: ReadonlySet<A>, y: ReadonlySet<A>, hash: Hasher<A>): Questions<A, boolean, boolean> {
  if (findsByIdentity(x) && findsByIdentity(y)) {
    const xs = [...x].filter((member) => !y.has(member));
    const ys = [...y].filter((member) => !x.has(member));
    // A Vue or Immer Set lists proxies but also finds their originals, so only one side may see a member as shared.
    if (xs.length === ys.length) return matchUp(xs, ys, hash);
  }
  return matchUp([...x], [...y], hash);
}

function sameSize(x: { readonly size: number }, y: { readonly size: number }): boolean {
  checkCollection(x);
  checkCollection(y);
  return x.size === y.size;
}

/** Whether two Sets have equal members. */
export function equalsSet<A>(x: ReadonlySet<A>, y: ReadonlySet<A>, equals: Equals<A>, hash: Hasher<A>): boolean {
  return x === y || (sameSize(x, y) && answerAll(matchMembers(x, y, hash), equals));
}

/** Whether two Maps have equal entries. Without `keys`, the keys are primitives. */
export function equalsMap<K, V>(
  x: ReadonlyMap<K, V>,
  y: ReadonlyMap<K, V>,
  equalsValue: Equals<V>,
  keys?: { readonly equals: Equals<K>; readonly hash: Hasher<K> },
): boolean {
  if (x === y) return true;
  if (!sameSize(x, y)) return false;
  if (keys) {
    const matching = matchUp([...x], [...y], (entry) => keys.hash(entry[0]));
    return answerAll(matching, (a, b) => keys.equals(a[0], b[0]) && equalsValue(a[1], b[1]));
  }
  const other = byIdentity(y);
  for (const [key, value] of x) if (!other.has(key) || !equalsValue(value, other.get(key) as V)) return false;
  return true;
}

/** The keys of `x`, if `y` has the same ones. */
export function commonKeys(x: object, y: object): string[] | undefined {
  const keys = Object.keys(x);
  const others = Object.keys(y);
  if (keys.length !== others.length) return undefined;
  // Equal objects mostly have their keys in the same order, and then nothing need be looked up.
  let index = 0;
  while (index < keys.length && keys[index] === others[index]) index++;
  for (; index < keys.length; index++) {
    const key = keys[index] as string;
    if (!hasOwn(y, key) || !Object.prototype.propertyIsEnumerable.call(y, key)) return undefined;
  }
  return keys;
}

/** Whether two records have the same own keys, with equal values. */
export function equalsRecord<V>(x: Dictionary<V>, y: Dictionary<V>, equals: Equals<V>): boolean {
  if (sameObject(x, y)) return true;
  const keys = commonKeys(x, y);
  if (!keys) return false;
  for (const key of keys) if (!equals(x[key as never], y[key as never])) return false;
  return true;
}
