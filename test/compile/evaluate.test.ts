import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { afterEach, expect, test, vi } from "vitest";
import { configure } from "../../src/compile/configure.js";
import { evaluate } from "../../src/compile/evaluate.js";
import { literalKey, member, quote } from "../../src/compile/quote.js";
import { mode } from "../support/mode.js";

afterEach(() => void vi.unstubAllGlobals());

test("source runs with its scope only where compiling is on and allowed", () => {
  expect(evaluate("return x + 1", { x: 1 })).toBe(mode === "compiled" ? 2 : undefined);
});

test("no attempt is made once compiling is off", () => {
  const attempt = vi.fn();
  configure({ compile: false });
  vi.stubGlobal("Function", attempt);
  expect(evaluate("return 1", {})).toBeUndefined();
  expect(attempt).not.toHaveBeenCalled();
});

test("configure refuses a misspelt or mistyped setting", () => {
  expect(() => configure({ compil: false })).toThrow('not {"compil":false}');
  expect(() => configure({ compile: "no" })).toThrow(TypeError);
});

test("quoted text stays text", () => {
  const hostile = fc.constantFrom("__proto__", '"+x+"', "\u2028", "a b", "class", "", "\ud800", "é");
  fc.assert(
    fc.property(fc.oneof(hostile, fc.string({ unit: "binary" })), (text) => {
      const object = `({ ${literalKey(text)}: ${quote(text)} })`;
      expect(runInNewContext(`${object}${member(text)}`)).toBe(text);
      expect(Object.keys(runInNewContext(object))).toEqual([text]);
    }),
  );
});
