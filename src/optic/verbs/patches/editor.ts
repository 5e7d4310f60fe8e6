import { shallowCopy } from "../../../value/copy.js";
import { hasField, put } from "../../../value/fields.js";
import { type Fields, isObject } from "../../../value/kind.js";
import { className, sortOf } from "../../../value/wording.js";
import { Chunks } from "./chunks.js";
import { isJsonObject, memberOf } from "./json.js";
import { parseIndex, pointerTo } from "./pointer.js";

type Container = Fields | unknown[];
type Tokens = readonly string[];

/** Gives what a part of a lazily made document stands for, the same each time, and any other value as it is. */
export type Open = (part: unknown) => unknown;

/** What an {@link Editor} knows of a copy that it made. */
interface Owned {
  /** How many insertions and removals the array has had. */
  splices: number;
  /** Where its elements are while they are many and often shifted. */
  chunks: Chunks | undefined;
}

/** Up to this many, shifting a whole array is quicker than taking it apart. */
const fewSplices = 32;

const quoted = (tokens: Tokens, count: number): string => JSON.stringify(tokens.slice(0, count).reduce(pointerTo, ""));

/**
 * Changes a document at JSON Pointers, and leaves its source as it was. It copies each array or object the first time
 * that it changes it, and then changes that copy in place.
 */
export class Editor {
  #root: unknown;
  readonly #owned = new Map<unknown, Owned>();
  readonly #fail: (problem: string) => never;
  readonly #open: Open;

  constructor(source: unknown, fail: (problem: string) => never, open: Open) {
    this.#root = source;
    this.#fail = fail;
    this.#open = open;
  }

  /** The document as it stands. */
  finish(): unknown {
    for (const [array, { chunks }] of this.#owned) chunks?.writeTo(array as unknown[]);
    this.#owned.clear();
    return this.#root;
  }

  /** The value at `tokens`. Later changes do not reach it. */
  read(tokens: Tokens): unknown {
    const value = this.#find(tokens, tokens.length);
    const pending = [value];
    while (pending.length > 0) {
      const part = pending.pop();
      const owned = this.#owned.get(part);
      if (!owned) continue;
      owned.chunks?.writeTo(part as unknown[]);
      this.#owned.delete(part);
      for (const inner of Object.values(part as Container)) pending.push(inner);
    }
    return value;
  }

  /** Inserts an element, or sets a member whether or not it is there. */
  add(tokens: Tokens, value: unknown): void {
    const depth = tokens.length - 1;
    if (depth < 0) {
      this.#root = value;
      return;
    }
    const token = tokens[depth] as string;
    const parent = this.#asContainer(this.#find(tokens, depth), tokens, depth);
    if (Array.isArray(parent)) {
      const length = this.#lengthOf(parent);
      const index = token === "-" ? length : this.#indexIn(length + 1, tokens, depth);
      const array = this.#ownParent(tokens) as unknown[];
      const chunks = this.#chunksToSplice(array);
      if (chunks) chunks.insert(index, value);
      else array.splice(index, 0, value);
    } else if (hasField(parent, token) && !Object.hasOwn(parent, token)) {
      this.#fail(`${JSON.stringify(token)} is a method or an accessor of this ${className(parent)}, not a field`);
    } else if (!Object.is(this.#open(memberOf(parent, token)), value)) {
      put(this.#ownParent(tokens) as Fields, token, value);
    }
  }

  /** Sets a value that is there. */
  replace(tokens: Tokens, value: unknown): void {
    if (Object.is(this.#open(this.#find(tokens, tokens.length)), value)) return;
    if (tokens.length === 0) this.#root = value;
    else this.#store(this.#ownParent(tokens), tokens[tokens.length - 1] as string, value);
  }

  /** Takes out a value that is there, and gives it, only to be added elsewhere. */
  remove(tokens: Tokens): unknown {
    const value = this.#find(tokens, tokens.length);
    const token = tokens[tokens.length - 1];
    if (token === undefined) {
      this.#root = undefined;
      return value;
    }
    const parent = this.#ownParent(tokens);
    if (Array.isArray(parent)) {
      const chunks = this.#chunksToSplice(parent);
      if (chunks) chunks.remove(Number(token));
      else parent.splice(Number(token), 1);
    } else Reflect.deleteProperty(parent, token);
    return value;
  }

  /** The value at the first `count` tokens. */
  #find(tokens: Tokens, count: number): unknown {
    let value = this.#root;
    if (value === undefined) this.#fail("there is no document");
    for (let depth = 0; depth < count; depth++) {
      const parent = this.#asContainer(value, tokens, depth);
      if (Array.isArray(parent)) {
        value = this.#element(parent, this.#indexIn(this.#lengthOf(parent), tokens, depth)) ?? null;
      } else {
        value = memberOf(parent, tokens[depth] as string);
        if (value === undefined) this.#fail(`there is nothing at ${quoted(tokens, depth + 1)}`);
      }
    }
    return value;
  }

  #asContainer(part: unknown, tokens: Tokens, depth: number): Container {
    const value = this.#open(part);
    if (Array.isArray(value) || isJsonObject(value)) return value as Container;
    const found = isObject(value) ? `an instance of ${className(value)}` : sortOf(value);
    return this.#fail(`expected an array or a JSON object at ${quoted(tokens, depth)}, found ${found}`);
  }

  /** The index that the token at `depth` spells, which must be less than `limit`. */
  #indexIn(limit: number, tokens: Tokens, depth: number): number {
    const token = tokens[depth] as string;
    const index = token === "-" ? limit : parseIndex(token);
    if (index !== undefined && index < limit) return index;
    const problem = index === undefined ? "is not an index of" : "is past the end of";
    return this.#fail(`${JSON.stringify(token)} ${problem} the array at ${quoted(tokens, depth)}`);
  }

  /** The container of the last token, which is known to be there, after copying it and all that lies above it. */
  #ownParent(tokens: Tokens): Container {
    let container = this.#own(this.#root);
    this.#root = container;
    for (let depth = 0; depth < tokens.length - 1; depth++) {
      const token = tokens[depth] as string;
      const part = Array.isArray(container) ? this.#element(container, Number(token)) : container[token];
      const made = this.#own(part);
      if (made !== part) this.#store(container, token, made);
      container = made;
    }
    return container;
  }

  #own(container: unknown): Container {
    if (this.#owned.has(container)) return container as Container;
    const made = shallowCopy(this.#open(container) as Container, (fail, problem) => fail(problem), this.#fail);
    this.#owned.set(made, { splices: 0, chunks: undefined });
    return made;
  }

  #lengthOf(array: unknown[]): number {
    return (this.#owned.get(array)?.chunks ?? array).length;
  }

  #element(array: unknown[], index: number): unknown {
    const chunks = this.#owned.get(array)?.chunks;
    return chunks ? chunks.get(index) : array[index];
  }

  #store(container: Container, token: string, value: unknown): void {
    if (!Array.isArray(container)) return put(container, token, value);
    const chunks = this.#owned.get(container)?.chunks;
    if (chunks) chunks.set(Number(token), value);
    else container[Number(token)] = value;
  }

  #chunksToSplice(array: unknown[]): Chunks | undefined {
    const owned = this.#owned.get(array) as Owned;
    owned.splices++;
    if (owned.splices > fewSplices) owned.chunks ??= new Chunks(array);
    return owned.chunks;
  }
}
