import fc from "fast-check";
import {
  contains,
  derive,
  entries,
  fst,
  grate,
  HashSet,
  inverse,
  iso,
  lens,
  non,
  omit,
  optic,
  pick,
  snd,
  structLens,
  t,
  zipWith,
} from "bifocal";
import { checkIso, checkLens, checkOptional, checkPrism, checkTraversal } from "bifocal/laws";
import { describe, expect, test } from "vitest";
import { expectUnchanged, expectUpdate, frozen, increment } from "../support/optics.js";

const root = optic();
const n = fc.integer({ min: -2, max: 2 });
const plain = { noNullPrototype: true };
const record = (fields, required = Object.keys(fields)) => fc.record(fields, { ...plain, requiredKeys: required });
const abc = record({ a: n, b: n, c: n }, ["a", "c"]);
const dictionary = (value) => fc.dictionary(fc.constantFrom("a", "b", "__proto__"), value, plain);
const doubled = iso(
  (x) => x * 2,
  (x) => x / 2,
);
const axes = grate((part) => ({ x: part((p) => p.x), y: part((p) => p.y) }));

describe("laws", () => {
  test.each([
    ["prop", checkLens, root.prop("a"), abc, n],
    ["entry", checkLens, root.entry("a"), dictionary(n), fc.option(n, { nil: undefined })],
    ["withDefault, where nothing is missing", checkLens, root.withDefault(0), n, n],
    ["at", checkOptional, root.at(-2), fc.array(n), n],
    ["key", checkOptional, root.key("__proto__"), dictionary(n), n],
    ["when, writing what passes", checkOptional, root.when((x) => x > 0), n, fc.integer({ min: 1 })],
    ["find, writing what passes", checkOptional, root.find((x) => x > 0), fc.array(n), fc.integer({ min: 1 })],
    ["nonNull", checkPrism, root.nonNull(), fc.option(n), n],
    [
      "variant",
      checkPrism,
      root.variant("A"),
      record({ tag: fc.constantFrom("A", "B") }),
      record({ tag: fc.constant("A"), n }),
    ],
    ["each", checkTraversal, root.each().each(), dictionary(fc.array(n)), n],
    [
      "lens",
      checkLens,
      lens(
        (s) => s.a,
        (s, a) => ({ ...s, a }),
      ),
      abc,
      n,
    ],
    ["iso", checkIso, doubled, n, n],
    ["inverse", checkIso, inverse(doubled), n, n],
    ["pick", checkLens, pick("a", "b"), abc, record({ a: n, b: n }, ["a"])],
    ["omit", checkLens, omit("c"), abc, record({ a: n, b: n }, ["a"])],
    ["structLens", checkLens, structLens({ x: root.prop("a"), y: root.prop("c") }), abc, record({ x: n, y: n })],
    ["fst", checkLens, fst(), fc.tuple(n, n), n],
    ["snd", checkLens, snd(), fc.tuple(n, n), n],
    ["non", checkIso, non(0), fc.constantFrom(undefined, 1, 2), n],
    ["contains", checkLens, contains(1), fc.array(n).map((xs) => new Set(xs)), fc.boolean()],
    ["entries", checkIso, entries(), dictionary(n), dictionary(n).map(Object.entries)],
  ])("%s", (_, check, target, source, focus) => check(target, { source, focus }));

  test("a grate zips focus by focus, and its modify is a zip of a whole with itself", () => {
    const point = record({ x: n, y: n });
    fc.assert(
      fc.property(point, point, fc.func(n), (p, q, f) => {
        expect(zipWith(axes, p, q, f)).toEqual({ x: f(p.x, q.x), y: f(p.y, q.y) });
        expect(axes.modify(p, f)).toEqual(zipWith(axes, p, p, (x) => f(x)));
      }),
    );
  });
});

test("pick and omit keep the class, the order and the rest", () => {
  class Row {
    kind = "row";
    constructor(a, b, c) {
      Object.assign(this, { a, b, c });
    }
  }
  expectUpdate(pick("c", "a").set({ a: 4, c: 5, b: "ignored" }), frozen(new Row(1, 2, 3)), new Row(4, 2, 5));
  expectUpdate(omit("b", "kind").set({ a: 4, c: 5, b: "ignored" }), frozen(new Row(1, 2, 3)), new Row(4, 2, 5));
  expect(Object.keys(pick("c", "a").set({ a: 1, b: 2, c: 3 }, { c: 0, a: 0 }))).toEqual(["a", "b", "c"]);
  expect(pick("a", "b").set({ a: 1, b: 2 }, { a: 1 })).toStrictEqual({ a: 1 });
  expect(pick("a", "toString").get({ a: 1 })).toStrictEqual({ a: 1 });
});

test("a lens whose focus is built afresh still gives the same object when nothing changed", () => {
  const source = { a: 1, b: 2 };
  for (const target of [pick("a"), omit("a"), structLens({ x: root.prop("a") })]) {
    expectUnchanged(
      target.modify((part) => ({ ...part })),
      source,
    );
  }
  expectUnchanged(
    entries().modify((list) => [...list]),
    source,
  );
  expectUnchanged(
    axes.modify((x) => x),
    { x: 1, y: 2 },
  );
});

test("entries keeps the prototype and the symbol keys", () => {
  const sym = Symbol();
  const result = entries().set(Object.assign(Object.create(null), { a: 1, [sym]: 2 }), [["b", 3]]);
  expect([Object.getPrototypeOf(result), { ...result }]).toEqual([null, { b: 3, [sym]: 2 }]);
});

test("non takes a default out again, by the equality it is given", () => {
  const tags = root.entry("tags").compose(non([], derive(t.array(t.string))));
  expect(tags.modify({}, (list) => [...list, "a"])).toEqual({ tags: ["a"] });
  expect(tags.at(0).remove({ tags: ["a"] })).toStrictEqual({});
});

test("contains works on a HashSet", () => {
  const set = new HashSet(derive(t.array(t.number)), [[1]]);
  expect([contains([1]).get(set), contains([1]).set(set, false).size, set.size]).toEqual([true, 0, 1]);
});

test("grates compose, with each other and with isos", () => {
  const grid = axes.compose(axes).compose(doubled);
  const p = { x: { x: 1, y: 2 }, y: { x: 3, y: 4 } };
  expect(zipWith(grid, p, p, (a, b) => a * b)).toEqual({ x: { x: 2, y: 8 }, y: { x: 18, y: 32 } });
  expectUpdate(root.prop("p").compose(axes).modify(increment), { p: p.x }, { p: { x: 2, y: 3 } });
});

test("bad input is named", () => {
  expect(() => root.prop("a").compose(pick("x")).get({ a: null })).toThrow(
    "a.pick(): expected an object at a, found null",
  );
  expect(() => pick("a").set({ a: 1 }, null)).toThrow("expected an object to write, found null");
  expect(() => contains(1).get([1])).toThrow("expected a Set");
  expect(() => inverse(root.prop("a"))).toThrow("inverse cannot be used with this Lens");
  expect(() => structLens({ x: root.each() })).toThrow("structLens (x) cannot be used with this Traversal");
  expect(() => zipWith(root.each(), [], [], Math.max)).toThrow("zipWith cannot be used with this Traversal");
  expect(() => lens((s) => s)).toThrow("lens expected a function, found undefined");
});
