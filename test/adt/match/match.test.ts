import { configure, data, t } from "bifocal";
import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { guards } from "../../../src/adt/match/guards.js";
import { hotCalls } from "../../../src/adt/match/compile.js";
import { interpretedMatcher } from "../../../src/adt/match/match.js";
import { mode } from "../../support/mode.js";
import { Expr } from "../types.js";

afterEach(() => vi.restoreAllMocks());

function heat(matcher, value) {
  for (let call = 0; call <= hotCalls; call++) matcher(value);
  return matcher;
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
  const match = interpretedMatcher("Reply", "ok", [true, 0]);
  expect([{ ok: true }, { ok: 0 }].map(match({ true: () => "yes", 0: () => "zero" }))).toEqual(["yes", "zero"]);
  expect(() => match({ ok: "true" }, { _: () => 0 })).toThrow('expected the ok true or 0, got the ok "true"');
  expect([{ ok: 0 }, { ok: false }].map(guards("ok", [true, 0])[0])).toEqual([true, false]);
});

it.runIf(mode === "compiled")("generates code once, and only for a matcher that is hot", () => {
  const made = vi.spyOn(globalThis, "Function");
  for (let call = 0; call < 2 * hotCalls; call++) {
    Expr.match({ _: () => call })(Expr.Hole);
    Expr.match(Expr.Hole, { _: () => call });
  }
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
