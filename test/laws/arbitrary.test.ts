import { data, descendants, newtype, parse, t } from "bifocal";
import { arbitrary } from "bifocal/laws";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { describe as fromShape } from "../../src/adt/describe/describe.js";
import { Expr, Json, List, Password, Tree } from "../adt/types.js";

const shrunk = (description, holds) => fc.check(fc.property(arbitrary(description), holds)).counterexample[0];

it("reaches every variant, and optional fields in all three states", () => {
  const values = fc.sample(arbitrary(Expr), 300);
  expect(new Set(values.map(({ tag }) => tag))).toEqual(new Set(Expr.tags));
  const states = values.filter(Expr.is.Call).map((call) => ("fallback" in call ? typeof call.fallback : "missing"));
  expect(new Set(states)).toEqual(new Set(["object", "undefined", "missing"]));
});

it("makes only values of the type", () => {
  const [number, bytes] = [{ kind: "number" }, { kind: "typedArray", name: "BigInt64Array" }];
  const generated = [
    { kind: "tuple", slots: [bytes], rest: number, trailing: [{ kind: "string" }] },
    { kind: "tuple", slots: [number, { kind: "optional", inner: number }] },
    { kind: "struct", fields: [{ name: "a", shape: bytes }], rest: number },
  ];
  for (const description of [Tree, Json, ...generated.map(fromShape)]) {
    fc.assert(fc.property(arbitrary(description), (value) => parse(description, value).tag === "Right"));
  }
  fc.assert(fc.property(arbitrary(Password), Password.is));
});

it("shrinks", () => {
  expect(shrunk(Expr, (e) => e.tag !== "Add")).toEqual(Expr.Add({ left: Expr.Num(0), right: Expr.Num(0) }));
  expect(shrunk(t.array(t.number), (all) => all.length < 2)).toEqual([0, 0]);
  expect(shrunk(newtype("Big", t.number, { check: (n) => Number.isInteger(n) && n > 5 }), () => false)).toBe(6);
  const Chain = data("Chain", (self) => ({ Link: { value: self }, End: {} }));
  expect(shrunk(Chain, (chain) => chain.tag === "End")).toEqual(Chain.Link(Chain.End));
});

it("keeps to its depth", () => {
  const Flags = List(t.boolean);
  const lengths = fc
    .sample(arbitrary(Flags, { maxDepth: 2 }), 200)
    .map((list) => descendants(Flags).toArray(list).length);
  expect(new Set(lengths)).toEqual(new Set([1, 2, 3]));
  expect(() => arbitrary(Flags, { maxDepth: -1 })).toThrow("maxDepth must be a count");
});

it("asks for values that it cannot make, and parses those that it is given", () => {
  const Email = newtype("Email", t.string, {
    normalize: (text) => text.toUpperCase(),
    check: (text) => text.endsWith("@EXAMPLE.COM"),
  });
  const uuid = z.uuid();
  const User = t.struct({ email: Email, id: uuid });
  expect(() => fc.sample(arbitrary(Email))).toThrow("in a row were not Email: give fitting ones in overrides");
  expect(() => arbitrary(User)).toThrow("cannot tell what a zod schema takes");
  const overrides = [
    [Email, fc.constantFrom("a@example.com", "bad")],
    [uuid, fc.uuid()],
  ];
  expect(new Set(fc.sample(arbitrary(User, { overrides })).map(({ email }) => email))).toEqual(
    new Set(["A@EXAMPLE.COM"]),
  );
});

it("names a type with no finite value", () => {
  expect(() => arbitrary(data("Stream", (self) => ({ Next: { value: self } })))).toThrow("no finite value of Stream");
});

it("makes URLs, bytes, defaults, typed keys, templates and references", () => {
  const template = { kind: "template", texts: ["data-", ""], holes: ["number"] };
  const Everything = t.struct({
    url: t.url,
    bytes: t.bytes,
    size: t.withDefault(t.optional(t.number), 1),
    prices: t.record(t.literal("EUR", "USD"), t.number),
    template: fromShape(template),
    callback: fromShape({ kind: "reference", typeOf: "function" }),
  });
  fc.assert(
    fc.property(arbitrary(Everything), (value) => {
      expect(parse(Everything, value).tag).toBe("Right");
      expect(value.size).toBeTypeOf("number");
      expect(["EUR", "USD"]).toEqual(expect.arrayContaining(Object.keys(value.prices)));
    }),
    { numRuns: 30 },
  );
});

it("makes an instance from the plain values that its class takes, or asks for some", () => {
  const Money = t.instance(Decimal, { as: t.string, to: String, from: (text) => new Decimal(text) });
  expect(fc.sample(arbitrary(Money), 20).every(Decimal.isDecimal)).toBe(true);
  const Bare = t.instance(Decimal);
  expect(() => arbitrary(Bare)).toThrow("how to make a Decimal");
  const one = new Decimal(1);
  expect(fc.sample(arbitrary(Bare, { overrides: [[Bare, fc.constant(one)]] }), 1)).toEqual([one]);
});

it("ends on a generic type that applies itself", () => {
  const Fork = (side) => t.struct({ left: side(t.lazy(() => Fork(side))), right: side(t.lazy(() => Fork(side))) });
  expect(fc.sample(arbitrary(Fork(t.optional)), 5)).toHaveLength(5);
  expect(() => arbitrary(Fork((side) => side))).toThrow("no finite value");
});
