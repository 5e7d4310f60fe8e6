import { runInNewContext } from "node:vm";
import { data, derive, Left, newtype, parse, Right, t } from "bifocal";
import { Decimal } from "decimal.js";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Range } from "../types.js";

const paths = (result) => (result.tag === "Left" ? result.value.map(({ path }) => path) : result);
const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });

describe("structs", () => {
  const User = t.struct({ email: Email, seats: t.withDefault(t.number, 1), seen: t.ignore(t.date) });

  it("have fields to use again", () => {
    const Event = data("Event", { Joined: { ...User.fields, seen: t.boolean } });
    expect(Event({ tag: "Joined", email: "a@b", seen: true })).toEqual({
      tag: "Joined",
      email: "a@b",
      seats: 1,
      seen: true,
    });
  });

  it("keep their fields when the object that they were made from changes", () => {
    const fields = { x: t.number };
    const Point = t.struct(fields);
    fields.y = t.number;
    expect(Object.keys(Point.fields)).toEqual(["x"]);
  });

  it("are made partial with their checks, and without their defaults", () => {
    const Changes = t.partial(User);
    expect(parse(Changes, {})).toStrictEqual(Right({}));
    expect(paths(parse(t.partial(Changes), { email: "a", seats: "1" }))).toEqual([["email"], ["seats"]]);
    expect(derive(Changes).equals({ seen: new Date(0) }, {})).toBe(true);
  });

  it("are made partial whatever their fields are called", () => {
    const Odd = t.partial(t.struct({ ["__proto__"]: t.number, fields: z.string() }));
    expect(paths(parse(Odd, JSON.parse('{ "__proto__": "a", "fields": 1 }')))).toEqual([["__proto__"], ["fields"]]);
  });
});

it("puts a default where a value is missing, and never the same mutable one twice", () => {
  const Post = t.struct({ tags: t.withDefault(t.array(t.string), ["new"]) });
  const [first, second] = [{}, { tags: undefined }].map((input) => parse(Post, input).value);
  expect([first, second]).toEqual([{ tags: ["new"] }, { tags: ["new"] }]);
  expect(first.tags).not.toBe(second.tags);
  expect(paths(parse(Post, { tags: null }))).toEqual([["tags"]]);
});

it("checks the keys of a record", () => {
  const keys = [
    t.literal("a@b", "c@d"),
    Email,
    z.string().includes("@"),
    t.lazy(() => Email),
    t.union(Email, t.literal("x")),
  ];
  for (const key of keys) {
    expect(parse(t.record(key, t.number), { "a@b": 1 })).toEqual(Right({ "a@b": 1 }));
    expect(paths(parse(t.record(key, t.number), { a: 1, "a@b": "1" }))).toEqual([["a"], ["a@b"]]);
  }
  const [Counts] = [t.number].map(t.record);
  expect(parse(Counts, { a: 1 })).toEqual(Right({ a: 1 }));
});

it("describes URLs and bytes", () => {
  const File = t.struct({ at: t.url, body: t.bytes });
  const file = { at: new URL("https://example.com/a"), body: runInNewContext("new Uint8Array([1, 2])") };
  expect(derive(File).equals(parse(File, file).value, { at: new URL(file.at), body: Buffer.from([1, 2]) })).toBe(true);
  expect(paths(parse(File, { at: file.at.href, body: new Int8Array(1) }))).toEqual([["at"], ["body"]]);
});

it("describes instances of a class", () => {
  const options = { as: t.string, to: (amount) => amount.toString(), from: (text) => new Decimal(text) };
  const [nine, ten] = [new Decimal(9), new Decimal(10)];
  expect(parse(t.instance(Decimal), nine).value).toBe(nine);
  expect(parse(t.instance(Decimal, options), "9")).toEqual(
    Left([{ path: [], message: expect.stringContaining("Decimal") }]),
  );
  expect(derive(t.instance(Decimal, options)).compare(nine, ten)).toBe(1);
  expect(derive(t.instance(Decimal, { ...options, compare: (x, y) => x.cmp(y) })).compare(nine, ten)).toBe(-1);
  expect(parse(t.instance(Map), runInNewContext("new Map()")).tag).toBe("Right");
});

it("lets a check name a field", () => {
  const Twice = newtype("Twice", t.struct({ a: t.string, b: t.string }), {
    check: ({ a, b }) => a === b || { path: ["b"], message: "differs" },
  });
  expect(() => Twice({ a: "1", b: "2" })).toThrow("Not a valid Twice: b: differs");
  const Filled = newtype("Filled", t.array(t.string), {
    check: (texts) => texts.flatMap((text, index) => (text ? [] : [{ path: [index], message: "is empty" }])),
  });
  expect(paths(parse(t.struct({ names: Filled }), { names: ["", "a", ""] }))).toEqual([
    ["names", 0],
    ["names", 2],
  ]);
  expect(Filled.is(["a"])).toBe(true);
});

it.each([
  [() => t.partial(Range), "t.partial takes what t.struct gives, not another description"],
  [() => t.partial({ fields: {} }), "t.partial takes what t.struct gives, not an object"],
  [() => t.withDefault(t.number), "t.withDefault takes a value second"],
  [() => t.record(t.number, t.string), "The key of t.record must describe strings, not a number. Use t.map"],
  [() => t.record(t.literal("a", 1), t.string), 'must describe strings, not "a" or 1'],
  [() => t.record(newtype("Id", t.number), t.string), "must describe strings, not a number"],
  [() => t.record(t.string, undefined), "The value of t.record must be a description"],
  [() => t.instance(new Decimal(1)), "t.instance takes a class, not an object"],
  [() => t.instance(() => 1), "not a function with no prototype"],
  [() => t.instance(Decimal, { as: t.string }), "needs as, to and from, and has no to or from"],
  [
    () => t.instance(Decimal, { as: "string", to: String, from: Decimal }),
    "The option as of t.instance(Decimal) must be",
  ],
  [() => t.instance(Decimal, { order: () => 0 }), 'has no "order"'],
])("refuses a bad declaration: %#", (declare, message) => {
  expect(declare).toThrow(TypeError);
  expect(declare).toThrow(message);
});
