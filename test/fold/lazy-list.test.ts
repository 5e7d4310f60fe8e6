import { derive, Just, maybeInstances, Nothing, t } from "bifocal";
import { LazyList } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, upTo, watched, writer } from "../algebra/effects.js";
import { fn, holds, maybes, small, smalls } from "../algebra/laws.js";
import { before, count, nested, predicate } from "./pipelines.js";
import { growthOf } from "../support/steps.js";

const plain = (value) => (value instanceof LazyList || Array.isArray(value) ? [...value].map(plain) : value);
const found = (index) => (index < 0 ? Nothing : Just(index));
const altered = (items, at, f) => items.flatMap((item, index) => (index === at ? f(item) : [item]));
const near = (x, y) => Math.abs(x - y) < 3;
const naturals = () => LazyList.iterate(0, (n) => n + 1);

function runs(items, same) {
  const all = [];
  for (const item of items) {
    if (all.length && same(all.at(-1)[0], item)) all.at(-1).push(item);
    else all.push([item]);
  }
  return all;
}

const without = (items, others) => others.reduce((rest, other) => altered(rest, rest.indexOf(other), () => []), items);
const prefixes = (items) => upTo(items.length + 1).map((n) => items.slice(0, n));
const suffixes = (items) => upTo(items.length + 1).map((n) => items.slice(n));

it.each([
  ["cons", [small], (a, x) => [x, ...a]],
  ["index", [small], (a, i) => (i in a ? Just(a[i]) : Nothing)],
  ["findIndex", [predicate], (a, p) => found(a.findIndex(p))],
  ["findLastIndex", [predicate], (a, p) => found(a.findLastIndex(p))],
  ["insertAt", [count, small], (a, i, x) => a.toSpliced(i, 0, x)],
  ["deleteAt", [count], (a, i) => a.toSpliced(i, 1)],
  ["updateAt", [count, small], (a, i, x) => altered(a, i, () => [x])],
  ["modifyAt", [count, fn], (a, i, f) => altered(a, i, (x) => [f(x)])],
  ["alterAt", [count, fc.func(maybes)], (a, i, f) => altered(a, i, (x) => f(x).value ?? [])],
  ["take", [count], (a, n) => a.slice(0, n)],
  ["drop", [count], (a, n) => a.slice(n)],
  ["takeWhile", [predicate], before],
  ["dropWhile", [predicate], (a, p) => a.slice(before(a, p).length)],
  ["span", [predicate], (a, p) => [before(a, p), a.slice(before(a, p).length)]],
  ["group", [], (a) => runs(a, Object.is)],
  ["groupBy", [fc.constant(near)], runs],
  ["difference", [smalls], without],
  ["difference", [smalls, fc.constant({ equals: Object.is })], without],
  ["intersectBy", [smalls, fc.constant(near)], (a, b) => a.filter((x) => b.some((y) => near(x, y)))],
  ["zipWith", [smalls, fn], (a, b, f) => a.slice(0, b.length).map((x, i) => f(x, b[i]))],
  ["scanl", [small, fn], (a, z, f) => prefixes(a).map((part) => part.reduce((b, x) => f(b, x), z))],
  ["scanr", [small, fn], (a, z, f) => suffixes(a).map((part) => part.reduceRight((b, x) => f(x, b), z))],
  ["filter", [predicate], (a, p) => a.filter(p)],
])("%s gives what the array does, and leaves the list as it was", (method, arbitraries, model) => {
  holds(smalls, ...arbitraries, (items, ...args) => {
    const list = LazyList.from(items.values());
    const result = list[method](...args);
    const expected = model(items, ...args);
    expect([plain(result), plain(result), plain(list)]).toEqual([expected, expected, items]);
  });
});

it("transposes ragged rows", () => {
  holds(fc.array(smalls), (rows) => {
    const columns = upTo(8).map((index) => rows.flatMap((row) => row.slice(index, index + 1)));
    expect(plain(LazyList.transpose(rows))).toEqual(columns.filter((column) => column.length));
  });
});

it("shares appended lists, whichever is read first", () => {
  holds(fc.array(fc.tuple(fc.nat(), fc.nat(), fc.option(count))), smalls, (moves, items) => {
    const made = [
      [LazyList.from(items.values()), items],
      [LazyList.defer(() => []), []],
    ];
    for (const [i, j, peek] of moves) {
      const [[x, xs], [y, ys]] = [made[i % made.length], made[j % made.length]];
      made.push([
        LazyList.defer(() => x)
          .append(y)
          .append(x),
        [...xs, ...ys, ...xs],
      ]);
      if (peek !== null) x.index(peek);
      if (made.at(-1)[1].length > 500) break;
    }
    for (const [list, expected] of made.reverse()) expect(list.toArray()).toEqual(expected);
  });
});

it("comes apart, counts, and zips under an effect", () => {
  const { head, tail } = LazyList.range(3, 0, -1).uncons().value;
  expect([head, plain(tail), LazyList.empty().uncons()]).toEqual([3, [2, 1], Nothing]);
  expect(plain(LazyList.from("abc").zipWithA(writer, [1, 2], (a, b) => [a + b, [b]]))).toEqual([
    ["a1", "b2"],
    [1, 2],
  ]);
  expect(naturals().zipWithA(maybeInstances, naturals(), (a, b) => (a + b < 9 ? Just(a) : Nothing))).toBe(Nothing);
});

it("compares structurally when given instances", () => {
  const lists = derive(t.array(t.number));
  expect(plain(LazyList.from([[1], [2], [1]]).difference([[1]], lists))).toEqual([[2], [1]]);
  expect(plain(LazyList.from([[1], [1]]).group(lists))).toEqual([[[1], [1]]]);
});

describe("laziness", () => {
  it.each([
    ["map", (list) => list.map(String), 2],
    ["filter", (list) => list.filter((n) => n % 2), 4],
    ["flatMap", (list) => list.flatMap((n) => [n, n]), 1],
    ["drop", (list) => list.drop(3), 5],
    ["insertAt", (list) => list.insertAt(1, 9), 1],
    ["deleteAt", (list) => list.deleteAt(100), 2],
    ["span", (list) => list.span(() => true)[0], 2],
    ["groupBy", (list) => list.groupBy(near), 4],
    ["difference", (list) => list.difference([0]), 3],
    ["intersectBy", (list) => list.intersectBy(naturals(), Object.is), 2],
    ["zipWith", (list) => list.zipWith(list, Math.max), 2],
    ["scanl", (list) => list.scanl(0, Math.max), 1],
    ["transpose", (list) => LazyList.transpose(naturals().map(() => list)), 2],
  ])("%s reads an endless list only as far as it must, and once", (_, step, read) => {
    const source = watched();
    const two = step(LazyList.from(source)).take(2);
    expect(source.read).toBe(0);
    expect([two.toArray().length, two.toArray().length, source.read]).toEqual([2, 2, read]);
  });
  it("tests each item of a span once", () => {
    const tested = [];
    const [prefix, rest] = naturals().span((n) => tested.push(n) < 3);
    expect([rest.head(), plain(prefix), tested]).toEqual([Just(2), [0, 1], [0, 1, 2]]);
  });
  it("can refer to its earlier items, but not to the one being worked out", () => {
    const cycle = LazyList.from([1, 2]).append(LazyList.defer(() => cycle));
    expect(plain(cycle.take(5))).toEqual([1, 2, 1, 2, 1]);
    for (const step of [(list) => list, (list) => list.map(String), (list) => list.append([1]), (list) => [...list]]) {
      const knot = LazyList.defer(() => step(knot));
      expect(() => knot.head()).toThrow("defined in terms of itself");
    }
  });
  it("tries a callback again after it throws", () => {
    let calls = 0;
    const list = naturals()
      .map((n) => (++calls === 2 ? JSON.parse("{") : n))
      .take(3);
    expect(() => list.toArray()).toThrow(SyntaxError);
    expect(list.toArray()).toEqual([0, 1, 2]);
  });
  it("does not take a generator's failure for the end of the list", () => {
    const list = LazyList.defer(function* () {
      yield 1;
      throw new Error("broken");
    });
    for (let attempt = 0; attempt < 2; attempt++) expect(() => list.toArray()).toThrow("broken");
  });
});

describe("depth", () => {
  it("skips, searches and edits 1,000,000 items along", () => {
    expect(
      naturals()
        .filter((n) => n >= million)
        .head(),
    ).toEqual(Just(million));
    expect(naturals().deleteAt(million).index(million)).toEqual(Just(million + 1));
    expect(
      naturals()
        .span((n) => n < million)[1]
        .head(),
    ).toEqual(Just(million));
    expect(
      LazyList.range(0, million)
        .scanr(0, (_, length) => length + 1)
        .head(),
    ).toEqual(Just(million));
  });
  it("takes 1,000,000 nested drops", () => {
    expect(nested(naturals(), (list) => list.drop(1)).head()).toEqual(Just(million));
  });
  it("stays linear when it is looked at between appends", () => {
    const build = (size) => nested(LazyList.empty(), (sofar, n) => (sofar.head(), sofar.append([n])), size).toArray();
    expect(build(100_000)).toEqual(upTo(100_000));
    expect(growthOf((size) => () => build(size), 500)).toBeLessThan(11);
  });
});

it("names a bad index or count", () => {
  for (const method of ["insertAt", "deleteAt", "updateAt", "modifyAt", "alterAt", "take", "drop"]) {
    for (const bad of [-1, 0.5, NaN]) expect(() => naturals()[method](bad)).toThrow(`LazyList.${method}: the`);
  }
  expect(() => LazyList.range(0, 1, 0)).toThrow("LazyList.range: the step");
});
