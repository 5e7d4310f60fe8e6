import fc from "fast-check";
import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { HashMap, HashSet } from "bifocal";

const boxes = (hash = (box) => box.n) => ({ equals: (x, y) => x.n === y.n, hash });
const box = (n) => ({ n });
const copy = Symbol.for("bifocal.copy");

const key = fc.nat(40);
const command = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant("set"), key, fc.nat()) },
  { weight: 6, arbitrary: fc.tuple(fc.constantFrom("delete", "get", "has"), key) },
  { weight: 4, arbitrary: fc.tuple(fc.constant("step"), fc.nat(2)) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom("clear", "restart", "thin", "fill"), fc.nat(2)) },
);

test.each([
  ["a good hash", (x) => x.n],
  ["a hash that often collides", (x) => x.n % 3],
  ["a hash that is no integer", (x) => x.n / 7],
])("with %s, a HashMap and its open iterators do what a Map's do", (_, hash) => {
  fc.assert(
    fc.property(fc.array(command, { maxLength: 200, size: "max" }), (commands) => {
      const map = new HashMap(boxes(hash));
      const model = new Map();
      const open = () => [map.entries(), model.entries()];
      const iterators = [open(), open(), open()];
      for (const [name, k, v] of commands) {
        if (name === "set") expect(map.set(box(k), v).size).toBe(model.set(k, v).size);
        else if (name === "restart") iterators[k] = open();
        else if (name === "clear") expect(map.clear()).toBe(model.clear());
        else if (name === "fill")
          for (let n = 0; n < 40; n++) expect(map.set(box(n), n).size).toBe(model.set(n, n).size);
        else if (name === "thin") for (let n = k; n < 36; n++) expect(map.delete(box(n))).toBe(model.delete(n));
        else if (name === "step") {
          const [ours, theirs] = iterators[k].map((iterator) => iterator.next().value);
          expect(ours && [ours[0].n, ours[1]]).toEqual(theirs);
        } else expect(map[name](box(k))).toBe(model[name](k));
      }
      expect([...map].map(([k, v]) => [k.n, v])).toEqual([...model]);
    }),
  );
});

test("two different keys with the same hash are two entries", () => {
  const map = new HashMap(boxes(() => 7)).set(box(1), "a").set(box(2), "b");
  expect([map.size, map.get(box(1)), map.get(box(2))]).toEqual([2, "a", "b"]);
});

test("an equal key keeps the first key and its place, and -0 is stored as 0", () => {
  const first = box(1);
  const map = new HashMap(boxes()).set(first, "a").set(box(2), "b").set(box(1), "c");
  expect([...map.keys()][0]).toBe(first);
  expect([...map.values()]).toEqual(["c", "b"]);
  expect([...new HashSet({ equals: (x, y) => x === y, hash: (x) => x }, [-0])]).toEqual([0]);
});

test("forEach passes the value, the key and the collection, and sees what is added meanwhile", () => {
  const map = new HashMap(boxes(), [[box(0), "a"]]);
  const visit = vi.fn((_, k) => k.n < 20 && map.set(box(k.n + 1), "b").delete(k));
  map.forEach(visit, "self");
  expect(visit).toHaveBeenCalledTimes(21);
  expect(visit.mock.calls[0]).toEqual(["a", box(0), map]);
  expect(visit.mock.contexts[0]).toBe("self");
  const set = new HashSet(boxes(), [box(1)]);
  const member = vi.fn();
  set.forEach(member);
  expect(member.mock.calls).toEqual([[box(1), box(1), set]]);
  expect([...set.entries()]).toEqual([[box(1), box(1)]]);
});

test("an iterator is the engine's kind, and goes on after a loop breaks", () => {
  const members = new HashSet(boxes(), [box(1), box(2)]).values();
  const [first] = members;
  expect([first, ...members]).toEqual([box(1), box(2)]);
  expect(Object.prototype.isPrototypeOf.call(Object.getPrototypeOf(Object.getPrototypeOf([].keys())), members)).toBe(
    true,
  );
});

test("getOrInsert, getOrInsertComputed and groupBy", () => {
  const map = new HashMap(boxes());
  expect([map.getOrInsert(box(1), undefined), map.getOrInsert(box(1), "b")]).toEqual([undefined, undefined]);
  expect(map.getOrInsertComputed(box(2), (k) => map.set(k, "inner") && "outer")).toBe("outer");
  expect([map.size, map.getOrInsertComputed(box(2), () => "again")]).toEqual([2, "outer"]);
  expect([...HashMap.groupBy(boxes(), [1, 2, 3], (n) => box(n % 2)).values()]).toEqual([[1, 3], [2]]);
});

test("set algebra goes by this set's equality, whatever the other side is", () => {
  const numbers = fc.uniqueArray(fc.nat(6));
  fc.assert(
    fc.property(numbers, numbers, fc.boolean(), (xs, ys, native) => {
      const instances = boxes();
      const ours = new HashSet(instances, xs.map(box));
      const theirs = native ? new Set([...ys, ...ys].map(box)) : new HashSet(instances, ys.map(box));
      const result = (name) => [...ours[name](theirs)].map((member) => member.n);
      const [onlyX, onlyY] = [xs.filter((x) => !ys.includes(x)), ys.filter((y) => !xs.includes(y))];
      expect(result("union")).toEqual([...xs, ...onlyY]);
      expect(result("intersection")).toEqual(xs.filter((x) => ys.includes(x)));
      expect(result("difference")).toEqual(onlyX);
      expect(result("symmetricDifference")).toEqual([...onlyX, ...onlyY]);
      expect(ours.isSubsetOf(theirs)).toBe(onlyX.length === 0);
      expect(ours.isSupersetOf(theirs)).toBe(onlyY.length === 0);
      expect(ours.isDisjointFrom(theirs)).toBe(onlyX.length === xs.length);
    }),
  );
});

test.each([
  [HashMap, (n) => [box(n), n]],
  [HashSet, box],
])("a copy is independent, keeps its subclass and fields, and hashes nothing", (Base, item) => {
  const hash = vi.fn((x) => x.n);
  class Labelled extends Base {
    constructor(label) {
      super(boxes(hash), [item(1), item(2)]);
      this.label = label;
    }
  }
  const original = new Labelled("mine");
  hash.mockClear();
  const clone = original[copy]();
  expect(hash).not.toHaveBeenCalled();
  expect([clone instanceof Labelled, clone.label]).toEqual([true, "mine"]);
  clone.delete(box(1));
  expect([[...clone], [...original], original.has(box(1))]).toEqual([[item(2)], [item(1), item(2)], true]);
});

test("they log as Map and Set do, even when they hold themselves", () => {
  const map = new HashMap(boxes(), [[box(1), "a"]]);
  expect(inspect(map)).toBe("HashMap(1) { { n: 1 } => 'a' }");
  expect(inspect(new HashSet(boxes(), [box(1)]))).toBe("HashSet(1) { { n: 1 } }");
  expect(inspect(map.set(box(1), map), { depth: null })).toContain("[Circular");
  expect(String(map)).toBe("[object HashMap]");
});

test("bad arguments are refused in words", () => {
  expect(() => new HashMap([[1, 2]])).toThrow("HashMap takes { equals, hash } first");
  expect(() => new HashSet()).toThrow("HashSet takes { equals, hash } first");
  expect(() => new HashMap(boxes(), ["ab"])).toThrow("[key, value] entries, not a string");
  expect(() => new HashSet(boxes()).union([box(1)])).toThrow("only with a Set");
});

test("a key whose hash throws leaves the map as it was", () => {
  const map = new HashMap(boxes(), [[box(1), "a"]]);
  expect(() => map.set(null, "b")).toThrow(TypeError);
  expect([...map]).toEqual([[box(1), "a"]]);
});

test("200,000 keys take about one comparison each, even if their hashes differ only in the high bits", () => {
  let comparisons = 0;
  const set = new HashSet({ equals: (x, y) => (comparisons++, x === y), hash: (x) => x << 14 });
  for (let n = 0; n < 200_000; n++) set.add(n);
  for (let n = 0; n < 200_000; n++) set.delete(n);
  expect([set.size, comparisons]).toEqual([0, 200_000]);
});
