import { inspect } from "node:util";
import { arrayInstances, derive, HashMap, Just, maybeInstances, Nothing, t } from "bifocal";
import { Folds, iterableFoldable, lookup, lookupAll, Unfoldr } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, state, upTo, watched } from "../algebra/effects.js";
import { fn, small, smalls } from "../algebra/laws.js";
import { before, count, nested, predicate } from "./pipelines.js";

const viaFoldr = (items) =>
  Unfoldr.fromFoldr((step, end) => {
    const from = (index) => (index < items.length ? step(items[index], () => from(index + 1)) : end);
    return from(0);
  });
const sources = [Unfoldr.from, viaFoldr, (items) => Unfoldr.fromFoldable(iterableFoldable, items)];

/** Random nests of every step over every sort of source, each as `[sequence, array]`. */
const { pipeline } = fc.letrec((tie) => {
  const inner = tie("pipeline");
  const step = (argument, apply) => fc.tuple(inner, argument).map(([[s, a], x]) => apply(s, a, x));
  return {
    pipeline: fc.oneof(
      { maxDepth: 4 },
      fc.tuple(fc.constantFrom(...sources), smalls).map(([from, items]) => [from(items), items]),
      count.map((n) => [Unfoldr.range(0, n), upTo(n)]),
      step(inner, (s, a, [other, more]) => [s.append(other), [...a, ...more]]),
      step(small, (s, a, x) => [s.cons(x), [x, ...a]]),
      step(small, (s, a, x) => [s.snoc(x), [...a, x]]),
      step(fn, (s, a, f) => [s.map(f), a.map((x) => f(x))]),
      step(inner, (s, a, [other, more]) => [
        s.flatMap((x) => other.take(Math.abs(x))),
        a.flatMap((x) => more.slice(0, Math.abs(x))),
      ]),
      step(predicate, (s, a, p) => [s.filter(p), a.filter(p)]),
      step(count, (s, a, n) => [s.take(n), a.slice(0, n)]),
      step(count, (s, a, n) => [s.drop(n), a.slice(n)]),
      step(predicate, (s, a, p) => [s.takeWhile(p), before(a, p)]),
      step(small, (s, a, x) => [s.intersperse(x), a.flatMap((y) => [x, y]).slice(1)]),
      inner.map(([s, a]) => [s.zipWithIndex().map(([x, i]) => x - i), a.map((x, i) => x - i)]),
      inner.map(([s, a]) => [s.reverse(), [...a].reverse()]),
    ),
  };
});

it("gives what the array does for any nest of steps, folded or iterated, again and again", () => {
  const property = fc.property(pipeline, ([sequence, items]) => {
    expect([sequence.toArray(), [...sequence], sequence.toArray()]).toEqual([items, items, items]);
    expect(sequence.fold(Folds.elem(1))).toBe(items.includes(1));
  });
  fc.assert(property, { numRuns: 2000 });
});

describe("sources", () => {
  it("views a Map, a Set, a typed array and a string, without copying", () => {
    const set = new Set([1]);
    const views = [new Map([["a", 1]]), set, Uint8Array.of(3), "😀"].map(Unfoldr.from);
    set.add(2);
    expect(views.map((view) => view.toArray())).toEqual([[["a", 1]], [1, 2], [3], ["😀"]]);
  });
  it("counts as a loop would, up or down, by any step", () => {
    const tenths = fc.integer({ min: -50, max: 50 }).map((n) => n / 10);
    const property = fc.property(tenths, tenths, tenths.filter(Boolean), (from, to, step) => {
      const all = upTo(200).map((index) => from + index * step);
      expect(Unfoldr.range(from, to, step).toArray()).toEqual(before(all, (n) => (step > 0 ? n < to : n > to)));
      expect(Unfoldr.countFrom(from, step).take(200).toArray()).toEqual(all);
    });
    fc.assert(property, { numRuns: 500 });
    expect(Unfoldr.range(0, -Infinity).toArray()).toEqual([]);
  });
  it("unfolds and replicates", () => {
    expect([...Unfoldr.unfoldr(3, (n) => (n ? Just([n * 2, n - 1]) : Nothing))]).toEqual([6, 4, 2]);
    expect([...Unfoldr.replicate("a", 2), ...Unfoldr.replicate("b", 0)]).toEqual(["a", "a"]);
    expect([...Unfoldr.replicate(undefined, Infinity).take(2)]).toEqual([undefined, undefined]);
  });
  it("repeats an effect", () => {
    expect(Unfoldr.replicateM(arrayInstances, "ab".split(""), 2).map((each) => [...each].join(""))).toEqual([
      "aa",
      "ab",
      "ba",
      "bb",
    ]);
    expect(Unfoldr.replicateM(maybeInstances, Nothing, 2)).toBe(Nothing);
    expect([...Unfoldr.replicateM(state, (n) => [n, n + 1], 3)(5)[0]]).toEqual([5, 6, 7]);
  });
  it("looks keys up, and tells a stored undefined from a missing key", () => {
    const map = new Map([
      ["a", undefined],
      ["b", 2],
    ]);
    expect([[...lookup(map, "a")], [...lookup(map, "z")]]).toStrictEqual([[undefined], []]);
    expect([...lookupAll(map, ["b", "z", "b"])]).toEqual([2, 2]);
    expect([...lookup(new HashMap(derive(t.array(t.number)), [[[1], "one"]]), [1])]).toEqual(["one"]);
  });
  it("streams an endless left fold, and gets out of it", () => {
    const source = watched();
    const endless = Unfoldr.fromFoldable(iterableFoldable, source);
    expect(endless.take(2).append(endless).fold(Folds.elem(2))).toBe(true);
    expect(source).toMatchObject({ read: 5, closed: true });
  });
  it("passes on what a custom fold's reader throws", () => {
    const failing = Unfoldr.fromFoldable(iterableFoldable, ["{"]).map(JSON.parse);
    expect(() => failing.toArray()).toThrow(SyntaxError);
  });
  it("refuses to read an iterator twice", () => {
    const once = Unfoldr.from([1].values());
    expect(once.toArray()).toEqual([1]);
    expect(() => once.toArray()).toThrow(/an earlier run has used.*Unfoldr\.defer/);
  });
});

describe("reading", () => {
  it("does nothing until then, and takes no more than it needs", () => {
    const source = watched();
    const evens = Unfoldr.from(source).filter((n) => n % 2 === 0);
    expect(inspect(evens)).toBe("Unfoldr { <see toArray()> }");
    expect([evens.take(0).toArray(), source.read]).toEqual([[], 0]);
    expect(evens.take(3).toArray()).toEqual([0, 2, 4]);
    expect(source).toMatchObject({ read: 5, closed: true });
  });
  it.each([
    ["a break", ([first]) => first],
    ["a fold that is done", (sequence) => sequence.head()],
    ["a throw", (sequence) => expect(() => sequence.map(() => JSON.parse("{")).toArray()).toThrow(SyntaxError)],
  ])("closes every open iterator on %s", (_, read) => {
    const [outer, inner] = [watched(), watched()];
    read(Unfoldr.from(outer).flatMap(() => inner));
    expect([outer.closed, inner.closed]).toEqual([true, true]);
  });
  it("keeps two readings apart", () => {
    const indexed = Unfoldr.from("ab").zipWithIndex();
    expect([...indexed.flatMap(([, i]) => indexed.map(([, j]) => `${i}${j}`))]).toEqual(["00", "01", "10", "11"]);
  });
});

describe("depth", () => {
  it.each([
    ["take", (sequence) => sequence.take(5)],
    ["defer", (sequence) => Unfoldr.defer(() => sequence)],
  ])("takes 1,000,000 nested %s", (_, step) => {
    expect(nested(Unfoldr.from([1, 2]), step).toArray()).toEqual([1, 2]);
  });
  it("takes 100,000 nested reversals", () => {
    expect(nested(Unfoldr.from([1, 2]), (sequence) => sequence.reverse(), 100_001).toArray()).toEqual([2, 1]);
  });
  it("recurses through 100,000 custom folds", () => {
    const from = (n) =>
      Unfoldr.fromFoldl((step, initial) => step(initial, n + 1)).flatMap((m) => (m < 100_000 ? from(m) : [m]));
    expect(from(0).toArray()).toEqual([100_000]);
  });
  it("reads 1,000,000 items of an endless right fold", () => {
    const naturals = Unfoldr.fromFoldr((step) => {
      const from = (n) => step(n, () => from(n + 1));
      return from(0);
    });
    expect(naturals.drop(million).head()).toEqual(Just(million));
  });
});

it("names bad input", () => {
  const some = Unfoldr.range(0, 3);
  expect(() => some.take(-1)).toThrow("Unfoldr.take: the count must be a whole number of 0 or more, but it is -1.");
  expect(() => some.drop("1")).toThrow('Unfoldr.drop: the count must be a whole number of 0 or more, but it is "1".');
  expect(() => Unfoldr.replicate(0, -1)).toThrow(RangeError);
  expect(() => Unfoldr.replicateM(maybeInstances, Nothing, Infinity)).toThrow("Unfoldr.replicateM: the count");
  expect(() => Unfoldr.range(0, 1, 0)).toThrow("Unfoldr.range: the step");
  expect(() => Unfoldr.range(5)).toThrow("Unfoldr.range: the end must be a number, but it is undefined.");
  expect(() => Unfoldr.countFrom(NaN)).toThrow("Unfoldr.countFrom: the start");
  expect(() => some.fold(Folds.head)).toThrow("Unfoldr.fold: the argument must be a LeftFold");
  expect(() => lookup({ a: 1 }, "a")).toThrow("lookup: expected a Map or a HashMap");
});
