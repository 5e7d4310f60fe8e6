import { shown } from "../algebra/count.js";
import { Unfoldr } from "./unfoldr.js";

/** A Map, a HashMap, or anything else that finds values by key as they do. */
export interface Keyed<K, V> {
  /** Whether the key is there. */
  has(key: K): boolean;
  /** The value under the key. */
  get(key: K): V | undefined;
}

/** The value under `key`, as a sequence of one item or none. */
export function lookup<K, V>(map: Keyed<K, V>, key: NoInfer<K>): Unfoldr<V> {
  return valuesAt("lookup", map, [key]);
}

/**
 * The values under those of `keys` that are there, in the order of the keys.
 *
 * @example
 * ```ts
 * import { lookupAll } from "bifocal/fold";
 *
 * const stock = new Map([["fig", 3], ["pear", 0]]);
 * lookupAll(stock, ["pear", "kiwi", "fig"]).toArray(); // => [0, 3]
 * ```
 */
export function lookupAll<K, V>(map: Keyed<K, V>, keys: Iterable<NoInfer<K>>): Unfoldr<V> {
  return valuesAt("lookupAll", map, keys);
}

function valuesAt<K, V>(caller: string, map: Keyed<K, V>, keys: Iterable<K>): Unfoldr<V> {
  if (typeof (map as Partial<Keyed<K, V>> | undefined)?.has !== "function") {
    throw new TypeError(`${caller}: expected a Map or a HashMap, but got ${shown(map)}.`);
  }
  // `has` has ruled out the `undefined` that stands for a missing key.
  return Unfoldr.from(keys)
    .filter((key) => map.has(key))
    .map((key) => map.get(key) as V);
}
