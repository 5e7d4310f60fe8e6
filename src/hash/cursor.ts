import { BuiltInIterator } from "../value/iterator.js";
import { type Epoch, gap, type Table } from "./table.js";

/** An iterator over a table that, like a Map's, sees the entries added after it began and skips those deleted. */
export class Cursor<K, V, T> extends BuiltInIterator {
  #table: Table<K, V> | undefined;
  #epoch: Epoch;
  #at = 0;
  readonly #read: (key: K, value: V) => T;

  constructor(table: Table<K, V>, read: (key: K, value: V) => T) {
    super();
    this.#table = table;
    this.#epoch = table.epoch;
    this.#read = read;
  }

  next(): IteratorResult<T, undefined> {
    const table = this.#table;
    if (table) {
      while (this.#epoch.ended) {
        const { closed, next } = this.#epoch.ended;
        this.#at = closed === "all" ? 0 : this.#at - closed.filter((at) => at < this.#at).length;
        this.#epoch = next;
      }
      while (this.#at < table.keys.length) {
        const at = this.#at;
        const key = table.keys.get(at);
        this.#at = key === gap ? table.pastGaps(at) : at + 1;
        if (key !== gap) return { value: this.#read(key, table.values.get(at) as V), done: false };
      }
      this.#table = undefined;
    }
    return { value: undefined, done: true };
  }

  [Symbol.iterator](): this {
    return this;
  }
}
