import type { Content } from "../algebra/classes/content.js";
import { checkWhole, checkWholeOrInfinite } from "../algebra/count.js";
import type { Applicative } from "../algebra/classes/functor.js";
import type { Eq, Hash } from "../algebra/classes/instances.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import { Just, type Maybe, Nothing } from "../algebra/sums/maybe.js";
import { checkIterable } from "./checks.js";
import { iteratePlan } from "./deferred/machine.js";
import { rangePlan } from "./deferred/sources.js";
import { cellsOf, iterate } from "./lazy/build.js";
import { append, type Cell, cons, force, later, nil, walk } from "./lazy/cell.js";
import { difference, indicesWhere, intersectBy } from "./lazy/search.js";
import { alterAt, drop, dropWhile, groupBy, insertAt, span, take, takeWhile } from "./lazy/slice.js";
import { filter, flatMap, map, scanl, scanr, transpose, zipWith } from "./lazy/transform.js";
import { sameValue } from "./same-value.js";
import { Sequence, traverseInto } from "./sequence.js";

/**
 * A list whose items are worked out when first read, and then remembered. It may be infinite, and may be defined in
 * terms of its own earlier items.
 *
 * @example
 * ```ts
 * import { LazyList } from "bifocal/fold";
 *
 * const fibonacci: LazyList<number> = LazyList.from([0, 1]).append(
 *   LazyList.defer(() => fibonacci.zipWith(fibonacci.drop(1), (a, b) => a + b)),
 * );
 * fibonacci.take(8).toArray(); // => [0, 1, 1, 2, 3, 5, 8, 13]
 * ```
 */
export class LazyList<out A> extends Sequence<A> {
  private readonly cell: Cell<A>;

  private constructor(cell: Cell<A>) {
    super();
    this.cell = cell;
  }

  /** No items. */
  static empty<A = never>(): LazyList<A> {
    return new LazyList(nil);
  }

  /** One item. */
  static singleton<A>(item: A): LazyList<A> {
    return new LazyList(cons(item, nil));
  }

  /** The items of any iterable, each read once, when first needed. So it makes a generator readable many times. */
  static from<A>(items: Iterable<A>): LazyList<A> {
    return new LazyList(LazyList.cellFor("LazyList.from", items));
  }

  /** The items that `make` gives, calling it once, when the first is needed. It allows recursion. */
  static defer<A>(make: () => Iterable<A>): LazyList<A> {
    return new LazyList(later(() => LazyList.cellFor("LazyList.defer", make())));
  }

  /** The numbers from `from` up to but not including `to`, which may be `Infinity`; down to it if `step` is negative. */
  static range(from: number, to: number, step = 1): LazyList<number> {
    const plan = rangePlan("LazyList.range", from, to, step);
    return LazyList.from({ [Symbol.iterator]: () => iteratePlan<number>(plan) });
  }

  /** `first`, `next(first)`, `next(next(first))` and so on, without end. */
  static iterate<A>(first: A, next: (item: A) => A): LazyList<A> {
    return new LazyList(iterate(first, next));
  }

  /**
   * The columns of `rows`. A row that has run out is left out of the later columns.
   *
   * @example
   * ```ts
   * import { LazyList } from "bifocal/fold";
   *
   * LazyList.transpose([[1, 2], [3], [4, 5]]).map((column) => column.toArray()).toArray(); // => [[1, 3, 4], [2, 5]]
   * ```
   */
  static transpose<A>(rows: Iterable<Iterable<A>>): LazyList<LazyList<A>> {
    const cells = map(LazyList.cellFor("LazyList.transpose", rows), (row) =>
      LazyList.cellFor("LazyList.transpose", row),
    );
    return LazyList.nested(transpose(cells));
  }

  private static cellFor<A>(caller: string, items: Iterable<A>): Cell<A> {
    checkIterable(caller, items);
    return items instanceof LazyList ? (items as LazyList<A>).cell : cellsOf(items);
  }

  private static nested<A>(cells: Cell<Cell<A>>): LazyList<LazyList<A>> {
    return new LazyList(map(cells, (cell) => new LazyList(cell)));
  }

  /** `item`, then these items. */
  cons<B = A>(item: B): LazyList<A | B> {
    return new LazyList(cons<A | B>(item, this.cell));
  }

  /** The first item and the list after it; `Nothing` if there is none. */
  uncons(): Maybe<{ head: A; tail: LazyList<A> }> {
    const link = force(this.cell);
    return link ? Just({ head: link.head, tail: new LazyList(link.tail) }) : Nothing;
  }

  /** These items, then those of `other`. */
  append<B = A>(other: Iterable<B>): LazyList<A | B> {
    return new LazyList(append<A | B>(this.cell, LazyList.cellFor("LazyList.append", other)));
  }

  /** The item at `index`, counting from 0; `Nothing` if there is no such place. */
  index(index: number): Maybe<A> {
    return Number.isInteger(index) && index >= 0 ? this.drop(index).head() : Nothing;
  }

  /** The index of the first item that passes. It reads no further. */
  findIndex(predicate: (item: A) => boolean): Maybe<number> {
    const first = indicesWhere(this, predicate).next();
    return first.done ? Nothing : Just(first.value);
  }

  /** The index of the last item that passes. It reads the whole list. */
  findLastIndex(predicate: (item: A) => boolean): Maybe<number> {
    let last: Maybe<number> = Nothing;
    for (const index of indicesWhere(this, predicate)) last = Just(index);
    return last;
  }

  /** Puts `item` in at `index`, or at the end if the list is shorter than that. */
  insertAt<B = A>(index: number, item: B): LazyList<A | B> {
    checkWhole("LazyList.insertAt: the index", index);
    return new LazyList(insertAt<A | B>(this.cell, index, item));
  }

  /** Leaves out the item at `index`, if there is one. */
  deleteAt(index: number): LazyList<A> {
    return this.alter<never>("deleteAt", index, () => Nothing);
  }

  /** Replaces the item at `index`, if there is one. */
  updateAt<B = A>(index: number, item: B): LazyList<A | B> {
    return this.alter("updateAt", index, () => Just(item));
  }

  /** Changes the item at `index`, if there is one. */
  modifyAt<B = A>(index: number, f: (item: A) => B): LazyList<A | B> {
    return this.alter("modifyAt", index, (item) => Just(f(item)));
  }

  /** Changes the item at `index`, if there is one, or leaves it out if `f` gives `Nothing`. */
  alterAt<B = A>(index: number, f: (item: A) => Maybe<B>): LazyList<A | B> {
    return this.alter("alterAt", index, f);
  }

  private alter<B>(method: string, index: number, f: (item: A) => Maybe<B>): LazyList<A | B> {
    checkWhole(`LazyList.${method}: the index`, index);
    return new LazyList(alterAt(this.cell, index, f));
  }

  /** The first `count` items. No more than that are read. */
  take(count: number): LazyList<A> {
    checkWholeOrInfinite("LazyList.take: the count", count);
    return new LazyList(take(this.cell, count));
  }

  /** All but the first `count` items. */
  drop(count: number): LazyList<A> {
    checkWhole("LazyList.drop: the count", count);
    return new LazyList(drop(this.cell, count));
  }

  /** The items before the first that fails. */
  takeWhile(predicate: (item: A) => boolean): LazyList<A> {
    return new LazyList(takeWhile(this.cell, predicate));
  }

  /** The items from the first that fails. */
  dropWhile(predicate: (item: A) => boolean): LazyList<A> {
    return new LazyList(dropWhile(this.cell, predicate));
  }

  /** What `takeWhile` and `dropWhile` give, with each item tested once. */
  span(predicate: (item: A) => boolean): [prefix: LazyList<A>, rest: LazyList<A>] {
    const [prefix, rest] = span(this.cell, predicate);
    return [new LazyList(prefix), new LazyList(rest)];
  }

  /**
   * The runs of equal neighbours: equal by `eq`, or else as keys of a `Set` are.
   *
   * @example
   * ```ts
   * import { LazyList } from "bifocal/fold";
   *
   * LazyList.from("aaba").group().map((run) => run.toArray().join("")).toArray(); // => ["aa", "b", "a"]
   * ```
   */
  group(eq: Eq<A> = sameValue): LazyList<LazyList<A>> {
    return this.groupBy((first, item) => eq.equals(first, item));
  }

  /** The runs of neighbours that are the `same` as the first of their run. No run is empty. */
  groupBy(same: (first: A, item: A) => boolean): LazyList<LazyList<A>> {
    return LazyList.nested(groupBy(this.cell, same));
  }

  /**
   * Leaves out one item, the earliest, for each equal one in `others`, which must be finite. Items are equal by `eq`,
   * or else as keys of a `Set` are. It takes linear time, unless `eq` has no `hash`.
   *
   * @example
   * ```ts
   * import { LazyList } from "bifocal/fold";
   *
   * LazyList.from([1, 2, 1, 3]).difference([1, 3]).toArray(); // => [2, 1]
   * ```
   */
  difference<B = A>(others: Iterable<B>, eq?: Eq<A | NoInfer<B>> | Hash<A | NoInfer<B>>): LazyList<A> {
    return new LazyList(difference(this.cell, LazyList.cellFor("LazyList.difference", others), eq));
  }

  /** The items that are the `same` as some item of `others`. */
  intersectBy<B>(others: Iterable<B>, same: (item: A, other: B) => boolean): LazyList<A> {
    return new LazyList(intersectBy(this.cell, LazyList.cellFor("LazyList.intersectBy", others), same));
  }

  /** Combines the items at each index, as far as the shorter list goes. */
  zipWith<B, C>(other: Iterable<B>, f: (a: A, b: B) => C): LazyList<C> {
    return new LazyList(zipWith(this.cell, LazyList.cellFor("LazyList.zipWith", other), f));
  }

  /** `zipWith` for a function that has an effect. It runs now, as `traverse` does. */
  zipWithA<F extends TypeLambda, B, R, C = Content<F, R>>(
    applicative: Applicative<F>,
    other: Iterable<B>,
    f: (a: A, b: B) => R & Kind<F, C>,
  ): Kind<F, LazyList<C>> {
    return this.zipWith(other, f).traverse<F, R, C>(applicative, (effect) => effect);
  }

  /** `initial`, and then the state of a left fold after each item. */
  scanl<B>(initial: B, step: (state: B, item: A) => B): LazyList<B> {
    return new LazyList(scanl(this.cell, initial, step));
  }

  /** The right fold of each suffix, longest first, ending with `initial`. Its first item needs the whole list. */
  scanr<B>(initial: B, step: (item: A, state: B) => B): LazyList<B> {
    return new LazyList(scanr(this.cell, initial, step));
  }

  /** Changes each item. */
  map<B>(f: (item: A) => B): LazyList<B> {
    return new LazyList(map(this.cell, f));
  }

  /** The items that pass a type guard. */
  filter<B extends A>(guard: (item: A) => item is B): LazyList<B>;
  /** The items that pass. */
  filter(predicate: (item: A) => boolean): LazyList<A>;
  filter(predicate: (item: A) => boolean): LazyList<A> {
    return new LazyList(filter(this.cell, predicate));
  }

  /** Replaces each item with the items that `f` gives for it. */
  flatMap<B>(f: (item: A) => Iterable<B>): LazyList<B> {
    return new LazyList(flatMap(this.cell, (item) => LazyList.cellFor("LazyList.flatMap", f(item))));
  }

  /** Runs `f` on each item now, and gives the list of results inside the combined effect. */
  traverse<F extends TypeLambda, R, B = Content<F, R>>(
    applicative: Applicative<F>,
    f: (item: A) => R & Kind<F, B>,
  ): Kind<F, LazyList<B>> {
    return traverseInto<F, A, B, LazyList<B>>(applicative, this, f, (results) => LazyList.from(results));
  }

  /** Reads the items from the first, working out those that are not yet known. */
  [Symbol.iterator](): Iterator<A> {
    return walk(this.cell);
  }

  /** The name of the class. */
  get [Symbol.toStringTag](): string {
    return "LazyList";
  }
}
