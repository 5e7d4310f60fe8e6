import Ajv from "ajv";
import { data, newtype, t } from "bifocal";
import { codec } from "bifocal/json";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { mode } from "../support/mode.js";
import { ajvOptions, validator } from "./support.js";

const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });
const Tree = data("Tree", (self) => ({ Leaf: {}, Node: { owner: Email, kids: t.array(self) } }));
const $schema = "https://json-schema.org/draft/2020-12/schema";

test("named and recursive types are in $defs", () => {
  expect(
    codec(t.struct({ tree: Tree, size: t.withDefault(t.number, 20), note: t.optional(t.string) })).jsonSchema(),
  ).toEqual({
    $schema,
    type: "object",
    properties: { tree: { $ref: "#/$defs/Tree" }, size: { type: "number", default: 20 }, note: { type: "string" } },
    required: ["tree"],
    $defs: {
      Tree: {
        oneOf: [
          { type: "object", properties: { tag: { type: "string", const: "Leaf" } }, required: ["tag"] },
          {
            type: "object",
            properties: {
              tag: { type: "string", const: "Node" },
              owner: { $ref: "#/$defs/Email" },
              kids: { type: "array", items: { $ref: "#/$defs/Tree" } },
            },
            required: ["tag", "owner", "kids"],
          },
        ],
      },
      Email: { type: "string" },
    },
  });
});

test("two types of one name get a definition each, under names that need no escaping", () => {
  const types = [t.maybe(t.date), t.maybe(t.number), newtype("a/b ~%", t.string), newtype("constructor", t.string)];
  expect(Object.keys(codec(t.tuple(...types)).jsonSchema().$defs)).toEqual(["Maybe", "Maybe2", "a_b_", "constructor2"]);
});

test("a shared part is written once, so the schema grows with the description", () => {
  let type = t.struct({ at: t.date });
  for (let level = 0; level < 40; level++) type = t.struct({ left: type, right: type });
  expect(JSON.stringify(codec(type).jsonSchema()).length).toBeLessThan(10_000);
});

test("a default is shown in its encoding, unless it is a secret", () => {
  expect(codec(t.withDefault(t.bigint, 5n)).jsonSchema().default).toBe("5");
  for (const type of [
    t.withDefault(t.redact(t.string), "hunter2"),
    t.redact(t.struct({ a: t.withDefault(t.string, "hunter2") })),
  ]) {
    expect(JSON.stringify(codec(type).jsonSchema())).not.toContain("hunter2");
  }
});

test("each call gives a schema of its own", () => {
  const { jsonSchema } = codec(t.array(t.date));
  jsonSchema().items.type = "number";
  expect(jsonSchema().items.type).toBe("string");
});

// Ajv generates code.
describe.skipIf(mode === "forbidden")("under Ajv", () => {
  test.each([
    [t.date, ["2024-02-29", "2023-02-29", "2100-02-29", "2024-04-31", "2024-01-01T00:00", "2024-01-01T00:00+01", "x"]],
    [t.bigint, ["0", "-0", "01", "9".repeat(10_000), "9".repeat(10_001), 1]],
    [t.bytes, ["AA==", "AB==", "AA", "A===", "-_-_"]],
    [
      t.set(t.bigint),
      [
        ["1", "2"],
        ["1", "1"],
      ],
    ],
    [t.set(t.date), [["2000-01-01", "2000-01-01"]]],
    [t.record(t.literal("a", "b"), t.number), [{ a: 1 }, { c: 1 }, { a: null }]],
    [t.tuple(t.number, t.optional(t.string)), [[], [1], [1, null], [1, "a"], [1, "a", 2]]],
    [t.struct({ a: t.unknown, b: t.literal(undefined), c: z.string().optional() }), [{}, { b: null }, { c: 1 }]],
  ])("the schema and decode agree: %#", (type, documents) => {
    const accepts = validator(codec(type).jsonSchema());
    for (const json of documents)
      expect([json, accepts(json)]).toEqual([json, codec(type).decode(json).tag === "Right"]);
  });

  test("another library's schema is embedded, with its own references", () => {
    const Folder = z.object({ name: z.string().min(1), inside: z.lazy(() => z.array(Folder)) });
    const accepts = validator(codec(t.struct({ root: Folder, at: t.date })).jsonSchema());
    const holding = (name) => ({ root: { name: "a", inside: [{ name, inside: [] }] }, at: "2000-01-01" });
    expect([accepts(holding("b")), accepts(holding(""))]).toEqual([true, false]);
  });

  test("draft 7 is written for those that ask", () => {
    const schema = codec(t.map(Email, Tree))["~standard"].jsonSchema.input({ target: "draft-07" });
    const accepts = new Ajv(ajvOptions).compile(schema);
    expect(schema.definitions).toHaveProperty("Tree");
    expect([[["a", { tag: "Leaf" }]], [["a", { tag: "Node" }]], [["a"]]].map((json) => accepts(json))).toEqual([
      true,
      false,
      false,
    ]);
  });
});

test("a codec is a Standard Schema that decodes, and a Standard JSON Schema", () => {
  const dates = codec(t.array(t.date));
  const { validate, jsonSchema } = dates["~standard"];
  expect(validate(["1970-01-01"])).toEqual({ value: [new Date(0)] });
  expect(validate([0]).issues[0].path).toEqual([0]);
  expect(jsonSchema.input({ target: "draft-2020-12" })).toEqual(dates.jsonSchema());
  expect(() => jsonSchema.input({ target: "openapi-3.0" })).toThrow('not "openapi-3.0"');
  expect(() => jsonSchema.output({ target: "draft-2020-12" })).toThrow("decoded values are not JSON");
  expect(codec(Tree)["~standard"].jsonSchema.output({ target: "draft-2020-12" })).toEqual(codec(Tree).jsonSchema());
});
