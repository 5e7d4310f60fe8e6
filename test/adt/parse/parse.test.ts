import { data, derive, formatIssue, newtype, parse, Right, t } from "bifocal";
import { arbitrary } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describe as fromShape } from "../../../src/adt/describe/describe.js";
import { deep, Everything, Expr, Json, List, nest, Password } from "../types.js";

const issues = (description, input) => {
  const result = parse(description, input);
  return result.tag === "Left" ? result.value.map(formatIssue) : [];
};

it("gives back every value of a type", () => {
  const { equals } = derive(Everything);
  fc.assert(
    fc.property(arbitrary(Everything), (value) => {
      const result = parse(Everything, value);
      return result.tag === "Right" && equals(result.value, value);
    }),
  );
});

it("reports every issue with its path", () => {
  const input = { tag: "Call", args: [Expr.Hole, { tag: "Num", value: "1" }, { tag: "Sub" }, 4], fallback: null };
  expect(Expr.parse(input).value).toEqual([
    { path: ["name"], message: "is missing" },
    { path: ["args", 1, "value"], message: "expected a number, got a string" },
    { path: ["args", 2, "tag"], message: 'expected "Num", "Add", "Call" or "Hole", got "Sub"' },
    { path: ["args", 3], message: "expected Expr, got a number" },
    { path: ["fallback"], message: "expected Expr, got null" },
  ]);
});

it.each([
  [t.boolean, 0, "expected a boolean, got a number"],
  [t.bigint, 1, "expected a bigint, got a number"],
  [t.date, "2020-01-01", "expected a Date, got a string"],
  [t.regexp, {}, "expected a RegExp, got an object"],
  [t.literal("a", 1), "1", 'expected "a" or 1, got "1"'],
  [t.tuple(t.number, t.string), [1], "expected an array of length 2, got one of length 1"],
  [t.tuple(t.number, t.string), [1, 2], "[1]: expected a string, got a number"],
  [t.struct({}), [], "expected an object, got an array"],
  [t.record(t.number), new Map(), "expected an object, got a Map"],
  [t.record(t.number), { "a b": null }, '["a b"]: expected a number, got null'],
  [t.set(t.number), new Set([1, "2"]), "[1]: expected a number, got a string"],
  [t.map(t.string, t.number), new Map([[1, 1]]), "[0].key: expected a string, got a number"],
  [
    t.map(Password, t.number),
    new Map([
      ["abcdef", 1],
      ["abcdef ", 2],
    ]),
    "[1].key: repeats an earlier key once normalized",
  ],
  [t.nullable(t.number), undefined, "expected a number, got undefined"],
  [t.union(t.number, t.array(t.string), t.literal(null)), true, "expected a number, an array or null, got a boolean"],
  [t.union(t.number, t.array(t.string)), [1], "[0]: expected a string, got a number"],
  [t.struct({ constructor: t.unknown, toString: t.string }), {}, "toString: is missing"],
])("says what is wrong: %#", (description, input, message) => {
  expect(issues(description, input)).toEqual([message]);
});

it("copies only the declared fields, and leaves its input alone", () => {
  const Type = t.struct({ a: t.array(Password), b: t.optional(t.number), c: t.optional(t.number) });
  const input = Object.freeze({ a: Object.freeze([" abcdef "]), c: undefined, extra: 1 });
  expect(parse(Type, input)).toStrictEqual(Right({ a: ["abcdef"], c: undefined }));
});

it("keeps __proto__ as data", () => {
  const { value } = parse(Json, JSON.parse('{"__proto__":{"x":1}}'));
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  expect(Object.keys(value)).toEqual(["__proto__"]);
});

it("reads the forms that only generated types have", () => {
  const [number, string] = [{ kind: "number" }, { kind: "string" }];
  const spread = fromShape({ kind: "tuple", slots: [string], rest: number, trailing: [string] });
  expect([["a", "z"], ["a", 1, 2, "z"], ["a", 1], ["a"]].map((input) => issues(spread, input))).toEqual([
    [],
    [],
    ["[1]: expected a string, got a number"],
    ["expected an array of length at least 2, got one of length 1"],
  ]);
  const indexed = fromShape({ kind: "struct", fields: [{ name: "id", shape: string }], rest: number });
  expect(issues(indexed, { id: "a", x: 1, y: "2" })).toEqual(["y: expected a number, got a string"]);
  const bytes = fromShape({ kind: "typedArray", name: "Uint8Array" });
  expect([new Uint8Array(), new Int8Array()].map((input) => parse(bytes, input).tag)).toEqual(["Right", "Left"]);
});

describe("a union", () => {
  it("loses no field to an earlier, smaller member", () => {
    const Point = t.union(t.struct({ x: t.number }), t.struct({ x: t.number, y: t.number }));
    expect(parse(Point, { x: 1, y: 2 })).toEqual(Right({ x: 1, y: 2 }));
  });

  it("reports the member that the value was meant for", () => {
    const Shape = t.union(
      t.struct({ kind: t.literal("a"), x: t.number }),
      t.struct({ kind: t.literal("b"), y: t.number }),
    );
    expect(issues(Shape, { kind: "b" })).toEqual(["y: is missing"]);
    expect(issues(Shape, { kind: "c" })).toEqual(['kind: expected "a" or "b", got a string']);
    expect(issues(t.union(Shape, Expr), {})).toEqual([
      'expected kind to be "a" or "b", or tag to be "Num", "Add", "Call" or "Hole"',
    ]);
  });

  it("may list itself", () => {
    const Loop = t.union(
      t.lazy(() => Loop),
      t.string,
    );
    expect([issues(Loop, "a"), issues(Loop, 1)]).toEqual([[], ["expected a string, got a number"]]);
  });

  it("visits a value a bounded number of times, though every level backtracks", () => {
    let checks = 0;
    const Mark = (wanted) => newtype("Mark", t.number, { check: (mark) => (checks++, mark === wanted) });
    const next = t.optional(t.lazy(() => Chain));
    const Chain = t.union(t.struct({ next, mark: Mark(1) }), t.struct({ next, mark: Mark(2) }));
    expect(
      parse(
        Chain,
        nest(5000, undefined, (inner) => ({ next: inner, mark: 2 })),
      ).tag,
    ).toBe("Right");
    expect(checks).toBeLessThanOrEqual(2 * 5000 + 2);
  });
});

describe("hostile data", () => {
  it("never makes it throw", () => {
    const anything = fc.anything({
      withMap: true,
      withSet: true,
      withBigInt: true,
      withNullPrototype: true,
      withSparseArray: true,
      withTypedArray: true,
      withBoxedValues: true,
    });
    const parts = [Everything, Expr, Json, t.map(Json, t.set(Expr)), Password];
    fc.assert(fc.property(fc.constantFrom(...parts), anything, (part, input) => Array.isArray(issues(part, input))));
  });

  it("may be cyclic, and may be shared", () => {
    const loop = { tag: "Add", left: Expr.Hole, right: Expr.Hole };
    expect(issues(t.array(Expr), [loop, loop])).toEqual([]);
    loop.right = loop;
    expect(issues(Expr, loop)).toEqual(["right.right: is a cycle: the value holds itself"]);
    const Unfolding = (a) => t.struct({ right: t.lazy(() => Unfolding(a)) });
    expect(issues(Unfolding(t.number), loop)).toEqual(["right.right: is a cycle: the value holds itself"]);
  });

  it("may share a value at each of a hundred levels", () => {
    const double = (inner) => Expr.Add({ left: inner, right: inner });
    expect(Expr.parse(nest(100, Expr.Hole, double)).tag).toBe("Right");
    expect(Expr.parse(nest(100, 0, double)).tag).toBe("Left");
    expect(Expr.parse(nest(3, 0, double)).value).toHaveLength(8);
  });

  it("may throw when read", () => {
    const input = {
      get a() {
        throw new Error("no");
      },
    };
    expect(issues(t.struct({ a: t.number, b: t.number }), input)).toEqual(["a: reading it threw: no", "b: is missing"]);
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const part of [Expr, Json, t.array(t.number), t.number, Password]) expect(parse(part, proxy).tag).toBe("Left");
    expect(parse(t.unknown, proxy).tag).toBe("Right");
  });

  it(`may be ${deep} deep`, () => {
    const Numbers = List(t.number);
    let { value } = Numbers.parse(nest(deep, Numbers.Nil, (tail) => Numbers.Cons({ head: 1, tail })));
    let length = 0;
    for (; value.tag === "Cons"; value = value.tail) length++;
    expect(length).toBe(deep);
  });

  it("may have an issue at each of 30,000 levels", () => {
    const Numbers = List(t.number);
    const { value } = Numbers.parse(nest(3e4, Numbers.Nil, (tail) => ({ tag: "Cons", head: "1", tail })));
    expect(value).toHaveLength(3e4);
    expect(value.at(-1).path).toEqual([...Array(3e4 - 1).fill("tail"), "head"]);
    expect(formatIssue(value.at(-1))).toMatch(/^tail.{90,100} …29960 more… .*head: expected a number, got a string$/);
  });
});

it.each([
  [Password, "s3cr"],
  [t.union(t.literal("none"), Password), "s3cr"],
  [t.union(t.struct({ key: t.literal("none") }), t.struct({ key: Password })), { key: "s3cr" }],
  [t.redact(t.literal("a")), "s3cr"],
  [t.redact(t.record(t.number)), { s3cr: "x" }],
  [t.redact(data("T", { A: {} })), { tag: "s3cr" }],
  [t.array(Password), "s3cr"],
  [newtype("Key", t.string, { redact: true, check: (text) => BigInt(text) > 0 }), "s3cr"],
  [newtype("Outer", Password, { check: (text) => BigInt(text) > 0 }), "s3cr3t"],
  [newtype("Key", t.string, { redact: true, check: (text) => `${text} is too weak` }), "s3cr"],
])("never shows a redacted value: %#", (description, input) => {
  const result = parse(description, input);
  expect(result.tag).toBe("Left");
  expect(JSON.stringify(result)).not.toContain("s3cr");
});
