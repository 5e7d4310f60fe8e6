import fc from "fast-check";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { data, newtype, parse, t } from "bifocal";
import { describe as fromShape } from "../../src/adt/describe/describe.js";
import { discriminate } from "../../src/shape/discriminate.js";
import { emitted, walked } from "../derive/paths.js";
import { growthOf } from "../support/steps.js";
import { randoms, randomShape, randomValue } from "../support/shapes.js";

const { struct, literal, number, string, optional, array, tuple } = t;
const unionOf = (members) => t.union(...members)["~shape"];
const Identifier = struct({ name: string });
const List = struct({ next: t.nullable(t.lazy(() => List)) });
const Chain = struct({ next: t.nullable(t.lazy(() => Chain)) });

test.each([
  ["typeof", [string, "a"], [number, 1], [t.boolean, true], [t.bigint, 1n], [literal(null), null]],
  [
    "class",
    [t.date, new Date()],
    [t.regexp, /a/],
    [t.set(number), new Set()],
    [array(number), []],
    [struct({}), new Error()],
  ],
  [
    "class, from another realm",
    [t.date, runInNewContext("new Date()")],
    [t.map(number, number), runInNewContext("new Map()")],
    [struct({}), {}],
  ],
  ["a literal before its type", [literal("auto"), "auto"], [string, "other"]],
  [
    "a literal field",
    [struct({ type: literal("Line", "Block") }), { type: "Block" }],
    [struct({ type: literal(0) }), { type: 0 }],
  ],
  ["the tags of two types", [data("A", { X: {}, Y: {} }), { tag: "Y" }], [data("B", { Z: {} }), { tag: "Z" }]],
  ["a field's type", [struct({ id: string }), { id: "1" }], [struct({ id: number }), { id: 1 }]],
  [
    "a declared field, before a stray key",
    [struct({ a: number, k: literal(1) }), { a: 1, k: 1, b: 1 }],
    [struct({ b: number, k: literal(2) }), { a: 1, b: 1, k: 2 }],
  ],
  ["a key", [struct({ a: number }), { a: 1 }], [struct({ a: number, b: number }), { a: 1, b: 1 }]],
  [
    "a key that objects inherit",
    [struct({ a: number }), { a: 1 }],
    [struct({ a: number, constructor: string }), { a: 1, constructor: "" }],
  ],
  [
    "a field further in",
    [struct({ at: struct({ k: literal(1) }) }), { at: { k: 1 } }],
    [struct({ at: t.nullable(struct({ k: literal(2) })) }), { at: null }],
  ],
  ["length", [tuple(number, number), [1, 2]], [tuple(number, number, number, optional(number)), [1, 2, 3]]],
  ["the first element", [array(string), []], [array(number), [1]], [array(Identifier), [{ name: "" }]]],
  ["being empty", [tuple(), []], [tuple(optional(string)), ["a"]]],
  ["a record's values", [t.record(string), { a: "" }], [struct({ a: number }), { a: 1 }]],
  [
    "what is left for unknown",
    [t.unknown, { type: "B", n: 1 }],
    [struct({ type: literal("A"), n: number }), { type: "A", n: 1 }],
    [string, ""],
  ],
])("members are told apart by %s", (_, ...cases) => {
  const shape = unionOf(cases.map(([member]) => member));
  const { pick, ambiguities } = discriminate(shape);
  const values = cases.map(([, value]) => value);
  expect(ambiguities).toEqual([]);
  expect(values.map(pick)).toEqual([...cases.keys()]);
  expect(values.map(emitted(shape).show)).toEqual(values.map(walked(shape).show));
});

test.each([
  ["both are objects", struct({ a: optional(number) }), struct({ b: optional(number) })],
  ["both are objects", struct({ a: array(number) }), struct({ a: array(string) })],
  ["both are objects", List, Chain],
  ["both are arrays", array(number), tuple(number, t.unknown)],
  ["both are arrays", array(optional(number)), array(optional(string))],
  ["both are a Set", t.set(number), t.set(string)],
  ["both are a string", newtype("Secret", string, { redact: true }), string],
  ["both can be anything", t.unknown, t.ignore(t.unknown)],
])("an ambiguity says that %s", (reason, ...members) => {
  expect(discriminate(unionOf([t.boolean, ...members])).ambiguities).toEqual([
    { first: 1, second: 2, reason: expect.stringContaining(reason) },
  ]);
});

test("the same type twice is no ambiguity, and a value of no member is -1", () => {
  const { pick, ambiguities } = discriminate(
    unionOf([t.nullable(Identifier), t.nullable(t.union(Identifier, string))]),
  );
  expect([ambiguities, [null, { name: "" }, ""].map(pick)]).toEqual([[], [0, 0, 1]]);
  expect(discriminate(unionOf([string, number])).pick(true)).toBe(-1);
});

test.each([
  ["tags", 500, (i) => struct({ type: literal(i), value: number }), (i) => ({ type: i, value: 0 })],
  ["keys", 80, (i) => struct({ [`key${i}`]: number }), (i) => ({ [`key${i}`]: 0 })],
])("a union of many members with different %s is no trouble", (_, length, member, value) => {
  const shape = unionOf(Array.from({ length }, (_, i) => member(i)));
  expect([0, 77, length - 1].map(value).map(discriminate(shape).pick)).toEqual([0, 77, length - 1]);
  expect(emitted(shape).compare(value(77), value(9))).toBe(1);
});

test("where no ambiguity is reported, an object or a full array goes to the member that it was made from", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const members = Array.from({ length: 2 + random(2) }, () =>
        randomShape(random, { without: ["unknown", "typedArray"] }),
      );
      const { pick, ambiguities } = discriminate({ kind: "union", members });
      const index = random(members.length);
      const value = randomValue(members[index], random);
      fc.pre(
        ambiguities.length === 0 &&
          (value?.constructor === Object || (Array.isArray(value) && value.length > 0)) &&
          typeof value === "object",
      );
      // A stray key can pass for an entry of a record.
      fc.pre(!inspect(value, { depth: null }).includes("extra"));
      expect(pick(value)).toBe(index);
    }),
    { numRuns: Number(process.env.BIFOCAL_RUNS ?? 500) },
  );
});

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

function syntaxTree(size) {
  const node = t.lazy(() => union);
  const nodes = many(size, (i) =>
    struct({ parent: node, type: literal(i >> 1), computed: literal(i % 2), kids: array(node) }),
  );
  const union = t.union(...nodes);
  return nodes;
}

test.each([
  ["tags", (size) => many(size, (i) => struct({ [`own${i}`]: number, type: literal(i) }))],
  ["keys", (size) => many(size, (i) => struct({ id: string, [`key${i}`]: number }))],
  ["tags further in", (size) => many(size, (i) => struct({ meta: struct({ type: literal(i) }) }))],
  [
    "the last of many fields",
    (size) => [0, 1].map((tag) => struct({ ...many(size, () => optional(number)), tag: literal(tag) })),
  ],
  ["two tags, in a syntax tree", syntaxTree],
])("telling members apart by %s takes steps in proportion to the type", (_, membersOf) => {
  function prepare(size) {
    const shape = unionOf(membersOf(size));
    return () => expect(discriminate(shape).ambiguities).toEqual([]);
  }
  expect(growthOf(prepare, 50)).toBeLessThan(13);
});

test("among many members told apart by their keys, only those that look alike are reported", () => {
  const members = [
    ...many(40, (i) => struct({ [`key${i >> 1}`]: i % 2 ? string : number })),
    struct({ a: optional(number) }),
    struct({ b: optional(number) }),
  ];
  const { pick, ambiguities, cases } = discriminate({ ...unionOf(members), lenient: true });
  expect([{ key0: 1 }, { key7: "" }, { key19: 1 }, {}].map(pick)).toEqual([0, 15, 38, 40]);
  expect(ambiguities).toMatchObject([{ first: 40, second: 41 }]);
  expect(cases.slice(39).map(({ kind }) => kind)).toEqual(["struct", "unknown", "unknown"]);
});

test("instances and templates are told apart by their own tests", () => {
  const template = (head) => ({ kind: "template", texts: [head, ""], holes: ["string"] });
  const members = [template("a"), template("b"), ...unionOf([struct({}), t.instance(Cat), t.url, string]).members];
  const { pick, ambiguities } = discriminate({ kind: "union", members });
  expect(["a1", "b1", {}, new Cat(), new URL("a:b"), "c"].map(pick)).toEqual([0, 1, 2, 3, 4, 5]);
  expect(ambiguities).toEqual([]);
});

test("finding the members to try takes the same steps however many tags there are", () => {
  function prepare(size) {
    const union = t.union(...many(size, (i) => struct({ type: literal(i) })));
    parse(union, { type: 7 });
    return () => parse(union, { type: 7 });
  }
  expect(growthOf(prepare, 20)).toBeLessThan(1.5);
});

test("a member with a default is tried on undefined", () => {
  expect(parse(t.union(string, t.withDefault(number, 1)), undefined).value).toBe(1);
});

test("a field that can be anything in every member tells nothing", () => {
  const member = (tag) => struct({ parent: fromShape({ kind: "reference" }), type: literal(tag) });
  expect(discriminate(unionOf([member("a"), member("b")])).pick({ parent: 1, type: "b" })).toBe(1);
});

class Cat {
  lives = 9;
}

/** A type from a small vocabulary, so that members often overlap, with a maker of its values. */
function overlapping(random, depth) {
  const oneOf = (...values) => values[random(values.length)];
  const anyValue = () => oneOf(1, "a", null, undefined, {}, [], { a: 1 }, new Cat(), new Date(0), () => 0);
  const tag = oneOf(1, 2, "a");
  const leaves = [
    [fromShape({ kind: "unknown" }), anyValue],
    [fromShape({ kind: "reference" }), anyValue],
    [fromShape({ kind: "reference", typeOf: "function" }), () => anyValue],
    [t.instance(Cat), () => new Cat()],
    [t.date, () => new Date(0)],
    [number, () => oneOf(1, 3)],
    [literal(tag), () => tag],
    [literal(tag), () => tag],
  ];
  if (depth === 0 || (depth < 3 && random(3) > 0)) return oneOf(...leaves);
  const [[a, makeA], [b, makeB]] = [overlapping(random, depth - 1), overlapping(random, depth - 1)];
  const [first, second] = oneOf(["a", "b"], ["b", "c"], ["c", "a"]);
  return oneOf(
    [struct({ [first]: a, [second]: b }), () => ({ [first]: makeA(), [second]: makeB() })],
    [
      struct({ [first]: a, [second]: optional(b) }),
      () => ({ [first]: makeA(), ...(random(2) && { [second]: makeB() }) }),
    ],
    [struct({ [first]: t.union(a, b) }), () => ({ [first]: oneOf(makeA, makeB)() })],
    [t.record(a), () => ({ [first]: makeA() })],
    [array(a), () => [makeA(), makeA()]],
    [tuple(a, b), () => [makeA(), makeB()]],
  );
}

test("a value goes to its own member, or to one that is reported to look like another", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const members = many(2 + random(3), () => overlapping(random, 3));
      const { pick, ambiguities } = discriminate(unionOf(members.map(([type]) => type)));
      const alike = ambiguities.flatMap(({ first, second }) => [first, second]);
      members.forEach(([, make], index) => {
        const value = make();
        expect(alike.includes(index) ? alike : [index], inspect(value, { depth: null })).toContain(pick(value));
      });
    }),
    { numRuns: Number(process.env.BIFOCAL_RUNS ?? 300) },
  );
});
