import * as bifocal from "bifocal";
import { derive, Just, maybeInstances, Nothing, t } from "bifocal";
import * as fold from "bifocal/fold";
import { DList, Folds, LazyList, sequenceEq, sequenceHash, sequenceOrd, sequenceShow, Unfoldr } from "bifocal/fold";
import { checkHash, checkMonoid, checkOrd } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, state, upTo, watched, writer } from "../algebra/effects.js";
import { fn, foldableLaws, holds, monadLaws, smalls, traversableLaws } from "../algebra/laws.js";
import { countsToMillion, nested } from "./pipelines.js";

const elements = (sequence) => [...sequence];

describe.each([
  ["DList", DList, fold.dlistInstances, fold.dlistMonoid()],
  ["Unfoldr", Unfoldr, fold.unfoldrInstances, fold.unfoldrMonoid()],
  ["LazyList", LazyList, fold.lazyListInstances, fold.lazyListMonoid()],
])("%s", (name, List, instances, monoid) => {
  const bits = fc.array(fc.nat(2), { maxLength: 2 });
  const lists = fc.tuple(bits, bits).map(([front, back]) => List.from(front).append(back));
  /** The items of a result, which must be of this class. */
  const view = (sequence) => (sequence instanceof List ? elements(sequence) : expect.fail(`not a ${name}`));

  monadLaws(instances, lists, view);
  foldableLaws(instances, lists, elements);
  traversableLaws(instances, lists, elements, view);

  it("is a monoid", () => {
    checkMonoid(monoid, { arbitrary: lists, equals: (x, y) => view(x).join() === view(y).join() });
    expect(view(monoid.concat(List.from([1]), List.from([2])))).toEqual([1, 2]);
  });

  it("is read as the array is", () => {
    holds(smalls, fn, fc.func(smalls), (items, f, spread) => {
      const list = List.from(items);
      const logged = (n) => [f(n), [n]];
      expect([list.toArray(), list.isEmpty()]).toEqual([items, items.length === 0]);
      expect(list.head()).toEqual(items.length ? Just(items[0]) : Nothing);
      expect(view(list.map(f))).toEqual(items.map((n) => f(n)));
      expect(view(list.flatMap(spread))).toEqual(items.flatMap((n) => spread(n)));
      expect(list.fold(Folds.toArray())).toEqual(items);
      expect(list.foldM(writer, 0, (count, n) => [count + 1, [n]])).toEqual([items.length, items]);
      expect(writer.map(list.traverse(writer, logged), view)).toEqual([items.map((n) => f(n)), items]);
    });
  });

  it("has the Eq, Ord and Hash of the array, and shows as its own source", () => {
    const [item, array] = [derive(t.number), derive(t.array(t.number))];
    checkOrd(sequenceOrd(item), lists, { numRuns: 5 });
    checkHash(sequenceHash(item), lists, { numRuns: 5 });
    holds(lists, lists, (x, y) => {
      expect(sequenceEq(item).equals(x, y)).toBe(array.equals([...x], [...y]));
      expect(sequenceOrd(item).compare(x, y)).toBe(array.compare([...x], [...y]));
      expect(sequenceHash(item).hash(x)).toBe(array.hash([...x]));
      expect(sequenceShow(item).show(x)).toBe(`${name}.from(${array.show([...x])})`);
    });
  });

  it("holds undefined as an item", () => {
    const list = List.singleton(undefined).cons(undefined);
    expect([list.toArray(), list.head()]).toStrictEqual([[undefined, undefined], Just(undefined)]);
  });

  it("names what is not iterable", () => {
    expect(() => List.from(5)).toThrow(`${name}.from: expected an iterable, such as an array, but got 5.`);
    expect(() => List.empty().append(null)).toThrow("expected an iterable");
    expect(() =>
      List.singleton(1)
        .flatMap((n) => n)
        .toArray(),
    ).toThrow("expected an iterable");
  });

  it("takes 1,000,000 appends, nested to the left or to the right", () => {
    expect(countsToMillion(nested(List.empty(), (list, n) => list.append(List.singleton(n))))).toBe(true);
    expect(countsToMillion(nested(List.empty(), (list, n) => List.singleton(million - 1 - n).append(list)))).toBe(true);
  });

  it("takes 1,000,000 nested maps and flatMaps", () => {
    const step = (list, n) => (n % 2 ? list.map((m) => m + 1) : list.flatMap((m) => List.singleton(m + 1)));
    expect(nested(List.singleton(0), step).toArray()).toEqual([million]);
  });

  if (List !== DList) {
    it("recurses 1,000,000 deep through flatMap", () => {
      const from = (n) => List.singleton(n + 1).flatMap((next) => (next < million ? from(next) : [next]));
      expect(from(0).toArray()).toEqual([million]);
    });
  }

  it("folds 1,000,000 items from the right, and traverses 100,000", () => {
    expect(List.from(upTo(million)).foldr(0, (_, count) => count + 1)).toBe(million);
    const many = List.from(upTo(100_000));
    expect(many.traverse(maybeInstances, Just).value.fold(Folds.length)).toBe(100_000);
    expect(many.traverse(state, (n) => (count) => [n, count + 1])(0)[1]).toBe(100_000);
  });
});

it("compares endless sequences as far as their first difference, and closes both", () => {
  const [left, right] = [watched(), watched()];
  const capped = Unfoldr.from(right).map((n) => Math.min(n, 2));
  expect(sequenceOrd(bifocal.numberOrder).compare(left, capped)).toBe(1);
  for (const source of [left, right]) expect(source).toMatchObject({ read: 4, closed: true });
});

it("shares a name with the main entry point only for the same thing", () => {
  expect(Object.keys(fold).filter((name) => name in bifocal && bifocal[name] !== fold[name])).toEqual([]);
});
