import type { Hash } from "../algebra/classes/instances.js";
import { copy, mapMark } from "../value/symbols.js";
import { Cursor } from "./cursor.js";
import { blankLike, inspectSymbol, isCopyable, standIn } from "./protocols.js";
import { Table } from "./table.js";

/**
 * A Map whose keys are told apart by `equals`, not by identity. Entries keep their order of insertion, and it may be
 * changed while it is iterated. A key must not be mutated while it is in the map.
 *
 * @example
 * ```ts
 * import { derive, HashMap, t } from "bifocal";
 *
 * const Point = t.struct({ x: t.number, y: t.number });
 * const names = new HashMap(derive(Point), [[{ x: 0, y: 0 }, "origin"]]);
 * names.get({ x: 0, y: 0 }); // => "origin"
 * ```
 */
export class HashMap<K, V> {
  readonly #table: Table<K, V>;

  /** Makes a map with the `equals` and `hash` of its keys, such as `derive` gives. */
  constructor(instances: Hash<K>, entries?: Iterable<readonly [NoInfer<K>, V]> | null) {
    this.#table = new Table("HashMap", instances);
    for (const entry of entries ?? []) {
      if (Object(entry) !== entry) throw new TypeError(`HashMap takes [key, value] entries, not a ${typeof entry}`);
      this.set(entry[0], entry[1]);
    }
  }

  /** Gathers `items` under the key that each one gives, as `Map.groupBy` does. */
  static groupBy<K, A>(
    instances: Hash<K>,
    items: Iterable<A>,
    keyOf: (item: A, index: number) => NoInfer<K>,
  ): HashMap<K, A[]> {
    const groups = new HashMap<K, A[]>(instances);
    let index = 0;
    for (const item of items) groups.getOrInsert(keyOf(item, index++), []).push(item);
    return groups;
  }

  /** The number of entries. */
  get size(): number {
    return this.#table.size;
  }

  /** The value under a key equal to `key`, or `undefined`. */
  get(key: K): V | undefined {
    const at = this.#table.find(key);
    return at < 0 ? undefined : this.#table.values.get(at);
  }

  /** Whether there is a key equal to `key`. */
  has(key: K): boolean {
    return this.#table.find(key) >= 0;
  }

  /** Adds an entry. If an equal key is there, that key stays in its place and takes the value. */
  set(key: K, value: V): this {
    this.#table.put(key, value);
    return this;
  }

  /** The value under `key`, after adding `value` there if there was none. */
  getOrInsert(key: K, value: V): V {
    const hash = this.#table.hashOf(key);
    const at = this.#table.find(key, hash);
    if (at >= 0) return this.#table.values.get(at) as V;
    this.#table.append(key, value, hash);
    return value;
  }

  /** The value under `key`, after adding `compute(key)` there if there was none. `compute` may change the map. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const at = this.#table.find(key);
    if (at >= 0) return this.#table.values.get(at) as V;
    const value = compute(key);
    this.#table.put(key, value);
    return value;
  }

  /** Removes the entry under `key`, and says whether there was one. */
  delete(key: K): boolean {
    return this.#table.delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    this.#table.clear();
  }

  /** Calls `visit` with each entry, in order. */
  forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this.entries()) visit.call(thisArg, value, key, this);
  }

  // The iterators' types are read from Map's, because they differ with the `lib` setting. Cursor has what each promises.

  /** The keys, in order. */
  keys(): ReturnType<Map<K, V>["keys"]> {
    return new Cursor(this.#table, (key) => key) as never;
  }

  /** The values, in order. */
  values(): ReturnType<Map<K, V>["values"]> {
    return new Cursor(this.#table, (_, value) => value) as never;
  }

  /** The `[key, value]` entries, in order. */
  entries(): ReturnType<Map<K, V>["entries"]> {
    return new Cursor(this.#table, (key, value) => [key, value]) as never;
  }

  /** The `[key, value]` entries, in order. */
  [Symbol.iterator](): ReturnType<Map<K, V>["entries"]> {
    return this.entries();
  }

  /** `"HashMap"`. */
  get [Symbol.toStringTag](): string {
    return "HashMap";
  }

  protected get [mapMark](): true {
    return true;
  }

  protected [copy](): this {
    if (!isCopyable(this, HashMap)) return this;
    const made = blankLike(this, HashMap, this.#table.instances);
    made.#table.copyFrom(this.#table);
    return made;
  }

  protected [inspectSymbol](): unknown {
    const shown = standIn(this, Map<unknown, unknown>);
    for (const [key, value] of this) shown.set(key, value);
    return shown;
  }
}
