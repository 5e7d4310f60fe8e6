import { runInNewContext } from "node:vm";
import { data, derive, HashMap, newtype, optic, Right, t } from "bifocal";
import { codec } from "bifocal/json";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { produce, enableMapSet } from "immer";
import { observable } from "mobx";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { heat, issues, reread, right } from "./support.js";

const Email = newtype("Email", t.string, {
  normalize: (text) => text.toLowerCase(),
  check: (text) => text.includes("@") || "needs an @",
});
const Money = t.instance(Decimal, {
  as: t.string,
  to: (amount) => amount.toString(),
  from: (text) => new Decimal(text),
});

describe("decode", () => {
  test("gives every issue, with its path in the JSON", () => {
    const { decode } = codec(
      t.struct({ id: t.bigint, to: t.set(Email), seen: t.map(t.string, t.date), size: t.number, price: Money }),
    );
    const result = decode({ id: 1, to: ["a@b", "c"], seen: [["a", "soon"], [1, "2024-01-01"], []], price: "x" });
    expect(result.value.map(({ path }) => path)).toEqual([
      ["id"],
      ["to", 1],
      ["seen", 0, 1],
      ["seen", 1, 0],
      ["seen", 2],
      ["size"],
      ["price"],
    ]);
    expect(issues(result)).toContain("id: expected a bigint as decimal text, got a number");
    expect(issues(result)).toContain("to[1]: needs an @");
  });

  test.each([
    ["2024-03-04", "2024-03-04T00:00:00.000Z"],
    ["2024-03-04T09:30Z", "2024-03-04T09:30:00.000Z"],
    ["2024-03-04T09:30:00+05:30", "2024-03-04T04:00:00.000Z"],
    ["2024-03-04T23:30:00-0100", "2024-03-05T00:30:00.000Z"],
    ["2024-03-04t09:30:00.1234567z", "2024-03-04T09:30:00.123Z"],
    ["0099-12-31", "0099-12-31T00:00:00.000Z"],
    ["2000-02-29", "2000-02-29T00:00:00.000Z"],
  ])("reads the date %s", (text, utc) => {
    expect(right(codec(t.date).decode(text)).toISOString()).toBe(utc);
  });

  test.each([
    ["2024-03-04T09:30:00", /no offset/],
    ["2023-02-29", /day that does not exist/],
    ["1900-02-29T00:00:00.000Z", /day that does not exist/],
    ["2024-03-04T24:00:00Z", /time or an offset that does not exist/],
    ["03/04/2024", /ISO 8601/],
    ["2024-03-04\n", /ISO 8601/],
    ["+275760-09-14", /range/],
    [1709544600000, /ISO 8601 text, got a number/],
  ])("says why %j is no date", (text, reason) => {
    expect(issues(codec(t.date).decode(text))).toEqual([expect.stringMatching(reason)]);
  });

  test("writes and reads every time as the engine does", () => {
    const { encode, decode } = codec(t.date);
    const times = fc.oneof(
      fc.date({ noInvalidDate: true }),
      fc.integer({ min: -7e13, max: 3e14 }).map((n) => new Date(n)),
    );
    const property = fc.property(fc.noBias(times), (date) => {
      expect(encode(date)).toBe(date.toISOString());
      expect(decode(date.toISOString())).toEqual(Right(date));
    });
    fc.assert(property, { numRuns: 2000 });
  });

  test.each(["", " 1", "+1", "01", "-0", "0x10", "1e3", "1.0", "1n"])("takes %j for no bigint", (text) => {
    expect(codec(t.bigint).decode(text).tag).toBe("Left");
  });

  test("takes a bigint of 10,000 digits, and no more", () => {
    const { encode, decode } = codec(t.bigint);
    const largest = 10n ** 10_000n - 1n;
    for (const value of [largest, -largest]) expect(decode(encode(value))).toEqual(Right(value));
    for (const value of [largest + 1n, -largest - 1n, 1n << 500_000_000n])
      expect(() => encode(value)).toThrow("10000 digits");
    for (const length of [10_001, 50_000_000]) expect(issues(decode("9".repeat(length)))[0]).toMatch("10000 digits");
  });

  test("refuses what would be lost or could not be encoded again", () => {
    expect(issues(codec(t.set(Email)).decode(["a@b", "A@b"]))).toEqual(["[1]: repeats an earlier member"]);
    expect(
      issues(
        codec(t.map(t.bigint, t.number)).decode([
          ["1", 1],
          ["1", 2],
        ]),
      ),
    ).toEqual(["[1][0]: repeats an earlier key"]);
    expect(codec(t.number).decode(JSON.parse("1e999")).tag).toBe("Left");
    expect(codec(t.unknown).decode({ a: [new Date(0)] }).value[0].path).toEqual(["a", 0]);
    expect(codec(t.struct({ a: t.optional(t.number) })).decode({ a: null }).tag).toBe("Left");
  });

  test("fills in a default, which is a decoded value", () => {
    const { decode } = codec(
      t.struct({ at: t.withDefault(t.date, new Date(5)), tags: t.withDefault(t.set(t.string), new Set()) }),
    );
    expect(decode({})).toEqual(Right({ at: new Date(5), tags: new Set() }));
    expect(right(decode({})).tags).not.toBe(right(decode({})).tags);
    expect(right(decode({ at: "1970-01-01" })).at).toEqual(new Date(0));
  });

  test("checks the keys of a record, and names the field that a check names", () => {
    expect(codec(t.record(Email, t.date)).decode({ "A@b": "1970-01-01" })).toEqual(Right({ "a@b": new Date(0) }));
    expect(codec(t.record(Email, t.date)).decode({ ab: "1970-01-01" }).value[0].path).toEqual(["ab"]);
    const Period = newtype("Period", t.struct({ from: t.date, until: t.date }), {
      check: ({ from, until }) => from < until || { path: ["until"], message: "is too early" },
    });
    expect(issues(codec(Period).decode({ from: "2000-01-02", until: "2000-01-01" }))).toEqual(["until: is too early"]);
  });

  test("runs a check once, cold or hot, when another part is wrong", () => {
    let checks = 0;
    const Counted = newtype("Counted", t.date, { check: () => ++checks > 0 });
    const pairs = codec(t.tuple(Counted, t.bigint));
    for (let round = 0; round < 2; round++) {
      checks = 0;
      expect(pairs.decode(["2000-01-01", "x"]).tag).toBe("Left");
      expect(checks).toBe(1);
      heat(pairs, [new Date(0), 1n]);
    }
  });

  test("takes __proto__ as data", () => {
    const json = JSON.parse('{ "__proto__": { "isAdmin": "1" } }');
    const inner = t.record(t.bigint);
    for (const type of [t.record(inner), t.struct({ ["__proto__"]: t.optional(inner) }), t.unknown]) {
      const { encode, decode } = heat(codec(type), right(codec(type).decode(json)));
      const value = right(decode(json));
      expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
      expect(JSON.stringify(encode(value))).toBe(JSON.stringify(json));
    }
  });

  test("never throws, whatever it is given", () => {
    const cyclic = [];
    cyclic.push(cyclic);
    const hostile = new Proxy({}, { get: () => raise(), ownKeys: () => raise(), getPrototypeOf: () => raise() });
    const Nest = t.array(t.lazy(() => Nest));
    for (const type of [Nest, t.unknown, t.regexp, t.map(t.date, t.unknown), t.record(t.url), Money]) {
      for (const json of [cyclic, hostile, undefined, Symbol(), () => 0])
        expect(codec(type).decode(json).tag).toBe("Left");
    }
  });
});

function raise(): never {
  throw new Error("hostile");
}

describe("encode", () => {
  const Line = data("Line", { Item: { price: t.number, at: t.date, extra: t.unknown }, Gift: {} });
  const Order = t.struct({ lines: t.map(t.string, Line), pair: t.optional(t.tuple(t.string, t.string)) });
  const order = (fields) => ({
    lines: new Map([["a", Line.Item({ price: 1, at: new Date(0), extra: 1, ...fields })]]),
  });

  test.each([
    [order({ price: NaN }), "lines[0][1].price: is NaN or an infinity"],
    [order({ price: -Infinity }), "lines[0][1].price: is NaN or an infinity"],
    [order({ at: new Date(NaN) }), "lines[0][1].at: is an invalid Date"],
    [order({ extra: { a: [new Map()] } }), "lines[0][1].extra.a[0]: is an instance of Map"],
    [order({ extra: { a: undefined } }), "lines[0][1].extra.a: is undefined"],
    [order({ extra: [1n] }), "lines[0][1].extra[0]: is a bigint"],
    [order({ at: "2024-01-01" }), "lines[0][1].at: expected a Date, got a string"],
    [{ lines: new Map([["a", { tag: "Other" }]]) }, 'lines[0][1].tag: expected "Item" or "Gift"'],
    [{ lines: new Map(), pair: ["a"] }, "pair: is a tuple of the wrong length"],
    [null, "the value: expected an object, got null"],
  ])("names the path of what it cannot encode, cold and hot: %#", (value, message) => {
    const orders = codec(t.struct(Order.fields));
    for (let round = 0; round < 2; round++) {
      expect(() => orders.encode(value)).toThrow(TypeError);
      expect(() => orders.encode(value)).toThrow(`Cannot encode ${message}`);
      heat(orders, order({}));
    }
  });

  test("refuses a key that its record would not decode, cold and hot", () => {
    const prices = codec(t.record(t.literal("EUR"), t.bigint));
    for (let round = 0; round < 2; round++) {
      expect(() => prices.encode({ EUR: 1n, GBP: 2n })).toThrow(
        'Cannot encode GBP: is not a valid key: expected "EUR"',
      );
      heat(prices, { EUR: 1n });
    }
  });

  test("refuses a cycle by name", () => {
    class Box {
      content = [];
    }
    const Node = t.struct({ next: t.optional(t.lazy(() => Node)) });
    const Boxes = t.instance(Box, {
      as: t.array(t.lazy(() => Boxes)),
      to: (box) => [...box.content],
      from: () => new Box(),
    });
    const [node, box] = [{}, new Box()];
    node.next = node;
    box.content.push(box);
    expect(() => heat(codec(Node), {}).encode(node)).toThrow("Cannot encode next: is a cycle");
    expect(() => codec(t.unknown).encode(node)).toThrow("Cannot encode next: is a cycle");
    expect(() => codec(Boxes).encode(box)).toThrow("is a cycle");
    expect(() => codec(Node).diff({}, node)).toThrow("is a cycle");
  });

  test("leaves out undeclared fields, and shares no object with the value", () => {
    const value = { tags: ["a"], extra: { deep: [] }, password: "x" };
    const json = codec(t.struct({ tags: t.array(t.string), extra: t.unknown })).encode(value);
    expect(json).toEqual({ tags: ["a"], extra: { deep: [] } });
    expect(json.tags).not.toBe(value.tags);
    expect(json.extra.deep).not.toBe(value.extra.deep);
  });

  test("reads other realms, drafts, observables, classes and hash maps", () => {
    const type = () => t.struct({ seen: t.map(t.string, t.date) });
    const plain = { seen: new Map([["a", new Date(0)]]) };
    const json = { seen: [["a", "1970-01-01T00:00:00.000Z"]] };
    class Lazy {
      get seen() {
        return new HashMap(derive(t.string), plain.seen);
      }
    }
    enableMapSet();
    for (const { encode } of [codec(type()), heat(codec(type()), plain)]) {
      expect(encode(runInNewContext("({ seen: new Map([['a', new Date(0)]]) })"))).toEqual(json);
      expect(encode(observable(plain))).toEqual(json);
      expect(encode(new Lazy())).toEqual(json);
      produce(plain, (draft) => void expect(encode(draft)).toEqual(json));
    }
  });
});

describe("another library's schema", () => {
  test("checks its part, with paths", () => {
    const users = codec(t.struct({ user: z.object({ age: z.number().min(0) }), at: t.date }));
    const value = { user: { age: 1 }, at: new Date(0) };
    expect(users.decode(reread(users.encode(value)))).toEqual(Right(value));
    expect(users.decode({ user: { age: -1 }, at: "1970-01-01" }).value[0].path).toEqual(["user", "age"]);
  });

  test("is not encoded if it would not come back", () => {
    expect(() => codec(z.number().transform((n) => n * 100)).encode(150)).toThrow("would be changed by its zod schema");
    expect(() => codec(z.string().transform(Number)).encode(1)).toThrow("its zod schema refuses it");
    expect(() => codec(z.coerce.date()).encode(new Date(0))).toThrow("is an instance of Date");
  });
});

describe("a secret", () => {
  const secret = "hunter2";
  const Pin = newtype("Pin", t.string, { redact: true, check: (text) => BigInt(text) > 0n });
  const Key = newtype("Key", t.string, { redact: true });
  const Loud = t.instance(Decimal, { as: t.redact(t.string), to: String, from: (text) => new Decimal(text) });
  const Login = newtype("Login", t.struct({ at: t.date, key: Key }), { check: ({ key }) => `bad ${key}` });

  test("is encoded, being data", () => {
    expect(codec(t.redact(t.record(Key))).encode({ a: secret })).toEqual({ a: secret });
  });

  test.each([
    ["a check that throws", Pin, secret],
    ["a literal", t.redact(t.literal("a", 1n)), secret],
    ["a redacted record's key", t.redact(t.record(t.date)), { [secret]: 1 }],
    ["a redacted key", t.record(Key, t.date), { [secret]: 1 }],
    ["a redacted instance", t.redact(Money), secret],
    ["an instance's redacted stand-in", Loud, secret],
    ["an outer check", Login, { at: "2000-01-01", key: secret }],
    ["a RegExp", t.redact(t.regexp), { source: `(${secret}`, flags: "" }],
    ["an unknown value", t.redact(t.unknown), { [secret]: NaN }],
  ])("is in no issue of %s", (_, type, json) => {
    const result = codec(t.array(type)).decode([json]);
    expect(result.tag).toBe("Left");
    expect(JSON.stringify(result)).not.toContain(secret);
  });

  test("is in no error of encode", () => {
    for (const type of [t.redact(t.record(t.number)), t.record(Key, t.number), t.redact(t.unknown)]) {
      expect(() => codec(t.struct({ keys: type })).encode({ keys: { [secret]: NaN } })).toThrow(
        /^Cannot encode keys: is NaN/,
      );
    }
  });
});

test("the prism goes from JSON to the type, and composes", () => {
  const { prism } = codec(t.struct({ total: t.bigint }));
  expect(prism.preview({ total: "1" })).toEqual({ total: 1n });
  expect(prism.preview({ total: 1 })).toBeUndefined();
  expect(prism.review({ total: 2n })).toEqual({ total: "2" });
  const totals = optic().each().compose(prism).prop("total");
  expect(totals.modify([{ total: "1" }, "other"], (total) => total + 1n)).toEqual([{ total: "2" }, "other"]);
});

test("a codec has no parse, and takes only a description", () => {
  expect("parse" in codec(t.date)).toBe(false);
  expect(() => codec({ id: t.bigint })).toThrow("The argument of codec must be a description");
});
