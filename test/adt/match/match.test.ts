import { configure, data, matchOn, t } from "bifocal";
import fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";
import { guards } from "../../../src/adt/match/guards.js";
import { hotCalls } from "../../../src/adt/match/compile.js";
import { matcher } from "../../../src/adt/match/matcher.js";
import { mode } from "../../support/mode.js";
import { Expr } from "../types.js";

afterEach(() => vi.restoreAllMocks());

function heat(run, value) {
  for (let call = 0; call <= hotCalls; call++) run(value);
  return run;
}

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
}

it("gives a handler the whole value, and _ the rest", () => {
  const handlers = { Num: (num) => num, _: () => "other" };
  const one = Expr.Num(1);
  expect(Expr.match(one, handlers)).toBe(one);
  expect([one, Expr.Hole].map(Expr.match(handlers))).toEqual([one, "other"]);
});

it("names an unknown tag, even with _", () => {
  const handlers = { _: () => 0 };
  const prebuilt = [Expr.match(handlers), heat(Expr.match(handlers), Expr.Hole)];
  for (const match of [(value) => Expr.match(value, handlers), ...prebuilt]) {
    expect(() => match({ tag: "toString" })).toThrow(
      'Expr.match expected the tag "Num", "Add", "Call" or "Hole", got the tag "toString"',
    );
    expect(() => match(undefined)).toThrow("got undefined");
  }
});

it("names a missing handler", () => {
  expect(() => Expr.match(Expr.Hole, { Num: () => 0 })).toThrow('Expr.match has no handler for "Hole"');
  expect(() => Expr.match({ Num: () => 0 })).toThrow('Expr.match has no handler for "Add"');
  expect(() => Expr.match(Expr.Hole, null)).toThrow("takes an object of handlers, not null");
});

it("takes number and boolean tags", () => {
  const match = matcher("Reply", "ok", [true, 0]);
  expect([{ ok: true }, { ok: 0 }].map(match({ true: () => "yes", 0: () => "zero" }))).toEqual(["yes", "zero"]);
  expect(() => match({ ok: "true" }, { _: () => 0 })).toThrow('expected the ok true or 0, got the ok "true"');
  expect([{ ok: 0 }, { ok: false }].map(guards("ok", [true, 0])[0])).toEqual([true, false]);
});

it.runIf(mode === "compiled")("generates code once, and only for a matcher that is hot", () => {
  const made = vi.spyOn(globalThis, "Function");
  for (let call = 0; call < 2 * hotCalls; call++) Expr.match({ _: () => call })(Expr.Hole);
  expect(made).not.toHaveBeenCalled();
  heat(heat(Expr.match({ _: () => 0 }), Expr.Hole), Expr.Hole);
  expect(made).toHaveBeenCalledOnce();
  configure({ compile: false });
  heat(Expr.match({ _: () => 0 }), Expr.Hole);
  expect(made).toHaveBeenCalledOnce();
});

it("gives the same results hot, cold and unbuilt, whatever the tags", () => {
  const hostile = fc.constantFrom("__proto__", "constructor", '"', "\\", "\n", "\u2028", "`${v}`", "*/", "", "0", "v");
  const names = fc.oneof(hostile, fc.string({ unit: "binary" })).filter((name) => !["_", "is", "value"].includes(name));
  const cases = fc.uniqueArray(fc.tuple(names, fc.boolean()), { minLength: 1, selector: ([tag]) => tag });
  fc.assert(
    fc.property(names, cases, fc.anything(), (discriminant, variants, stray) => {
      const Type = data("T", Object.fromEntries(variants.map(([tag]) => [tag, { value: t.number }])), { discriminant });
      const handled = variants.filter(([, own]) => own).map(([tag]) => [tag, (...args) => [tag, ...args]]);
      const handlers = { ...Object.fromEntries(handled), _: (...args) => ["rest", ...args] };
      const values = variants.map(([tag]) => Type[tag](1));
      const hot = heat(Type.match(handlers), values[0]);
      expect(values.map(hot)).toEqual(variants.map(([tag, own], index) => [own ? tag : "rest", values[index]]));
      for (const value of [...values, stray, { [discriminant]: stray }]) {
        const expected = outcome(() => Type.match(value, handlers));
        expect([outcome(() => hot(value)), outcome(() => Type.match(handlers)(value))]).toEqual([expected, expected]);
      }
    }),
  );
});

it.runIf(mode === "compiled")("generates code once for all the inline matches of a type", () => {
  const made = vi.spyOn(globalThis, "Function");
  const Light = data("Light", { On: {}, Off: {} });
  for (let call = 0; call < 3 * hotCalls; call++) Light.match(Light.On, { On: () => call, _: () => 0 });
  expect(made).toHaveBeenCalledOnce();
});

it("matches inline alike, hot and cold, whatever the handlers are", () => {
  const tags = ["A", "B", "toString", "__proto__", "length", "a b"];
  const declare = () => data("T", Object.fromEntries(tags.map((tag) => [tag, {}])));
  const hot = declare();
  heat((value) => hot.match(value, { _: () => 0 }), hot.A);
  const handler = fc.oneof(
    fc.nat().map((n) => () => n),
    fc.constantFrom(undefined, null, 0, "", {}),
  );
  const entries = fc.array(fc.tuple(fc.constantFrom(...tags, "_"), handler)).map(Object.fromEntries);
  const handlers = fc.oneof(
    entries,
    entries.map((inherited) => Object.create(inherited)),
    entries.map((own) => new Proxy(Object.freeze(own), {})),
    fc.constantFrom(
      null,
      undefined,
      1,
      "text",
      [],
      Object.assign(() => 0, { A: () => 1 }),
    ),
  );
  const values = fc.oneof(
    fc.constantFrom(...tags, "C", 1).map((tag) => ({ tag })),
    fc.anything(),
  );
  fc.assert(
    fc.property(values, handlers, (value, given) => {
      expect(outcome(() => hot.match(value, given))).toEqual(outcome(() => declare().match(value, given)));
    }),
    { numRuns: 500 },
  );
});

it("takes the methods of a class as handlers", () => {
  class Sizes {
    Num() {
      return 1;
    }
    _() {
      return 0;
    }
  }
  expect([Expr.match(Expr.Num(5), new Sizes()), Expr.match(new Sizes())(Expr.Num(5))]).toEqual([1, 1]);
  expect(matchOn("tag", { tag: "constructor" }, new Sizes())).toBe(0);
});

describe("matchOn", () => {
  const forms = (key, handlers, warm) => [
    (value) => matchOn(key, value, handlers),
    matchOn(key, handlers),
    heat(matchOn(key, handlers), warm),
  ];

  it("gives _ every other tag, undeclared and inherited names too", () => {
    const handlers = { add: ({ n }) => n, gone: undefined, _: () => "other" };
    const others = [
      "@@redux/INIT",
      "gone",
      "toString",
      "constructor",
      "__proto__",
      "_",
      undefined,
      1,
      Symbol(),
      ["add"],
    ];
    for (const match of forms("type", handlers, { type: "add" })) {
      expect(match({ type: "add", n: 2 })).toBe(2);
      expect(others.map((type) => match({ type }))).toEqual(others.map(() => "other"));
    }
  });

  it("takes tags that are not strings", () => {
    const handlers = { 200: () => "ok", true: () => "yes", null: () => "null", undefined: () => "none" };
    for (const match of forms("code", handlers, { code: 200 })) {
      expect([{ code: 200 }, { code: true }, { code: null }, {}].map(match)).toEqual(["ok", "yes", "null", "none"]);
    }
  });

  it("says what is wrong", () => {
    for (const match of forms("length", { 1: () => 0 }, [0])) {
      expect(() => match([])).toThrow('matchOn has no handler for "0": give a function for it, or for _');
      expect(() => match("a")).toThrow('matchOn expected an object with a "length", got a string');
      expect(() => match(null)).toThrow("got null");
    }
    expect(() => matchOn({ type: "a" }, { a: () => 0 })).toThrow("takes the key of the tag first, not an object");
    expect(() => matchOn("type", { type: "a" }, undefined)).toThrow("takes an object of handlers, not undefined");
    expect(() => matchOn("type", { type: "a" })).toThrow('has no handler for "type"');
  });
});
