import type { Content } from "../algebra/classes/content.js";
import { checkWhole } from "../algebra/count.js";
import type { Applicative } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import { Just, type Maybe, Nothing } from "../algebra/sums/maybe.js";
import { inspectSymbol } from "../hash/protocols.js";
import { checkIterable } from "./checks.js";
import { drainPlan, iteratePlan } from "./deferred/machine.js";
import { concat, type Finite, indexed, nothing, ofArray, one } from "./deferred/plan.js";
import { unfold } from "./deferred/sources.js";
import { Sequence, traverseInto } from "./sequence.js";

/**
 * A difference list: a finite list that grows at either end, and joins another, in O(1). Build with it, and read the
 * result once at the end.
 *
 * @example
 * ```ts
 * import { DList } from "bifocal/fold";
 *
 * const middle = DList.from([2, 3]);
 * middle.cons(1).snoc(4).append(middle).toArray(); // => [1, 2, 3, 4, 2, 3]
 * ```
 */
export class DList<out A> extends Sequence<A> {
  /** The number of items. */
  readonly size: number;
  /** No part of it is empty, unless the whole is. */
  private readonly plan: Finite;

  private constructor(plan: Finite, size: number) {
    super();
    this.plan = plan;
    this.size = size;
  }

  /** No items. */
  static empty<A = never>(): DList<A> {
    return new DList(nothing, 0);
  }

  /** One item. */
  static singleton<A>(item: A): DList<A> {
    return new DList(one(item), 1);
  }

  /** The items of an array or any other finite iterable. They are copied, so a later change to it does not show. */
  static from<A>(items: Iterable<A>): DList<A> {
    if (items instanceof DList) return items as DList<A>;
    checkIterable("DList.from", items);
    const copy = [...items];
    return new DList(ofArray(copy), copy.length);
  }

  /** `item`, `count` times. */
  static replicate<A>(item: A, count: number): DList<A> {
    checkWhole("DList.replicate: the count", count);
    const plan = indexed(() => item, 0, count);
    return new DList(plan, count);
  }

  /** Grows from `seed`: `next` gives an item and the next seed, or `Nothing` to end. */
  static unfoldr<S, A>(seed: S, next: (seed: S) => Maybe<readonly [A, S]>): DList<A> {
    return DList.from(unfold(seed, next));
  }

  /** The items of all the lists, in order. */
  static concat<A>(lists: Iterable<Iterable<A>>): DList<A> {
    return DList.intercalate(lists, DList.empty());
  }

  /**
   * The items of all the lists, with those of `separator` between each list and the next.
   *
   * @example
   * ```ts
   * import { DList } from "bifocal/fold";
   *
   * DList.intercalate([[1, 2], [3]], [0]).toArray(); // => [1, 2, 0, 3]
   * ```
   */
  static intercalate<A>(lists: Iterable<Iterable<A>>, separator: Iterable<A>): DList<A> {
    const between = DList.from(separator);
    let joined: DList<A> | undefined;
    for (const list of lists) joined = joined ? joined.append(between).append(list) : DList.from(list);
    return joined ?? DList.empty();
  }

  /** These items, then those of `other`. It is O(1) if `other` is a DList; anything else is copied first. */
  append<B = A>(other: Iterable<B>): DList<A | B> {
    const right = DList.from(other);
    if (right.size === 0) return this;
    return this.size === 0 ? right : new DList(concat(this.plan, right.plan), this.size + right.size);
  }

  /** `item`, then these items. */
  cons<B = A>(item: B): DList<A | B> {
    return DList.singleton(item).append(this);
  }

  /** These items, then `item`. */
  snoc<B = A>(item: B): DList<A | B> {
    return this.append(DList.singleton(item));
  }

  /** A new array of these items, followed by those of `rest`. */
  apply<B = A>(rest: Iterable<B>): (A | B)[] {
    return this.append(rest).toArray();
  }

  /** All but the first item; `Nothing` if there is none. Walking a whole list by `tail` takes linear time. */
  tail(): Maybe<DList<A>> {
    if (this.size === 0) return Nothing;
    // What is passed on the way down is regrouped to the right, so the next call finds its item near the top.
    let first = this.plan;
    let rest: Finite | undefined;
    const keep = (plan: Finite) => (rest = rest ? concat(plan, rest) : plan);
    for (; first.kind === "concat"; first = first.left) keep(first.right);
    if (first.kind === "indexed" && first.from + 1 < first.to) keep(indexed(first.at, first.from + 1, first.to));
    return Just(new DList(rest ?? nothing, this.size - 1));
  }

  /** A new list of `f` of each item. Unlike the lazy sequences, it calls `f` at once. */
  map<B>(f: (item: A) => B): DList<B> {
    const mapped = this.toArray().map((item) => f(item));
    return new DList(ofArray(mapped), this.size);
  }

  /** Replaces each item with the items that `f` gives for it. It calls `f` at once. */
  flatMap<B>(f: (item: A) => Iterable<B>): DList<B> {
    return this.foldl(DList.empty<B>(), (joined, item) => joined.append(f(item)));
  }

  /** Runs `f` on each item, and gives the list of results inside the combined effect. */
  traverse<F extends TypeLambda, R, B = Content<F, R>>(
    applicative: Applicative<F>,
    f: (item: A) => R & Kind<F, B>,
  ): Kind<F, DList<B>> {
    return traverseInto<F, A, B, DList<B>>(applicative, this, f, (results) => DList.from(results));
  }

  /** The items, so that `JSON.stringify` writes an array. */
  toJSON(): A[] {
    return this.toArray();
  }

  /** Reads the items from the first. */
  [Symbol.iterator](): Iterator<A> {
    return iteratePlan(this.plan);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return "DList";
  }

  /** Gives each item to `visit` for as long as it returns true. */
  protected override drain(visit: (item: A) => boolean): void {
    drainPlan(this.plan, visit);
  }

  /** A DList is finite and already worked out, so it can log its items. */
  protected override [inspectSymbol](): unknown {
    return { DList: this.toArray() };
  }
}
