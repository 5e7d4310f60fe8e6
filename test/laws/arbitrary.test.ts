import { data, descendants, newtype, parse, t } from "bifocal";
import { arbitrary } from "bifocal/laws";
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
