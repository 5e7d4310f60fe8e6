import { parse, Right, t } from "bifocal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { eitherOf } from "../../../src/adt/parse/failure.js";
import { tryParse } from "../../../src/adt/parse/parser.js";
import { randoms } from "../../support/shapes.js";
import { load } from "../../derive/module.js";
import { Expr, nest } from "../types.js";
import { fileOf } from "./file.js";
import { observed, trial } from "./trials.js";

const parserIn = (description) => load(fileOf(description["~shape"] ?? description)).parseRoot;

it("writes a parser that takes and gives what the walk does", () => {
  const alike = (random) => {
    const { shape, inputs } = trial(random, { plain: true });
    const written = parserIn(shape);
    for (const input of inputs) {
      const [actual, expected] = [written(input), eitherOf(tryParse(shape, input))];
      // A file has its `lazy`s in other places, so it may meet a cycle at another point of it.
      const isCyclic = ({ tag, value }) => tag === "Left" && value.some(({ message }) => message.includes("cycle"));
      expect(actual.tag).toBe(expected.tag);
      if (isCyclic(actual) || isCyclic(expected)) continue;
      expect(observed(() => actual.value, input)).toStrictEqual(observed(() => expected.value, input));
    }
  };
  fc.assert(fc.property(randoms, alike), { numRuns: Number(process.env.BIFOCAL_RUNS ?? 40) });
});

it("writes one that works at any depth, and refuses a cycle", () => {
  const written = parserIn(Expr);
  const loop = { tag: "Add", right: Expr.Hole };
  loop.left = loop;
  expect(written(nest(20_000, Expr.Hole, (left) => Expr.Add({ left, right: Expr.Hole }))).tag).toBe("Right");
  expect(written(loop)).toEqual(parse(Expr, loop));
});

it("writes no code for each field of a huge type", () => {
  const named = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`f${i}`, value]));
  const [Small, Huge] = [10, 3000].map((count) => t.struct(named(count, t.number)));
  expect([Small, Huge].map((Type) => fileOf(Type["~shape"]).includes('source["f1"]'))).toEqual([true, false]);
  expect(parserIn(Huge)({ ...named(3000, 1), extra: 1 })).toEqual(Right(named(3000, 1)));
});
