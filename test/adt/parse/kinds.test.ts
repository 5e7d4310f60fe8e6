import { runInNewContext } from "node:vm";
import { formatIssue, newtype, parse, ParseError, Right, t } from "bifocal";
import { produce, enableMapSet } from "immer";
import { observable } from "mobx";
import { describe, expect, it } from "vitest";
import { reactive } from "vue";
import { describe as fromShape } from "../../../src/adt/describe/describe.js";
import { hotWork } from "../../../src/adt/parse/parser.js";
import { growthOf } from "../../support/steps.js";
import { nest } from "../types.js";

/** What `parse` gives, which must be the same once the description is hot. */
function parsed(description, input) {
  const cold = parse(description, input);
  for (let call = 0; call < hotWork; call++) description["~standard"].validate(0);
  expect(parse(description, input)).toStrictEqual(cold);
  return cold;
}

const issues = (description, input) => parsed(description, input).value.map(formatIssue);

describe("values from elsewhere", () => {
  const State = t.struct({
    at: t.date,
    tags: t.set(t.string),
    rows: t.array(t.record(t.number)),
    byId: t.map(t.number, t.regexp),
  });
  const source = '({ at: new Date(0), tags: new Set(["a"]), rows: [{ n: 1 }], byId: new Map([[1, /a/]]) })';
  const make = () => ({ at: new Date(0), tags: new Set(["a"]), rows: [{ n: 1 }], byId: new Map([[1, /a/]]) });

  it.each([
    ["another realm", () => runInNewContext(source)],
    ["Vue", () => reactive(make())],
    ["MobX", () => observable(make())],
  ])("are copied into plain ones: %s", (_, input) => {
    const { value } = parsed(State, input());
    expect(value).toEqual(make());
    const classes = [value, value.tags, value.rows, value.byId].map(({ constructor }) => constructor);
    expect(classes).toEqual([Object, Set, Array, Map]);
  });

  it("outlive the Immer draft that they came from", () => {
    enableMapSet();
    let result;
    produce(make(), (draft) => void (result = parsed(State, draft)));
    expect(result).toEqual(Right(make()));
  });

  it("may be a proxy that throws on the keys that it lacks", () => {
    const strict = new Proxy({ a: 1 }, { get: (target, key) => target[key] ?? BigInt(key) });
    expect(parsed(t.struct({ b: t.optional(t.number), a: t.number }), strict)).toStrictEqual(Right({ a: 1 }));
    expect(issues(t.struct({ b: t.number }), strict)).toEqual(["b: is missing"]);
  });
});

describe("a record", () => {
  class Sealed {
    #entries = new Map([["a", "1"]]);
    get(key) {
      return this.#entries.get(key);
    }
  }
  const holders = [
    new URLSearchParams("a=1"),
    new Headers({ a: "1" }),
    new FormData(),
    new URL("https://example.com"),
    new Error("a"),
    new WeakMap(),
    new ArrayBuffer(1),
    new Blob(["a"]),
    Object(1),
    ["a"].values(),
    new Sealed(),
  ];

  it.each(holders.map((holder) => [holder.constructor.name, holder]))(
    "is not a %s, whose keys say nothing",
    (_, holder) => {
      expect(issues(t.record(t.string), holder)).toEqual([expect.stringMatching(/^expected an object/)]);
      expect(parsed(t.union(t.number, t.record(t.string)), holder).tag).toBe("Left");
    },
  );

  it("may have no prototype, or one of its own", () => {
    for (const prototype of [null, Object.create({})]) {
      const input = Object.assign(Object.create(prototype), { a: "1" });
      expect(parsed(t.record(t.string), input)).toStrictEqual(Right({ a: "1" }));
    }
  });

  it("has its keys checked and normalized", () => {
    const Code = newtype("Code", t.string, {
      normalize: (text) => text.toLowerCase(),
      check: (text) => text.length > 2 || "is short",
    });
    const Prices = t.record(Code, t.number);
    expect(Object.keys(parsed(Prices, { EUR: 1, __PROTO__: 2 }).value)).toEqual(["eur", "__proto__"]);
    expect(issues(Prices, { EUR: 1, eur: 2, x: "3" })).toEqual([
      "eur: repeats an earlier key once normalized",
      "x: is not a valid key: is short",
      "x: expected a number, got a string",
    ]);
  });
});

it("gives each result a default of its own, which it does not check or transform again", () => {
  const Doubled = newtype("Doubled", t.number, { normalize: (n) => 2 * n });
  const Settings = t.struct({
    size: t.withDefault(Doubled, 2),
    seen: t.withDefault(t.map(t.string, t.array(t.date)), new Map([["a", [new Date(0)]]])),
  });
  parse(Settings, {}).value.seen.get("a")[0].setTime(1);
  expect(parsed(Settings, {})).toEqual(Right({ size: 2, seen: new Map([["a", [new Date(0)]]]) }));
  expect(parsed(t.union(t.string, t.withDefault(t.number, 1)), undefined)).toEqual(Right(1));
});

it.each([
  [[], []],
  [{ message: "no" }, ["no"]],
  [
    ["no", { path: ["a", 0], message: "nor this" }],
    ["no", "a[0]: nor this"],
  ],
  [{ path: ["a"] }, ["a: is not a valid Odd"]],
  [{ path: [{}], message: "no" }, ["no"]],
  [[true], ["is not a valid Odd"]],
  [1, ["is not a valid Odd"]],
  [undefined, ["is not a valid Odd"]],
])("reads the verdict %j", (verdict, expected) => {
  const Odd = newtype("Odd", t.array(t.number), { check: () => verdict });
  expect(issues(Odd, [])).toEqual(expected);
});

it("refuses the promise of an async check, and leaves no rejection unhandled", () => {
  const Late = newtype("Late", t.string, { check: () => Promise.reject(new Error("late")) });
  expect(issues(Late, "a")).toEqual(["is not a valid Late"]);
});

it("checks the newtype under a wrapper again once the value is normalized", () => {
  const Filled = newtype("Filled", t.string, { check: (text) => text !== "" || "is empty" });
  expect(issues(newtype("Name", t.ignore(Filled), { normalize: (text) => text.trim() }), " ")).toEqual(["is empty"]);
});

describe("the kinds of generated types", () => {
  const [number, string] = [t.number["~shape"], t.string["~shape"]];

  it("check a template, as a value and as a key", () => {
    const id = { kind: "template", texts: ["user_", ""], holes: ["number"] };
    expect(issues(fromShape({ kind: "record", key: id, element: id }), { user_1: "user_x", x: "user_2" })).toEqual([
      "user_1: expected a string of the form `user_${number}`, got a string",
      "x: is not a valid key: expected a string of the form `user_${number}`, got a string",
    ]);
  });

  it("keep a reference, and do not enter it", () => {
    const parent = {};
    parent.self = parent;
    const Parent = fromShape({ kind: "reference", typeOf: "object" });
    expect(parsed(t.array(Parent), [parent]).value[0]).toBe(parent);
    expect(issues(Parent, null)).toEqual(["expected an object, got null"]);
  });

  it("never give a plain object for a class", () => {
    class Point {
      x = 1;
    }
    const guard = { name: "Point", test: (value) => value instanceof Point };
    const Guarded = fromShape({ kind: "custom", inner: t.struct({ x: t.number })["~shape"], instances: {}, guard });
    const point = new Point();
    expect(parsed(Guarded, point).value).toBe(point);
    expect(issues(Guarded, { x: 1 })).toEqual(["expected an instance of Point, got an object"]);
    expect(issues(Guarded, Object.assign(point, { x: "1" }))).toEqual(["x: expected a number, got a string"]);
  });

  it("take the first look-alike member that fits, unless another would keep more", () => {
    const member = (name, inner) => ({ kind: "struct", fields: [{ name, shape: { kind: "optional", inner } }] });
    const Either = fromShape({ kind: "union", lenient: true, members: [member("a", number), member("b", string)] });
    const inputs = [{ a: 1, b: "x" }, { b: "x" }, { a: "1", b: "x" }];
    expect(inputs.map((input) => parsed(Either, input).value)).toEqual([{ a: 1 }, { b: "x" }, { b: "x" }]);
  });
});

describe("nested unions take linear time", () => {
  const Some = (wanted) => newtype("Some", t.number, { check: (n) => n === wanted });
  const twoStructs = (next) => t.union(t.struct({ next, mark: Some(1) }), t.struct({ next, mark: Some(2) }));
  const twoArrays = (next) => t.union(t.tuple(next, Some(1)), t.tuple(next, Some(2)));
  const twoBrands = (next) => t.union(newtype("A", next), newtype("B", next));

  it.each([
    ["of structs, on a wrong value", twoStructs, (next) => ({ next, mark: 2 }), "3"],
    ["of structs, on a right one", twoStructs, (next) => ({ next, mark: 2 }), 3],
    ["of tuples", twoArrays, (next) => [next, 2], "3"],
    ["on one primitive", twoBrands, (same) => same, 4],
  ])("%s", (_, level, around, end) => {
    const prepare = (depth) => {
      const [Type, input] = [nest(depth, Some(3), level), nest(depth, end, around)];
      expect(parse(Type, input).tag).toBe(end === 3 ? "Right" : "Left");
      return () => parse(Type, input);
    };
    expect(growthOf(prepare, 4)).toBeLessThan(12);
  });
});

it("has a ParseError that a subclass can be told from", () => {
  class Special extends ParseError {}
  const [plain, special] = [new ParseError("A", []), new Special("A", [])];
  expect([special instanceof ParseError, special instanceof Special]).toEqual([true, true]);
  expect([plain instanceof Special, new TypeError() instanceof ParseError]).toEqual([false, false]);
});
