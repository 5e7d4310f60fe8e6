import { isObject } from "../value/kind.js";

/** The other side of a {@link HashSet}'s `union`, `isSubsetOf` and so on: a Set, a map, or any object with these members. */
export interface SetLike<A> {
  /** The number of members. */
  readonly size: number;
  /** Whether `member` is one. */
  has(member: A): boolean;
  /** The members. */
  keys(): Iterator<A>;
}

/** The other side of a set method, checked and ready to ask. */
export interface OtherSet<A> {
  readonly size: number;
  readonly has: (member: A) => boolean;
  readonly members: Iterable<A>;
  /** Whether it is a real collection, whose `has` and `members` are sure to agree. */
  readonly isCollection: boolean;
}

/** Checks a set-like object as the methods of `Set` do. Its `keys` is not called until its members are needed. */
export function operandOf<A>(other: SetLike<A>): OtherSet<A> {
  const given: Partial<SetLike<A>> = isObject(other) || typeof other === "function" ? other : {};
  const size = Math.trunc(Number(given.size));
  if (Number.isNaN(size) || typeof given.has !== "function" || typeof given.keys !== "function") {
    throw new TypeError("A HashSet can be combined only with a Set, a map, or an object that has size, has and keys");
  }
  if (size < 0) throw new RangeError("A HashSet cannot be combined with a set whose size is negative");
  return {
    size,
    has: (member) => Boolean(other.has(member)),
    members: { [Symbol.iterator]: () => other.keys() },
    isCollection: false,
  };
}
