import fc from "fast-check";
import {
  adjoin,
  both,
  chars,
  choosing,
  dropping,
  filtered,
  folding,
  keys,
  lazy,
  Left,
  maybeInstances,
  optic,
  orElse,
  partsOf,
  Right,
  slice,
  t,
  taking,
  traversal,
  traversed,
  words,
} from "bifocal";
import { checkLens, checkTraversal } from "bifocal/laws";
import { describe, expect, test } from "vitest";
import { expectUnchanged, expectUpdate, frozen, increment } from "../support/optics.js";

const root = optic();
const each = root.each();
const n = fc.integer({ min: -3, max: 3 });
const list = fc.array(n);
const odd = (x) => x % 2 !== 0;
const leaves = lazy(() => orElse(root.when(Array.isArray).each().compose(leaves), root.when(Number.isInteger)));

describe("laws", () => {
  test.each([
    [
      "traversal",
      checkTraversal,
      traversal(
        ([a, , c]) => [c, a],
        ([, b], [c, a]) => [a, b, c],
      ),
      fc.tuple(n, n, n),
      n,
    ],
    ["both, of a pair", checkTraversal, both(), fc.tuple(n, n), n],
    ["both, of an Either", checkTraversal, both(), t.either(t.number, t.number), n],
    ["traversed", checkTraversal, traversed(maybeInstances), t.maybe(t.number), n],
    ["slice", checkTraversal, slice(1, -1), list, n],
    ["taking", checkTraversal, taking(each.each(), 2), fc.array(list), n],
    ["dropping", checkTraversal, dropping(each.each(), 2), fc.array(list), n],
    ["chars", checkTraversal, chars(), fc.string(), fc.constantFrom("a", "\n", "😀", "$")],
    ["words", checkTraversal, words(), fc.string(), fc.constantFrom("a", "$&", "bc")],
    ["keys, of one entry", checkTraversal, keys(), n.map((x) => ({ a: x })), fc.constantFrom("b", "__proto__")],
    ["adjoin", checkTraversal, adjoin(root.prop(1).each(), root.prop(0)), fc.tuple(n, list), n],
    ["lazy", checkTraversal, leaves, fc.array(fc.oneof(n, list, fc.array(list))), n],
    [
      "partsOf, at one length",
      checkLens,
      partsOf(each.prop(0)),
      fc.tuple(fc.tuple(n, n), fc.tuple(n, n)),
      fc.tuple(n, n),
    ],
    [
      "filtered, writing as many that pass",
      checkLens,
      filtered(odd),
      fc.shuffledSubarray([1, 2, 3], { minLength: 3 }),
      fc.tuple(n.filter(odd), n.filter(odd)),
    ],
  ])("%s", (_, check, target, source, focus) => check(target, { source, focus }));

  test("slice, taking and dropping agree with arrays", () => {
    fc.assert(
      fc.property(list, n, n, fc.nat(5), (xs, start, end, count) => {
        expect(slice(start, end).toArray(xs)).toEqual(xs.slice(start, end));
        expect(slice(start).remove(xs)).toEqual(xs.slice(0, start));
        expect(taking(each, count).toArray(xs)).toEqual(xs.slice(0, count));
        expect(taking(each, count).remove(xs)).toEqual(xs.slice(count));
        expect(dropping(each, count).toArray(xs)).toEqual(xs.slice(count));
      }),
    );
  });
});

test("taking reads no further than it needs", () => {
  const naturals = folding(function* (from) {
    for (;;) yield from++;
  });
  expect(taking(naturals, 3).toArray(5)).toEqual([5, 6, 7]);
});

test("keys renames in place, and never merges two entries", () => {
  const swap = keys().modify((key) => ({ a: "b", b: "a" })[key]);
  expect(Object.entries(swap(frozen({ a: 1, b: 2 })))).toEqual([
    ["b", 1],
    ["a", 2],
  ]);
  expect([
    ...swap(
      new Map([
        ["a", 1],
        ["b", 2],
      ]),
    ),
  ]).toEqual([
    ["b", 1],
    ["a", 2],
  ]);
  expect(() => keys().set({ a: 1, b: 2 }, "c")).toThrow("keys(): two keys were renamed to one");
});

test("characters are code points, and the space between words is kept", () => {
  expect(chars().toArray("a😀\n")).toEqual(["a", "😀", "\n"]);
  expect(words().set(" a\t b ", "$&")).toBe(" $&\t $& ");
});

test("filtered shrinks and grows", () => {
  expect(filtered(odd).set([1, 2, 3], [5])).toEqual([5, 2]);
  expect(filtered(odd).set([1, 2], [5, 7])).toEqual([5, 2, 7]);
});

test("nothing changed gives the same object", () => {
  const source = [1, 2];
  for (const target of [both(), slice(0), taking(each, 1), adjoin(root.at(0), root.at(1)), leaves]) {
    expectUnchanged(
      target.modify((x) => x),
      source,
    );
  }
  for (const target of [filtered(odd), partsOf(each)])
    expectUnchanged(
      target.modify((xs) => [...xs]),
      source,
    );
});

test("bad input is named, and loses nothing", () => {
  const source = frozen([2, 3]);
  expect(() => partsOf(each).set(source, [1])).toThrow("partsOf(): each() has 2 foci, but 1 values were written");
  expect(() => partsOf(each).set(source, [1, 2, 3])).toThrow("but 3 values");
  expect(() => partsOf(each).set(source, "ab")).toThrow("expected an array to write, found string");
  expect(() =>
    adjoin(
      each.when((x) => !odd(x)),
      each.when(odd),
    ).modify(source, increment),
  ).toThrow("must not depend on each other");
  expect(() => taking(each, -1)).toThrow("taking: the count must be a whole number of 0 or more");
  expect(() => slice(0.5)).toThrow("a bound must be an integer, not 0.5");
  expect(() => words().toArray(1)).toThrow("words(): expected a string at (root), found number");
});

describe("lazy", () => {
  const values = lazy(() => adjoin(root.prop("value"), root.prop("next").nonNull().compose(values)));
  const chain = (length) => {
    let node = null;
    while (length--) node = { value: length, next: node };
    return node;
  };

  test("recurses, and composes with what follows", () => {
    expectUpdate(leaves.when(odd).set(0), frozen([1, [2, [3]]]), [0, [2, [0]]]);
    const inner = lazy(() => choosing(root, inner));
    expect(inner.set(Right(Right(Left(1))), 2)).toEqual(Right(Right(Left(2))));
  });

  test("reads and writes at a depth of 100,000", () => {
    const found = values.toArray(values.modify(chain(100_000), increment));
    expect([found.length, found.every((x, i) => x === i + 1)]).toEqual([100_000, true]);
  });

  test("a cycle is an error, and a shared value is none", () => {
    const ring = chain(3);
    ring.next.next.next = ring;
    expect(() => values.toArray(ring)).toThrow("found a cycle");
    expect(values.preview(ring)).toBe(0);
    const stuck = lazy(() => stuck);
    expect(() => stuck.has(1)).toThrow("recurses without moving");
    expect(leaves.toArray(Array(5000).fill([[1]]))).toHaveLength(5000);
  });
});
