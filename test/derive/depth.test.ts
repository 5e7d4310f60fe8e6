import { describe, expect, test } from "vitest";
import { data, newtype, t } from "bifocal";
import { mode } from "../support/mode.js";
import { stepsOf } from "../support/steps.js";
import { answers, emitted, instances, paths, walked } from "./paths.js";

const List = data("List", (self) => ({ Nil: {}, Cons: { head: t.number, tail: self } }));

function nest(depth: number, innermost: unknown, wrap: (inner: unknown, level: number) => unknown) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value, level);
  return value;
}

const recursive = (make) => {
  const description = make(t.lazy(() => description));
  return description;
};

/** A type, two innermost values in ascending order, and one more level around a value. */
const nestings = {
  "a tagged union": [
    List,
    List.Nil,
    List.Cons({ head: 0, tail: List.Nil }),
    (tail, head) => ({ tag: "Cons", head, tail }),
  ],
  "an optional field": [
    recursive((self) => t.struct({ next: t.optional(self) })),
    {},
    { next: {} },
    (next) => ({ next }),
  ],
  "arrays in a union": [recursive((self) => t.union(t.string, t.array(self))), "a", "b", (inner) => ["z", inner]],
  "a newtype": [recursive((self) => newtype("Rose", t.array(self))), [], [[]], (inner) => [inner]],
  Sets: [recursive((self) => t.set(self)), new Set(), new Set([new Set()]), (inner) => new Set([new Set(), inner])],
  "the keys of Maps": [
    recursive((self) => t.map(t.nullable(self), t.number)),
    new Map(),
    new Map([[null, 0]]),
    (inner) =>
      new Map([
        [inner, 1],
        [null, 2],
      ]),
  ],
  "the values of Maps": [
    recursive((self) => t.map(t.string, self)),
    new Map(),
    new Map([["a", new Map()]]),
    (inner) => new Map([["k", inner]]),
  ],
  records: [recursive((self) => t.record(self)), {}, { a: {} }, (inner) => ({ k: inner, a: {} })],
  unknown: [
    t.unknown,
    1,
    2,
    (inner, level) => [[inner], { inner }, new Set([inner, 0]), new Map([[inner, 0]])][level % 4],
  ],
};

// The other modes run the same walk, so they need not go as deep.
const scale = mode === "compiled" ? 1 : 0.1;

describe.each(Object.entries(nestings))("through %s", (_, [description, low, high, wrap]) => {
  /** Asks for every answer about values of that depth. */
  function work(depth: number) {
    const [x, same, other] = [low, low, high].map((end) => nest(depth, end, wrap));
    const { equals, compare, hash, show } = emitted(description);
    return () => [
      equals(x, same),
      equals(x, other),
      compare(x, other),
      hash(x) === hash(same),
      show(x) === show(other),
    ];
  }

  test("any depth is answered", () => {
    expect(work(Number(process.env.BIFOCAL_DEPTH ?? 10_000 * scale))()).toEqual([true, false, -1, true, false]);
  });

  test.runIf(mode === "compiled")("the steps grow in proportion to the depth", () => {
    // Emitted code does the first levels, in steps that are not counted: so this is the growth past them.
    const [shallow, middle, deep] = [600, 700, 1600].map((depth) => stepsOf(work(depth)));
    expect(deep - shallow).toBeLessThan(12 * (middle - shallow));
  });

  test("handing over to the walk changes no answer", () => {
    const values = [250, 501, 600].map((depth) => nest(depth, low, wrap));
    expect(answers(emitted(description), values)).toEqual(answers(walked(description), values));
  });
});

describe.each(paths)("a cycle, in %s,", (_, instancesOf) => {
  const rings = {
    List: [List, () => ({ tag: "Cons", head: 1 }), (self) => (self.tail = { tag: "Cons", head: 2, tail: self })],
    Sets: [nestings.Sets[0], () => new Set([new Set()]), (self) => self.add(self)],
    keys: [nestings["the keys of Maps"][0], () => new Map([[null, 1]]), (self) => self.set(self, 1)],
    values: [nestings["the values of Maps"][0], () => new Map(), (self) => self.set("k", self)],
    records: [nestings.records[0], () => ({}), (self) => (self.k = self)],
    newtype: [nestings["a newtype"][0], () => [], (self) => self.push(self)],
    unknown: [t.unknown, () => [], (self) => self.push({ inner: new Set([self]) })],
  };

  test.each(Object.entries(rings))("through %s is an error that says so", (_, [description, make, close]) => {
    const [x, y] = [make(), make()];
    [x, y].forEach(close);
    const all = instancesOf(description);
    for (const instance of instances) expect(() => all[instance](x, y)).toThrow(/a cyclic value of type .*: the cycle/);
  });

  test("is found however long it is, and the error names the type and the way round", () => {
    const end = { tag: "Cons", head: 0 };
    end.tail = nest(5000, end, nestings["a tagged union"][3]);
    expect(() => instancesOf(t.array(List)).hash([end])).toThrow(
      "Cannot hash a cyclic value of type List: the cycle runs through ….tail.tail",
    );
  });

  test("is not mistaken for a value that is shared at every level", () => {
    const shared = [[]];
    const value = nest(2000, [], (inner) => [shared, inner, shared]);
    const { equals, hash } = instancesOf(nestings["a newtype"][0]);
    const copy = nest(2000, [], (inner) => [[[]], inner, [[]]]);
    expect([equals(value, copy), hash(value)]).toEqual([true, hash(copy)]);
  });
});

test.each(paths)("in %s, Sets and Maps of 100,000 structured members take n log n comparisons", (_, instancesOf) => {
  const size = 100_000 * scale;
  let calls = 0;
  const counted = (fn) => (x, y) => (calls++, fn(x, y));
  const Id = t.custom(t.number, {
    equals: counted((x, y) => x === y),
    compare: counted((x, y) => x - y),
    hash: counted((x) => x),
  });
  const members = (step) => Array.from({ length: size }, (_, i) => ({ id: (i * step) % size }));
  const spent = (work) => ((calls = 0), [work(), calls / size]);
  const sets = instancesOf(t.set(t.struct({ id: Id })));
  const [x, y] = [new Set(members(1)), new Set(members(7919))];
  expect(spent(() => sets.equals(x, y))).toEqual([true, 3]);
  expect(spent(() => sets.hash(x) === sets.hash(y))).toEqual([true, 2]);
  const [order, comparisons] = spent(() => sets.compare(x, y));
  expect([order, comparisons < 2 * Math.log2(size) + 1]).toEqual([0, true]);
  const maps = instancesOf(t.map(t.struct({ id: Id }), t.boolean));
  expect(spent(() => maps.equals(...[x, y].map((set) => new Map([...set].map((key) => [key, true])))))).toEqual([
    true,
    3,
  ]);
});
