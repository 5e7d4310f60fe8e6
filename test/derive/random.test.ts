import fc from "fast-check";
import { expect, test } from "vitest";
import type { Shape } from "../../src/shape/shape.js";
import { isCallable, styleOf } from "../../src/derive/show/notation.js";
import { shapesIn } from "./module.js";
import { randoms, randomShape, randomValues } from "../support/shapes.js";
import { answers, derived, emitted, run, walked } from "./paths.js";

const numRuns = Number(process.env.BIFOCAL_RUNS ?? 300);

test("emitted source and derive give what the walk gives", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const shape = randomShape(random);
      const values = randomValues(shape, random);
      const expected = answers(walked(shape), values);
      expect(answers(emitted(shape), values)).toEqual(expected);
      expect(answers(derived(shape), values)).toEqual(expected);
    }),
    { numRuns },
  );
});

test("compare is a total order that agrees with equals, and equal values hash alike", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const shape = randomShape(random);
      const { equals, compare, hash } = answers(walked(shape), randomValues(shape, random));
      const broken = new Set<string>(equals[0][1] ? [] : ["a mirrored copy is equal"]);
      const law = (name: string, holds: boolean) => holds || broken.add(name);
      for (const x of hash.keys()) {
        law("32 bits", Object.is(hash[x], hash[x] | 0));
        for (const y of hash.keys()) {
          law(
            "-1, 0 or 1",
            [-1, 0, 1].some((order) => Object.is(order, compare[x][y])),
          );
          law("agreement", equals[x][y] === (compare[x][y] === 0));
          law("antisymmetry", compare[x][y] === -compare[y][x]);
          law("hashing", !equals[x][y] || hash[x] === hash[y]);
          for (const z of hash.keys())
            law("transitivity", compare[x][y] > 0 || compare[y][z] > 0 || compare[x][z] <= 0);
        }
      }
      expect([...broken]).toEqual([]);
    }),
    { numRuns },
  );
});

/** The constructors that the text of a value may name, unless two have one name. */
function constructorsOf(root: Shape) {
  const entries = shapesIn(root).flatMap((shape) => {
    if (shape.kind === "newtype" && isCallable(shape.name)) return [[shape.name, (x) => x]];
    if (shape.kind !== "data") return [];
    return shape.variants.flatMap((variant) => {
      const tagged = (fields) => ({ [shape.discriminant]: variant.tag, ...fields });
      const made = { name: tagged({}), bare: (value) => tagged({ value }), call: tagged }[styleOf(variant)];
      return made ? [[variant.tag, made]] : [];
    });
  });
  return new Map(entries).size === entries.length ? Object.fromEntries(entries) : undefined;
}

test("what show prints evaluates to an equal value", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const shape = randomShape(random, { without: ["redact", "custom"] });
      const scope = constructorsOf(shape);
      fc.pre(scope !== undefined);
      const { equals, show } = walked(shape);
      for (const value of randomValues(shape, random)) {
        expect(equals(run(`return (${show(value)})`, scope), value), show(value)).toBe(true);
      }
    }),
    { numRuns },
  );
});
