import { shallowCopy } from "../../../value/copy.js";
import { hasField, hasOwn, put } from "../../../value/fields.js";
import { type Properties, isObject } from "../../../value/kind.js";
import { className, sortOf } from "../../../value/wording.js";
import { chunkLength, Chunks } from "./chunks.js";
import { hasMembers, memberOf } from "./json.js";
import { parseIndex, pointerTo } from "./pointer.js";

type Container = Properties | unknown[];
type Tokens = readonly string[];

/** Gives what a part of a lazily made document stands for, the same each time, and any other value as it is. */
export type Open = (part: unknown) => unknown;

/** A place in the document: an index of an array or a key of an object, which lies at `outer` or is the root. */
interface Slot {
  readonly container: Container;
  readonly key: string | number;
  readonly outer: Slot | undefined;
}

/** Up to this many insertions and removals, shifting a whole array is quicker than taking it apart. */
const fewSplices = 32;

const quoted = (tokens: Tokens, count: number): string => JSON.stringify(tokens.slice(0, count).reduce(pointerTo, ""));

const report = (fail: (problem: string) => never, problem: string): never => fail(problem);

/**
 * Changes a document at JSON Pointers, and leaves its source as it was. It copies each array or object the first time
 * that it changes it, and then changes that copy in place.
 */
export class Editor {
  #root: unknown;
  /** The copies that only the document holds. Whatever lies above one of them is one too. */
  readonly #owned = new Set<unknown>();
  /** Where the elements of an owned array are while they are often shifted. */
  readonly #chunks = new Map<unknown, Chunks>();
  #splices = 0;
  readonly #fail: (problem: string) => never;
  readonly #open: Open;

  constructor(source: unknown, fail: (problem: string) => never, open: Open) {
    this.#root = source;
    this.#fail = fail;
    this.#open = open;
  }

  /** The document as it stands. */
  finish(): unknown {
    for (const [array, chunks] of this.#chunks) chunks.writeTo(array as unknown[]);
    return this.#root;
  }

  /** The value at `tokens`. Later changes do not reach it. */
  read(tokens: Tokens): unknown {
    const value = this.#existing(this.#locate(tokens), tokens, tokens.length);
    const pending = [value];
    while (pending.length > 0) {
      const part = pending.pop();
      if (!this.#owned.delete(part)) continue;
      this.#chunks.get(part)?.writeTo(part as unknown[]);
      this.#chunks.delete(part);
      for (const inner of Object.values(part as Container)) pending.push(inner);
    }
    return value;
  }

  /** Inserts an element, or sets a member whether or not it is there. */
  add(tokens: Tokens, value: unknown): void {
    const slot = this.#locate(tokens, true);
    if (slot && typeof slot.key === "number") {
      const array = this.#own(slot) as unknown[];
      const chunks = this.#chunksToSplice(array);
      if (chunks) chunks.insert(slot.key, value);
      else array.splice(slot.key, 0, value);
    } else if (slot && hasField(slot.container, slot.key) && !hasOwn(slot.container, slot.key)) {
      this.#fail(`${JSON.stringify(slot.key)} is a method or an accessor of this ${className(slot.container)}`);
    } else {
      this.#change(slot, this.#valueAt(slot), value);
    }
  }

  /** Sets a value that is there. */
  replace(tokens: Tokens, value: unknown): void {
    const slot = this.#locate(tokens);
    this.#change(slot, this.#existing(slot, tokens, tokens.length), value);
  }

  /** Takes out a value that is there, and gives it, only to be added elsewhere. */
  remove(tokens: Tokens): unknown {
    const slot = this.#locate(tokens);
    const value = this.#existing(slot, tokens, tokens.length);
    if (!slot) {
      this.#root = undefined;
    } else if (typeof slot.key === "string") {
      Reflect.deleteProperty(this.#own(slot), slot.key);
    } else {
      const array = this.#own(slot) as unknown[];
      const chunks = this.#chunksToSplice(array);
      if (chunks) chunks.remove(slot.key);
      else array.splice(slot.key, 1);
    }
    return value;
  }

  /** The slot that `tokens` point to, or `undefined` for the root. To insert, it may be just past an array's end. */
  #locate(tokens: Tokens, toInsert = false): Slot | undefined {
    let slot: Slot | undefined;
    for (let depth = 0; depth < tokens.length; depth++) {
      const container = this.#open(this.#existing(slot, tokens, depth));
      if (Array.isArray(container)) {
        const key = this.#indexIn(container, tokens, depth, toInsert && depth === tokens.length - 1);
        slot = { container, key, outer: slot };
      } else if (hasMembers(container)) {
        slot = { container, key: tokens[depth] as string, outer: slot };
      } else {
        const found = isObject(container) ? `an instance of ${className(container)}` : sortOf(container);
        this.#fail(`expected an array or a JSON object at ${quoted(tokens, depth)}, found ${found}`);
      }
    }
    return slot;
  }

  #indexIn(array: unknown[], tokens: Tokens, depth: number, toInsert: boolean): number {
    const token = tokens[depth] as string;
    const { length } = this.#chunksOf(array) ?? array;
    const index = token === "-" ? length : parseIndex(token);
    if (index !== undefined && (toInsert ? index <= length : index < length)) return index;
    const problem = index === undefined ? "is not an index of" : "is past the end of";
    return this.#fail(`${JSON.stringify(token)} ${problem} the array at ${quoted(tokens, depth)}`);
  }

  /** `undefined` means that nothing is there. JSON has `null` for a hole in an array. */
  #valueAt(slot: Slot | undefined): unknown {
    if (!slot) return this.#root;
    const { container, key } = slot;
    if (typeof key === "string") return memberOf(container as Properties, key);
    const chunks = this.#chunksOf(container);
    return (chunks ? chunks.get(key) : (container as unknown[])[key]) ?? null;
  }

  /** The value at `slot`, which the first `count` tokens point to. */
  #existing(slot: Slot | undefined, tokens: Tokens, count: number): unknown {
    const value = this.#valueAt(slot);
    return value === undefined ? this.#fail(`there is nothing at ${quoted(tokens, count)}`) : value;
  }

  #change(slot: Slot | undefined, old: unknown, value: unknown): void {
    if (Object.is(old, value) || Object.is(this.#open(old), value)) return;
    if (slot) this.#store(this.#own(slot), slot.key, value);
    else this.#root = value;
  }

  /** The container of `slot`, after copying it and all that lies above it, as far as they are not copies already. */
  #own(slot: Slot): Container {
    if (this.#owned.has(slot.container)) return slot.container;
    const innermost = this.#copy(slot.container);
    let made = innermost;
    for (let outer = slot.outer; outer; outer = outer.outer) {
      const isOwned = this.#owned.has(outer.container);
      const holder = isOwned ? outer.container : this.#copy(outer.container);
      this.#store(holder, outer.key, made);
      if (isOwned) return innermost;
      made = holder;
    }
    this.#root = made;
    return innermost;
  }

  #copy(container: Container): Container {
    const made = shallowCopy(container, report, this.#fail);
    this.#owned.add(made);
    return made;
  }

  #store(container: Container, key: string | number, value: unknown): void {
    if (typeof key === "string") return put(container as Properties, key, value);
    const chunks = this.#chunksOf(container);
    if (chunks) chunks.set(key, value);
    else (container as unknown[])[key] = value;
  }

  #chunksOf(array: Container): Chunks | undefined {
    return this.#chunks.size > 0 ? this.#chunks.get(array) : undefined;
  }

  #chunksToSplice(array: unknown[]): Chunks | undefined {
    this.#splices++;
    const isWorthIt = this.#splices > fewSplices && array.length > chunkLength;
    if (isWorthIt && !this.#chunks.has(array)) this.#chunks.set(array, new Chunks(array));
    return this.#chunksOf(array);
  }
}
