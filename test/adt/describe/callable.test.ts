import { inspect } from "node:util";
import { data, derive, newtype, parse, ParseError, Right, t } from "bifocal";
import { patterns } from "bifocal/pattern";
import { companion, genericCompanion } from "bifocal/runtime";
import { describe, expect, it, vi } from "vitest";
import * as released from "../../codegen/fixtures/released/0.1.0/model.derived.js";
import { Expr, Password } from "../types.js";

it.each([
  ["Expr", Expr, { tag: "Num", value: 1, extra: 0 }, { tag: "Num", value: 1 }],
  ["Password", Password, " abcdef ", "abcdef"],
  ["Expr", released.Expr, { tag: "Num", value: 1, extra: 0 }, { tag: "Num", value: 1 }],
  ["Remote", released.Remote(t.string, Password), { tag: "Done", value: " abcdef" }, { tag: "Done", value: "abcdef" }],
])("calling %s is its assert", (name, type, input, value) => {
  for (const assert of [type, type.assert]) {
    expect([input].map(assert)).toStrictEqual([value]);
    expect(() => assert(5)).toThrow(ParseError);
    expect(() => assert(5)).toThrow(`Not a valid ${name}: expected`);
  }
  expect(type.name).toBe(name);
});

it("keeps its members as an object has them", () => {
  const members = ["match", "is", "prisms", "tags", "parse", "~shape", "~standard"];
  expect(Object.keys(Expr)).toEqual([...Expr.tags, ...members]);
  expect(Object.keys(Password)).toEqual([
    "parse",
    "make",
    "is",
    "unwrap",
    "prism",
    "lens",
    "lift",
    ...members.slice(5),
  ]);
  expect([Expr, Password, released.Expr, released.Remote].every(Object.isFrozen)).toBe(true);
  const extended = { ...Expr, zero: Expr.Num(0) };
  expect(parse(extended, extended.Num(1))).toEqual(Right({ tag: "Num", value: 1 }));
});

const names = [
  "Z",
  "length",
  "name",
  "assert",
  "call",
  "apply",
  "bind",
  "prototype",
  "arguments",
  "caller",
  "toString",
];

describe.each(["value", "nothing"])("a variant named as a function's member, which takes %s", (takes) => {
  const fields = takes === "value" ? { value: t.number } : {};
  const declared = data("T", Object.fromEntries(names.map((name) => [name, fields])));
  const members = { discriminant: "tag", cases: names.map((name) => [name, takes]) };

  it.each([
    ["data", declared],
    ["a companion", companion("T", declared["~shape"], members)],
    ["a generic companion", genericCompanion("T", (_) => declared["~shape"], members)],
  ])("keeps working in %s", (kind, type) => {
    const built = names.map((name) => (takes === "value" ? type[name](1) : type[name]));
    expect(built).toStrictEqual(names.map((tag) => (takes === "value" ? { tag, value: 1 } : { tag })));
    expect(Object.keys(type).slice(0, names.length)).toEqual(names);
    const description = kind === "a generic companion" ? type(t.number) : type;
    expect(built.map((value) => description(value))).toStrictEqual(built);
    expect(() => description({ tag: "none" })).toThrow(ParseError);
  });
});

it("lets its members be bound", () => {
  expect(Expr.parse.bind(Expr)(1).tag).toBe("Left");
  const Statement = data("Statement", { assert: { value: t.boolean } });
  expect(Statement.assert.bind(undefined)(true)).toEqual({ tag: "assert", value: true });
  expect(Statement.assert.bind(Statement, false)()).toEqual({ tag: "assert", value: false });
});

it.each([
  [() => t.lazy(Expr), "t.lazy takes a function, as in t.lazy(() => Tree), not a description"],
  [() => data("T", Expr), "T takes an object of variants, not one description"],
  [() => data("T", { A: Password }), "T.A takes an object of fields, such as { value: t.number }, not one description"],
  [() => t.struct(t.struct({})), "To reuse a struct, give its .fields"],
  [() => t.instance(Password), "t.instance takes a class, not a description"],
])("is not taken for another function: %#", (declare, message) => {
  expect(declare).toThrow(message);
});

it("shows no secret in what it throws", () => {
  const Pin = t.redact(t.literal("0000"));
  const Card = data("Card", { Chip: { pin: Pin, password: Password } });
  const Code = newtype("Code", t.struct({ pin: t.redact(t.string) }), { check: ({ pin }) => BigInt(pin) > 0n });
  const attempts = [
    () => Card({ tag: "Chip", pin: "s3cr", password: "s3cr" }),
    () => Password("s3cr"),
    () => Password.lens.set(Password("abcdef"), "s3cr"),
    () => Password.lift({ empty: "s3cr" }),
    () => Code({ pin: "s3cr" }),
    () => Code.lens.prop("pin").set(Code({ pin: "1" }), "s3cr"),
  ];
  for (const attempt of attempts) {
    expect(attempt).toThrow(
      expect.toSatisfy(
        (error) =>
          error instanceof ParseError && !inspect({ ...error, text: error.message }, { depth: 9 }).includes("s3cr"),
      ),
    );
  }
});

it("works with the descriptions of a second copy of the package", async () => {
  vi.resetModules();
  const other = await import("bifocal");
  expect(other.t).not.toBe(t);
  const Name = other.newtype("Name", t.string, { normalize: (text) => text.trim() });
  const User = other.t.struct({ name: Name, seats: other.t.withDefault(t.number, 1) });
  const Event = data("Event", { Joined: User.fields, Changed: { value: t.partial(User) } });
  expect(Event({ tag: "Joined", name: " a " })).toEqual({ tag: "Joined", name: "a", seats: 1 });
  expect(other.parse(Event, { tag: "Changed", value: {} })).toEqual(Right(Event.Changed({})));
  expect(derive(other.t.record(Name, Password)).show({ a: "abcdef" })).not.toContain("abcdef");
  expect(patterns(other.data("Light", { On: {} })).On).toEqual({ tag: "On" });
  expect(() => t.lazy(Name)).toThrow("not a description");
});
