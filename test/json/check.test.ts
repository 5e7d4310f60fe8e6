import { data, newtype, t } from "bifocal";
import { codec } from "bifocal/json";
import { expect, test } from "vitest";
import { z } from "zod";
import { describe } from "../../src/adt/describe/describe.js";
import { heat, reread, right } from "./support.js";

class Box {
  content;
  constructor(content) {
    this.content = content;
  }
}
const boxed = (as) => t.instance(Box, { as, to: (box) => box.content, from: (content) => new Box(content) });
const maybeNumber = t.optional(t.number);
const epoch = new Date(0);

test.each([
  [t.union(t.string, t.date), "a Date and a string would both be encoded as a string"],
  [t.union(t.bigint, t.bytes), "would both be encoded as a string"],
  [t.union(t.date, t.bigint, t.bytes), "a bigint and Uint8Array would both"],
  [t.union(newtype("Id", t.string), t.nullable(t.url)), "would both be encoded as a string"],
  [t.union(t.literal("1"), t.bigint), '"1" and a bigint would both be encoded as "1"'],
  [t.union(t.literal("none"), t.bytes), 'would both be encoded as "none"'],
  [t.literal(1n, "1"), '1n and "1" would both be encoded as "1"'],
  [t.union(t.literal(1n), t.string), "1n and a string"],
  [t.nullable(maybeNumber), "undefined and null would both be encoded as null"],
  [t.optional(t.unknown), "undefined and an unknown value"],
  [t.union(t.array(t.string), t.set(t.number)), "would both be encoded as an array"],
  [t.union(t.set(t.string), t.map(t.string, t.string)), "would both be encoded as an array"],
  [t.union(t.tuple(), t.set(t.string)), "would both be encoded as an array"],
  [t.union(t.array(t.string), t.array(t.date)), "looks alike"],
  [
    t.union(t.struct({ at: t.string }), t.struct({ at: t.date })),
    "{ at } and { at } would both be encoded as JSON that",
  ],
  [t.union(t.regexp, t.record(t.string)), "looks alike"],
  [t.union(t.unknown, t.date), "an unknown value"],
  [t.union(z.string(), t.struct({ at: t.date })), "an unknown value"],
  [t.union(boxed(t.number), t.number), "Box and a number"],
  [t.nullable(boxed(t.nullable(t.number))), "null and Box"],
  [t.union(t.struct({ a: t.optional(t.date) }), t.struct({ b: maybeNumber })), "alike"],
  [t.union(t.struct({ a: t.withDefault(t.number, 1) }), t.struct({ a: maybeNumber })), "decoding would change"],
  [t.union(t.set(t.string), t.set(t.number)), "would both be encoded as an array"],
  [t.instance(Box), "an instance of Box has no encoding. Give it one with t.instance(Box, { as, to, from })"],
  [describe({ kind: "reference" }), "a reference has no encoding"],
])("is refused at once, by place: %#", (type, reason) => {
  const Order = t.struct({ lines: t.array(data("Line", { Item: { notes: t.record(type) } })) });
  expect(() => codec(Order)).toThrow(TypeError);
  expect(() => codec(Order)).toThrow("codec: at lines[].Item.notes[], ");
  expect(() => codec(type)).toThrow("codec: at the top level, ");
  expect(() => codec(type)).toThrow(reason);
});

test("a default makes undefined a null in a field too", () => {
  expect(() => codec(t.struct({ a: t.nullable(t.withDefault(maybeNumber, 1)) }))).toThrow("at a, undefined and null");
});

test("a reference that a value need not have is refused only where it is met", () => {
  const Callback = describe({ kind: "reference", typeOf: "function" });
  const { encode, decode } = codec(t.struct({ onClick: t.optional(Callback), label: t.union(t.string, Callback) }));
  expect(right(decode(encode({ label: "Go" })))).toEqual({ label: "Go" });
  expect(() => encode({ label: () => "Go" })).toThrow("Cannot encode label: is a reference");
  expect(decode({ label: "Go", onClick: 1 }).value[0].path).toEqual(["onClick"]);
});

test("a type that unfolds without end is refused", () => {
  const Tree = (item) => data("Tree", { Node: { item, kids: t.array(t.lazy(() => Tree(item))) } });
  expect(() => codec(Tree(t.date))).toThrow("unfolds without end");
});

const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });
const Phone = newtype("Phone", t.string, { check: (text) => text.startsWith("+") });
const Dated = t.struct({ at: t.date });
const AnyJson = t.union(
  t.literal(null),
  t.number,
  t.string,
  t.array(t.lazy(() => AnyJson)),
  t.record(t.lazy(() => AnyJson)),
);

test.each([
  [t.union(t.date, t.bigint, t.url, t.number), [epoch, 2024n, new URL("a:b"), 1]],
  [t.union(t.date, t.bytes), [epoch, new Uint8Array(3)]],
  [t.union(t.literal("never"), t.date), ["never", epoch]],
  [t.union(t.literal("a"), t.string), ["a", "b"]],
  [t.union(Email, Phone), ["a@b", "+1"]],
  [t.union(t.date, t.nullable(t.date)), [epoch, null]],
  [t.union(Dated, t.optional(Dated)), [{ at: epoch }, undefined]],
  [t.struct({ a: t.nullable(maybeNumber), b: t.optional(t.unknown) }), [{ a: null, b: null }, {}]],
  [t.union(t.array(t.date), t.array(t.number)), [[], [epoch], [1]]],
  [t.union(t.set(t.string), t.tuple(t.number)), [new Set(), new Set(["a"]), [1]]],
  [t.union(t.regexp, Dated), [/a/, { at: epoch }]],
  [t.union(Dated, t.struct({ at: t.date, by: t.bigint })), [{ at: epoch }, { at: epoch, by: 1n }]],
  [t.union(t.struct({ k: t.literal(1), v: t.string }), t.struct({ k: t.literal(2), v: t.date })), [{ k: 2, v: epoch }]],
  [t.union(t.struct({ a: maybeNumber }), t.struct({ b: t.optional(t.string) })), [{}, { a: 1 }, { b: "x" }]],
  [t.union(t.record(maybeNumber), t.struct({ b: t.optional(t.array(maybeNumber)) })), [{ a: 1 }, { b: [1] }]],
  [t.union(z.object({ a: z.number() }), z.object({ b: z.number() })), [{ a: 1 }, { b: 1 }]],
  [t.struct({ a: t.union(t.withDefault(t.number, 1), t.literal(undefined)) }), [{ a: 2 }, {}]],
  [t.union(t.unknown, t.string), ["a", [1]]],
  [t.union(boxed(t.number), t.string), [new Box(1), "1"]],
  [AnyJson, [null, [1, { a: ["b"] }]]],
])("is not refused, and comes back: %#", (type, values) => {
  const { encode, decode, diff, patch } = codec(type);
  for (let round = 0; round < 2; round++) {
    for (const value of values) {
      expect(right(decode(reread(encode(value))))).toEqual(value);
      expect(right(patch(values[0], reread(diff(values[0], value))))).toEqual(value);
    }
    heat(codec(type), values[0]);
  }
});
