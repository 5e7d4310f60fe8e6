import type { Hash } from "../algebra/classes/instances.js";
import { copy, setMark } from "../value/symbols.js";
import { Cursor } from "./cursor.js";
import { blankLike, inspectSymbol, standIn } from "./protocols.js";
import { Table } from "./table.js";

/** The other side of a {@link HashSet}'s `union`, `isSubsetOf` and so on: a Set, a HashSet, or the keys of a map. */
export interface SetLike<A> {
  /** The number of members. */
  readonly size: number;
  /** Whether `member` is one. */
  has(member: A): boolean;
  /** The members. */
  keys(): Iterator<A>;
}

/**
 * A Set whose members are told apart by `equals`, not by identity. Members keep their order of insertion, and it may be
 * changed while it is iterated. A member must not be mutated while it is in the set.
 *
 * @example
 * ```ts
 * import { derive, HashSet, t } from "bifocal";
 *
 * const seen = new HashSet(derive(t.array(t.number)), [[1, 2], [1, 2], [3]]);
 * seen.size; // => 2
 * seen.has([3]); // => true
 * ```
 */
export class HashSet<A> {
  readonly #table: Table<A, undefined>;

  /** Makes a set with the `equals` and `hash` of its members, such as `derive` gives. */
  constructor(instances: Hash<A>, members?: Iterable<NoInfer<A>> | null) {
    this.#table = new Table("HashSet", instances);
    for (const member of members ?? []) this.add(member);
  }

  /** The number of members. */
  get size(): number {
    return this.#table.size;
  }

  /** Whether there is a member equal to `member`. */
  has(member: A): boolean {
    return this.#table.find(member) >= 0;
  }

  /** Adds `member`, unless an equal one is there. */
  add(member: A): this {
    this.#table.put(member, undefined);
    return this;
  }

  /** Removes the member equal to `member`, and says whether there was one. */
  delete(member: A): boolean {
    return this.#table.delete(member);
  }

  /** Removes every member. */
  clear(): void {
    this.#table.clear();
  }

  /** Calls `visit` with each member, in order. */
  forEach(visit: (member: A, again: A, set: this) => void, thisArg?: unknown): void {
    for (const member of this) visit.call(thisArg, member, member, this);
  }

  /** The members of either, as a new set. Here and below, this set's `equals` decides for both sides. */
  union(other: SetLike<A>): HashSet<A>;
  /** With members of another type there are no instances to use, so this form only keeps a HashSet a `ReadonlySet`. */
  union(other: never): never;
  union(other: SetLike<A>): HashSet<A> {
    return this.#of([...this, ...this.#read(other)]);
  }

  /** The members that are also in `other`, as a new set. */
  intersection(other: SetLike<A>): HashSet<A>;
  /** Only keeps a HashSet a `ReadonlySet`. */
  intersection(other: never): never;
  intersection(other: SetLike<A>): HashSet<A> {
    return this.#of(this.#filter(this.#read(other), true));
  }

  /** The members that are not in `other`, as a new set. */
  difference(other: SetLike<A>): HashSet<A>;
  /** Only keeps a HashSet a `ReadonlySet`. */
  difference(other: never): never;
  difference(other: SetLike<A>): HashSet<A> {
    return this.#of(this.#filter(this.#read(other), false));
  }

  /** The members that are in exactly one of the two, as a new set. */
  symmetricDifference(other: SetLike<A>): HashSet<A>;
  /** Only keeps a HashSet a `ReadonlySet`. */
  symmetricDifference(other: never): never;
  symmetricDifference(other: SetLike<A>): HashSet<A> {
    const theirs = this.#read(other);
    return this.#of([...this.#filter(theirs, false), ...theirs.#filter(this, false)]);
  }

  /** Whether every member is in `other`. */
  isSubsetOf(other: SetLike<A>): boolean {
    return this.#filter(this.#read(other), false).length === 0;
  }

  /** Whether every member of `other` is in this set. */
  isSupersetOf(other: SetLike<A>): boolean {
    return this.#read(other).#filter(this, false).length === 0;
  }

  /** Whether no member is in `other`. */
  isDisjointFrom(other: SetLike<A>): boolean {
    return this.#read(other).#filter(this, true).length === 0;
  }

  // The iterators' types are read from Set's, because they differ with the `lib` setting. Cursor has what each promises.

  /** The members, in order. */
  values(): ReturnType<Set<A>["values"]> {
    return new Cursor(this.#table, (member) => member) as never;
  }

  /** The members, in order. */
  keys(): ReturnType<Set<A>["values"]> {
    return this.values();
  }

  /** Each member as `[member, member]`, in order. */
  entries(): ReturnType<Set<A>["entries"]> {
    return new Cursor(this.#table, (member) => [member, member]) as never;
  }

  /** The members, in order. */
  [Symbol.iterator](): ReturnType<Set<A>["values"]> {
    return this.values();
  }

  /** `"HashSet"`. */
  get [Symbol.toStringTag](): string {
    return "HashSet";
  }

  protected get [setMark](): true {
    return true;
  }

  protected [copy](): this {
    const made = blankLike(this, HashSet, this.#table.instances);
    made.#table.copyFrom(this.#table);
    return made;
  }

  protected [inspectSymbol](): unknown {
    const shown = standIn(this, Set<unknown>);
    for (const member of this) shown.add(member);
    return shown;
  }

  #of(members: Iterable<A>): HashSet<A> {
    return new HashSet(this.#table.instances, members);
  }

  /** `other` under this set's equality. Its own `has` and `size` may go by identity. */
  #read(other: SetLike<A>): HashSet<A> {
    if (#table in Object(other) && (other as HashSet<A>).#table.instances === this.#table.instances) {
      return other as HashSet<A>;
    }
    // An array has keys too, but they are its indices.
    if (Array.isArray(other) || typeof (other as Partial<SetLike<A>> | undefined)?.keys !== "function") {
      throw new TypeError("A HashSet can be combined only with a Set, a HashSet or a map");
    }
    return this.#of({ [Symbol.iterator]: () => other.keys() });
  }

  #filter(other: HashSet<A>, inOther: boolean): A[] {
    return [...this].filter((member) => other.has(member) === inOther);
  }
}
