import type { Hash } from "../algebra/classes/instances.js";
import { isMap, isSet } from "../value/kind.js";
import { copy, setMark } from "../value/symbols.js";
import { Cursor } from "./cursor.js";
import { blankLike, inspectSymbol, isCopyable, standIn } from "./protocols.js";
import { type OtherSet, operandOf, type SetLike } from "./set-like.js";
import { Table } from "./table.js";

export type { SetLike };

/**
 * A Set whose members are told apart by `equals`, not by identity. Members keep their order of insertion, and it may be
 * changed while it is iterated. A member must not be mutated while it is in the set.
 *
 * `union`, `isSubsetOf` and the other set methods take any {@link SetLike}. With a Set, a Map or a hash collection, this
 * set's `equals` decides for both sides. Any other object is asked through its `size`, `has` and `keys`, as `Set` asks it.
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

  /** The members of either, as a new set. */
  union(other: SetLike<A>): HashSet<A>;
  /** Not callable. This overload only makes a HashSet assignable to `ReadonlySet`. */
  union(other: never): never;
  union(other: SetLike<A>): HashSet<A> {
    const { members } = this.#read(other);
    return this.#of([...this, ...members]);
  }

  /** The members that are also in `other`, as a new set. */
  intersection(other: SetLike<A>): HashSet<A>;
  /** Not callable. This overload only makes a HashSet assignable to `ReadonlySet`. */
  intersection(other: never): never;
  intersection(other: SetLike<A>): HashSet<A> {
    const { size, has, members, isCollection } = this.#read(other);
    if (isCollection || this.size <= size) return this.#of([...this].filter(has));
    return this.#of([...members].filter((member) => this.has(member)));
  }

  /** The members that are not in `other`, as a new set. */
  difference(other: SetLike<A>): HashSet<A>;
  /** Not callable. This overload only makes a HashSet assignable to `ReadonlySet`. */
  difference(other: never): never;
  difference(other: SetLike<A>): HashSet<A> {
    const { size, has, members } = this.#read(other);
    if (this.size <= size) return this.#of([...this].filter((member) => !has(member)));
    const rest = this.#of(this);
    for (const member of members) rest.delete(member);
    return rest;
  }

  /** The members that are in exactly one of the two, as a new set. */
  symmetricDifference(other: SetLike<A>): HashSet<A>;
  /** Not callable. This overload only makes a HashSet assignable to `ReadonlySet`. */
  symmetricDifference(other: never): never;
  symmetricDifference(other: SetLike<A>): HashSet<A> {
    const { members } = this.#read(other);
    const result = this.#of(this);
    for (const member of members) {
      if (this.has(member)) result.delete(member);
      else result.add(member);
    }
    return result;
  }

  /** Whether every member is in `other`. */
  isSubsetOf(other: SetLike<A>): boolean {
    const { size, has } = this.#read(other);
    return this.size <= size && !some(this, (member) => !has(member));
  }

  /** Whether every member of `other` is in this set. */
  isSupersetOf(other: SetLike<A>): boolean {
    const { size, members } = this.#read(other);
    return this.size >= size && !some(members, (member) => !this.has(member));
  }

  /** Whether no member is in `other`. */
  isDisjointFrom(other: SetLike<A>): boolean {
    const { size, has, members } = this.#read(other);
    return this.size <= size ? !some(this, has) : !some(members, (member) => this.has(member));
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
    if (!isCopyable(this, HashSet)) return this;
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

  /** A Set or a Map finds members by identity, so its members are first put under this set's equality. */
  #read(other: SetLike<A>): OtherSet<A> {
    if (!isSet(other) && !isMap(other)) return operandOf(other);
    const isAlike = #table in other && other.#table.instances === this.#table.instances;
    const theirs = isAlike ? other : this.#of((other as Set<A>).keys());
    return { size: theirs.size, has: (member) => theirs.has(member), members: theirs, isCollection: true };
  }
}

function some<A>(members: Iterable<A>, test: (member: A) => boolean): boolean {
  for (const member of members) if (test(member)) return true;
  return false;
}
