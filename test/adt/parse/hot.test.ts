import { data, newtype, parse, Right, t } from "bifocal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { hotWork, tryParse } from "../../../src/adt/parse/parser.js";
import { compileParser } from "../../../src/adt/parse/written/compile.js";
import { mode } from "../../support/mode.js";
import { randoms } from "../../support/shapes.js";
import { stepsOf } from "../../support/steps.js";
import { Expr, nest } from "../types.js";
import { observed, trial } from "./trials.js";

function tiersOf(description) {
  const shape = description["~shape"] ?? description;
  const cold = (input) => tryParse(shape, input);
  return { cold, hot: compileParser(shape, cold) };
}

function expectAlike(description, inputs) {
  const { cold, hot } = tiersOf(description);
  return inputs.map((input) => {
    const expected = observed(cold, input);
    expect(observed(hot, input)).toStrictEqual(expected);
    return expected.tag;
  });
}

const heat = (description, input) => {
  for (let call = 0; call < hotWork; call++) parse(description, input);
};

describe.runIf(mode === "compiled")("a compiled parser", () => {
  it("gives what the walk gives, and runs the same checks and getters in the same order", () => {
    const counts = { Left: 0, Right: 0 };
    const alike = (random) => {
      const { shape, inputs } = trial(random);
      for (const tag of expectAlike(shape, inputs)) counts[tag]++;
    };
    fc.assert(fc.property(randoms, alike), { numRuns: Number(process.env.BIFOCAL_RUNS ?? 250) });
    expect(Math.min(counts.Left, counts.Right)).toBeGreaterThan(500);
  });

  it("takes over from the walk, sooner for large inputs", () => {
    const Rows = t.array(t.struct({ id: t.number, name: t.optional(t.string) }));
    const rows = Array.from({ length: hotWork }, (_, id) => ({ id }));
    const steps = () => stepsOf(() => parse(Rows, rows));
    expect(steps() / steps()).toBeGreaterThan(2);
  });

  it("hands a deep value to the walk, and finds a cycle at any depth", () => {
    const inside = (levels, value) => nest(levels, value, (left) => ({ tag: "Add", left, right: Expr.Hole }));
    const loop = { tag: "Add", right: Expr.Hole };
    loop.left = inside(3, loop);
    const inputs = [0, 99, 100, 101].flatMap((levels) => [Expr.Hole, 0, loop].map((end) => inside(levels, end)));
    expectAlike(Expr, inputs);
    expect(tiersOf(Expr).hot(inside(20_000, Expr.Hole)).tag).toBe("Add");
  });

  it("leaves the rest of a huge type to the walk", () => {
    const names = Array.from({ length: 5000 }, (_, index) => `f${index}`);
    const Wide = t.struct(Object.fromEntries(names.map((name) => [name, t.number])));
    const wide = Object.fromEntries(names.map((name, index) => [name, index]));
    const Deep = nest(3000, Wide, (inner) => t.struct({ inner }));
    expect(expectAlike(t.tuple(Wide), [[wide], [{ ...wide, f9: "" }]])).toEqual(["Right", "Left"]);
    const input = nest(3000, wide, (inner) => ({ inner }));
    expect(Object.keys(tiersOf(Deep).hot(input))).toEqual(["inner"]);
  });
});

describe("a hot parser", () => {
  it("runs each check once, though a later field is wrong", () => {
    let checks = 0;
    const Counted = newtype("Counted", t.number, { check: () => ++checks > 0 });
    const Row = data("Row", { One: { before: t.array(Counted), name: t.string, after: Counted } });
    heat(Row, { tag: "One", before: [1, 2], name: "", after: 3 });
    checks = 0;
    expect(Row.parse({ tag: "One", before: [1, "2", 3], name: 0, after: 3 }).value).toHaveLength(2);
    expect(checks).toBe(3);
  });

  it("takes nothing from a polluted Object.prototype", () => {
    const User = t.struct({ name: t.string, isAdmin: t.optional(t.boolean) });
    heat(User, { name: "a" });
    Object.prototype.isAdmin = true;
    const result = parse(User, { name: "a" });
    delete Object.prototype.isAdmin;
    expect(result).toStrictEqual(Right({ name: "a" }));
  });

  it("may be called from its own check", () => {
    const Text = newtype("Text", t.string, { check: (text) => parse(Box, JSON.parse(text)).tag === "Left" });
    const Box = t.struct({ text: Text, size: t.number });
    heat(Box, { text: "1", size: 1 });
    expect(parse(Box, { text: "{}", size: "1" }).value.map(({ path }) => path)).toEqual([["size"]]);
  });

  it("works on a type that unfolds without end, and on one that is not all defined", () => {
    const Tree = (item) => t.struct({ item, kids: t.array(t.lazy(() => Tree(item))) });
    const Unfinished = t.struct({ item: t.number, kids: t.array(t.lazy(() => undefined)) });
    const leaf = { item: 1, kids: [] };
    for (const Type of [Tree(t.number), Unfinished]) {
      heat(Type, leaf);
      expect(parse(Type, leaf)).toEqual(Right(leaf));
    }
    expect(() => parse(Unfinished, { item: 1, kids: [leaf] })).toThrow("must be a description");
  });
});
