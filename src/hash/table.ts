import type { Hash } from "../algebra/classes/instances.js";
import { scramble } from "./mix.js";
import { Pieces } from "./pieces.js";

/** Stands in `keys` where an entry was deleted, until the table is next rebuilt. */
export const gap: unique symbol = /* @__PURE__ */ Symbol("gap");

/** One numbering of a table's entries. It ends when gaps are closed, and tells iterators where their place went. */
export interface Epoch {
  ended?: { readonly next: Epoch; readonly closed: readonly number[] | "all" };
}

const none = -1;
/** V8 makes a typed array of this table's size on its own heap. Any larger one is slow to make, so few sizes are used. */
const leastCapacity = 4;
const nextCapacity = 64;

/** What HashMap and HashSet are made of: entries in order of insertion, chained into buckets by their positions. */
export class Table<K, V> {
  keys = new Pieces<K | typeof gap>();
  values = new Pieces<V | undefined>();
  size = 0;
  epoch: Epoch = {};
  readonly instances: Hash<K>;
  /**
   * Three runs of `#capacity` numbers: each bucket's first entry, each entry's next in its bucket, and its hash. A gap
   * is in no bucket, so its "next" is a later position with only gaps before it.
   */
  #index = new Int32Array(3 * leastCapacity).fill(none);
  #capacity = leastCapacity;

  constructor(owner: string, instances: Hash<K>) {
    const given = instances as Partial<Hash<K>> | undefined;
    if (typeof given?.equals !== "function" || typeof given.hash !== "function") {
      throw new TypeError(`${owner} takes { equals, hash } first, such as derive(description), and then its contents`);
    }
    this.instances = instances;
  }

  /** Scrambled, as a hand-written hash may vary only in its high bits. */
  hashOf(key: K): number {
    return scramble(this.instances.hash(key));
  }

  /** The position of `key`, or -1. */
  find(key: K, hash: number = this.hashOf(key)): number {
    const index = this.#index;
    const capacity = this.#capacity;
    for (let at = index[hash & (capacity - 1)] as number; at !== none; at = index[capacity + at] as number) {
      if (index[2 * capacity + at] === hash && this.instances.equals(this.keys.get(at) as K, key)) return at;
    }
    return none;
  }

  /** Adds a key that is known to be missing. */
  append(key: K, value: V, hash: number): void {
    const capacity = this.#capacity;
    if (this.keys.length === capacity) {
      this.#rebuild(2 * this.size > capacity ? Math.max(2 * capacity, nextCapacity) : capacity);
    }
    this.#link(this.keys.length, hash);
    this.keys.push(key === 0 ? (0 as K) : key); // Map and Set store -0 as 0
    this.values.push(value);
    this.size++;
  }

  /** Replaces the value under `key`, keeping the stored key and its place, or adds the entry. */
  put(key: K, value: V): void {
    const hash = this.hashOf(key);
    const at = this.find(key, hash);
    if (at === none) this.append(key, value, hash);
    else this.values.set(at, value);
  }

  delete(key: K): boolean {
    const hash = this.hashOf(key);
    const at = this.find(key, hash);
    if (at === none) return false;
    const index = this.#index;
    const capacity = this.#capacity;
    let link = hash & (capacity - 1);
    while (index[link] !== at) link = capacity + (index[link] as number);
    index[link] = index[capacity + at] as number;
    index[capacity + at] = at + 1;
    this.keys.set(at, gap);
    this.values.set(at, undefined);
    this.size--;
    if (this.size < capacity / 4 && capacity > nextCapacity) this.#rebuild(capacity / 2);
    return true;
  }

  /** The first position after the gap at `start` that is no gap. Each gap on the way remembers it for the next search. */
  pastGaps(start: number): number {
    const index = this.#index;
    const capacity = this.#capacity;
    let end = start;
    while (end < this.keys.length && this.keys.get(end) === gap) end = index[capacity + end] as number;
    for (let at = start; at < end;) {
      const next = index[capacity + at] as number;
      index[capacity + at] = end;
      at = next;
    }
    return end;
  }

  clear(): void {
    this.keys.truncate(0);
    this.values.truncate(0);
    this.size = 0;
    this.#endEpoch("all");
    this.#rebuild(leastCapacity);
  }

  /** Takes on the entries of a table with the same instances, hashing nothing. */
  copyFrom(source: Table<K, V>): void {
    this.keys = source.keys.copy();
    this.values = source.values.copy();
    this.size = source.size;
    this.#index = source.#index.slice();
    this.#capacity = source.#capacity;
  }

  #link(at: number, hash: number): void {
    const index = this.#index;
    const capacity = this.#capacity;
    const bucket = hash & (capacity - 1);
    index[capacity + at] = index[bucket] as number;
    index[2 * capacity + at] = hash;
    index[bucket] = at;
  }

  #rebuild(capacity: number): void {
    const { keys, values } = this;
    const index = this.#index;
    const hashes = 2 * this.#capacity;
    const closed: number[] = [];
    this.#index = new Int32Array(3 * capacity).fill(none);
    this.#capacity = capacity;
    for (let from = 0, to = 0; from < keys.length; from++) {
      if (keys.get(from) === gap) {
        closed.push(from);
        continue;
      }
      keys.set(to, keys.get(from));
      values.set(to, values.get(from));
      this.#link(to++, index[hashes + from] as number);
    }
    if (closed.length === 0) return;
    keys.truncate(this.size);
    values.truncate(this.size);
    this.#endEpoch(closed);
  }

  #endEpoch(closed: readonly number[] | "all"): void {
    const next = {};
    this.epoch.ended = { next, closed };
    this.epoch = next;
  }
}
