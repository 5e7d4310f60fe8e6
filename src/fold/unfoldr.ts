import type { Content } from "../algebra/classes/content.js";
import { checkWhole, checkWholeOrInfinite } from "../algebra/count.js";
import type { Applicative, Foldable } from "../algebra/classes/functor.js";
import { identity } from "../algebra/classes/identity.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import type { Maybe } from "../algebra/sums/maybe.js";
import { checkIterable } from "./checks.js";
import { drainPlan, iteratePlan } from "./deferred/machine.js";
import { dropPlan, indexPlan, interspersePlan, reversePlan } from "./deferred/operators.js";
import { concat, deferred, indexed, nothing, one, type SequencePlan, skip, stop, through } from "./deferred/plan.js";
import { iterablePlan, type LazyFoldr, rangePlan, unfold, unfoldFoldr } from "./deferred/sources.js";
import { Sequence, traverseInto } from "./sequence.js";

/**
 * A sequence held as the fold that produces it, and possibly infinite. It stores no items: nothing happens until it is
 * read, and each reading does the work again. Every step costs O(1) to add.
 *
 * @example
 * ```ts
 * import { Unfoldr } from "bifocal/fold";
 *
 * const squares = Unfoldr.countFrom(1).map((n) => n * n);
 * squares.filter((n) => n % 2 === 1).take(3).toArray(); // => [1, 9, 25]
 * ```
 */
export class Unfoldr<out A> extends Sequence<A> {
  private readonly plan: SequencePlan;

  private constructor(plan: SequencePlan) {
    super();
    this.plan = plan;
  }

  /** No items. */
  static empty<A = never>(): Unfoldr<A> {
    return new Unfoldr(nothing);
  }

  /** One item. */
  static singleton<A>(item: A): Unfoldr<A> {
    return new Unfoldr(one(item));
  }

  /**
   * A view of an array, Map, Set, typed array or any other iterable; nothing is copied. An iterator can be read only
   * once, so a second reading of one is a `TypeError`: see `defer`.
   */
  static from<A>(items: Iterable<A>): Unfoldr<A> {
    checkIterable("Unfoldr.from", items);
    return items instanceof Unfoldr ? (items as Unfoldr<A>) : new Unfoldr(iterablePlan(items));
  }

  /** The items that `make` gives, calling it for each reading. It takes a generator function, and allows recursion. */
  static defer<A>(make: () => Iterable<A>): Unfoldr<A> {
    return new Unfoldr(deferred(() => Unfoldr.planFor("Unfoldr.defer", make())));
  }

  /**
   * The items that a left fold visits. When reading stops early, `step` throws to get out of the fold. It cannot be
   * paused, so an iterator over the result has to gather its items first.
   *
   * @example
   * ```ts
   * import { Unfoldr } from "bifocal/fold";
   *
   * Unfoldr.fromFoldl<string>((step, initial) => step(step(initial, "a"), "b")).toArray(); // => ["a", "b"]
   * ```
   */
  static fromFoldl<A>(foldl: <R>(step: (state: R, item: A) => R, initial: R) => R): Unfoldr<A> {
    return new Unfoldr({ kind: "push", each: (visit) => foldl<unknown>((_, item) => visit(item), undefined) });
  }

  /**
   * The items that a lazy right fold visits. It is run only as far as it is read, so it may be infinite.
   *
   * @example
   * ```ts
   * import { Unfoldr } from "bifocal/fold";
   *
   * Unfoldr.fromFoldr<string>((step, end) => step("a", () => step("b", () => end))).toArray(); // => ["a", "b"]
   * ```
   */
  static fromFoldr<A>(foldr: LazyFoldr<A>): Unfoldr<A> {
    return Unfoldr.defer(() => unfoldFoldr(foldr));
  }

  /** The elements of any Foldable container, through its `foldl`: see `fromFoldl`. */
  static fromFoldable<T extends TypeLambda, R, A = Content<T, R>>(
    foldable: Foldable<T>,
    container: R & Kind<T, A>,
  ): Unfoldr<A> {
    return Unfoldr.fromFoldl<A>((step, initial) => foldable.foldl(container, initial, step));
  }

  /** Grows from `seed`: `next` gives an item and the next seed, or `Nothing` to end. */
  static unfoldr<S, A>(seed: S, next: (seed: S) => Maybe<readonly [A, S]>): Unfoldr<A> {
    return Unfoldr.defer(() => unfold(seed, next));
  }

  /** The numbers from `from` up to but not including `to`; down to it if `step` is negative. */
  static range(from: number, to: number, step = 1): Unfoldr<number> {
    return new Unfoldr(rangePlan("Unfoldr.range", from, to, step));
  }

  /** The numbers from `from`, without end. */
  static countFrom(from: number, step = 1): Unfoldr<number> {
    return new Unfoldr(rangePlan("Unfoldr.countFrom", from, step < 0 ? -Infinity : Infinity, step));
  }

  /** `item`, `count` times. The count may be `Infinity`. */
  static replicate<A>(item: A, count: number): Unfoldr<A> {
    checkWholeOrInfinite("Unfoldr.replicate: the count", count);
    return new Unfoldr(indexed(() => item, 0, count));
  }

  /** Runs `effect` `count` times, and gives the results inside the combined effect. */
  static replicateM<F extends TypeLambda, R, A = Content<F, R>>(
    applicative: Applicative<F>,
    effect: R & Kind<F, A>,
    count: number,
  ): Kind<F, Unfoldr<A>> {
    checkWhole("Unfoldr.replicateM: the count", count);
    return Unfoldr.replicate(effect, count).traverse<F, R, A>(applicative, identity);
  }

  private static planFor(caller: string, items: Iterable<unknown>): SequencePlan {
    checkIterable(caller, items);
    return items instanceof Unfoldr ? items.plan : iterablePlan(items);
  }

  /** These items, then those of `other`. */
  append<B = A>(other: Iterable<B>): Unfoldr<A | B> {
    return new Unfoldr(concat(this.plan, Unfoldr.planFor("Unfoldr.append", other)));
  }

  /** `item`, then these items. */
  cons<B = A>(item: B): Unfoldr<A | B> {
    return new Unfoldr(concat(one(item), this.plan));
  }

  /** These items, then `item`. */
  snoc<B = A>(item: B): Unfoldr<A | B> {
    return new Unfoldr(concat(this.plan, one(item)));
  }

  /** Changes each item. */
  map<B>(f: (item: A) => B): Unfoldr<B> {
    return new Unfoldr(through(this.plan, f));
  }

  /** Replaces each item with the items that `f` gives for it. */
  flatMap<B>(f: (item: A) => Iterable<B>): Unfoldr<B> {
    return new Unfoldr(through(this.plan, (item: A) => Unfoldr.planFor("Unfoldr.flatMap", f(item)), { flat: true }));
  }

  /** The items that pass a type guard. */
  filter<B extends A>(guard: (item: A) => item is B): Unfoldr<B>;
  /** The items that pass. */
  filter(predicate: (item: A) => boolean): Unfoldr<A>;
  filter(predicate: (item: A) => boolean): Unfoldr<A> {
    return new Unfoldr(through(this.plan, (item: A) => (predicate(item) ? item : skip)));
  }

  /** The first `count` items. No more than that are read. */
  take(count: number): Unfoldr<A> {
    checkWholeOrInfinite("Unfoldr.take: the count", count);
    return new Unfoldr(through(this.plan, identity, { limit: count }));
  }

  /** The items before the first that fails. */
  takeWhile(predicate: (item: A) => boolean): Unfoldr<A> {
    return new Unfoldr(through(this.plan, (item: A) => (predicate(item) ? item : stop)));
  }

  /** All but the first `count` items. */
  drop(count: number): Unfoldr<A> {
    checkWhole("Unfoldr.drop: the count", count);
    return new Unfoldr(dropPlan(this.plan, count));
  }

  /** Puts `separator` between each item and the next. */
  intersperse<B = A>(separator: B): Unfoldr<A | B> {
    return new Unfoldr(interspersePlan(this.plan, separator));
  }

  /** Pairs each item with its index, counting from 0. */
  zipWithIndex(): Unfoldr<[item: A, index: number]> {
    return new Unfoldr(indexPlan(this.plan));
  }

  /** The items from last to first. Reading it holds all of them at once. */
  reverse(): Unfoldr<A> {
    return new Unfoldr(reversePlan(this.plan));
  }

  /** Runs `f` on each item now, and gives the results inside the combined effect. */
  traverse<F extends TypeLambda, R, B = Content<F, R>>(
    applicative: Applicative<F>,
    f: (item: A) => R & Kind<F, B>,
  ): Kind<F, Unfoldr<B>> {
    return traverseInto<F, A, B, Unfoldr<B>>(applicative, this, f, (results) => Unfoldr.from(results));
  }

  /** Runs the fold afresh, one item at a time. */
  [Symbol.iterator](): Iterator<A> {
    return iteratePlan(this.plan);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return "Unfoldr";
  }

  /** Gives each item to `visit` for as long as it returns true. */
  protected override drain(visit: (item: A) => boolean): void {
    drainPlan(this.plan, visit);
  }
}
