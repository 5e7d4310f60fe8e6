import { buildSync } from "esbuild";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { data, t } from "bifocal";
import type { Shape } from "../../src/shape/shape.js";
import { parameterShape } from "../../src/derive/module/module.js";
import { mode } from "../support/mode.js";
import { randomShape, randomValues, seeded } from "../support/shapes.js";
import { compilerErrors, instancesOf, load, moduleOf, textOf } from "./module.js";
import { answers, instances, walked } from "./paths.js";

const runs = Number(process.env.BIFOCAL_RUNS ?? 120);
const firstSeed = Number(process.env.BIFOCAL_SEED ?? 1) * 100_000;
const argument = t.struct({ n: t.number })["~shape"];

/** A random type and its file. Every third is generic, and is held to the same type with `argument` put in. */
function sample(index: number) {
  const generic = index % 3 === 0;
  const parameter = parameterShape();
  const options = (leaf: Shape) => (generic ? { leaves: [leaf], without: ["union"] } : {});
  const random = seeded(firstSeed + index);
  const shape = randomShape(random, options(argument));
  const open = randomShape(seeded(firstSeed + index), options(parameter));
  const source = moduleOf(open, { parameter: generic ? parameter : undefined, named: () => random(2) === 0 });
  return { shape, source, values: randomValues(shape, random), given: generic ? walked(argument) : undefined };
}

const Expr = data("Expr", (self) => ({
  Num: { value: t.number },
  Add: { left: self, right: self },
  Call: { name: t.string, args: t.array(self), note: t.optional(t.literal("pure", "effect")) },
  Hole: {},
}));

// Emitted TypeScript does not depend on whether code may be generated at run time.
describe("emitted TypeScript", () => {
  if (mode !== "compiled") return void test.skip("runs once", () => {});
  const folder = mkdtempSync(join(tmpdir(), "bifocal-emit-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const samples = Array.from({ length: runs }, (_, index) => sample(index));

  test("gives what the walk gives", () => {
    for (const { shape, source, values, given } of samples) {
      const exports = load(source);
      const expected = answers(walked(shape), values);
      expect(answers(instancesOf(exports, given), values), source).toEqual(expected);
      const described = given ? exports.description(argument) : exports.description;
      expect(answers(walked(described), values), source).toEqual(expected);
    }
  });

  test("compiles under the strictest flags, with no any and no suppression", () => {
    expect(samples.filter(({ source }) => /\bany\b|@ts-/.test(source))).toEqual([]);
    expect(compilerErrors(samples.map(({ source }) => source))).toEqual([]);
  });

  test("reads as a person would write it", async () => {
    await expect(`${textOf("Expr", Expr["~shape"], instances)}\n`).toMatchFileSnapshot("expr.snapshot.txt");
  });

  test.each(instances)("a bundle of %s alone holds no other instance, and nothing that generates code", (instance) => {
    writeFileSync(join(folder, "expr.ts"), moduleOf(Expr["~shape"]));
    const { text } = buildSync({
      stdin: { contents: `export { ${instance}Root } from "./expr.ts";`, resolveDir: folder },
      alias: { "bifocal/runtime": resolve("src/runtime.ts") },
      tsconfigRaw: {},
      bundle: true,
      format: "esm",
      write: false,
    }).outputFiles[0];
    expect(instances.filter((other) => text.includes(`function ${other}Root`))).toEqual([instance]);
    expect(instances.filter((other) => text.includes(`function ${other}Deep`))).toEqual([instance]);
    expect(text).not.toMatch(/new Function|\beval\(/);
  });

  test("keeps the depth and cycle rules through a type parameter", () => {
    const parameter = parameterShape();
    const list = (item) => {
      const fields = [
        { name: "head", shape: item },
        { name: "tail", shape: { kind: "nullable", inner: { kind: "lazy", get: () => shape } } },
      ];
      const shape = { kind: "struct", fields };
      return shape;
    };
    const generic = instancesOf(load(moduleOf(list(parameter), { parameter })), walked(t.set(t.number)));
    const long = (last) => {
      let value = { head: new Set([last]), tail: null };
      for (let i = 0; i < 20_000; i++) value = { head: new Set([i]), tail: value };
      return value;
    };
    const values = [long(1), long(2)];
    expect(answers(generic, values)).toEqual(answers(walked(list(t.set(t.number)["~shape"])), values));
    const ring = { head: new Set(), tail: null };
    ring.tail = ring;
    expect(() => generic.hash(ring)).toThrow("Cannot hash a cyclic value of type Root: the cycle runs through .tail");
  });

  test("a Set of a type parameter is compared with only its equals", () => {
    const parameter = parameterShape();
    const { equalsRoot } = load(
      moduleOf({ kind: "set", element: { kind: "array", element: parameter } }, { parameter }),
    );
    const equals = equalsRoot((x, y) => x % 10 === y % 10);
    expect([
      equals(new Set([[1], [2]]), new Set([[12], [11]])),
      equals(new Set([[1], [2]]), new Set([[11], [21]])),
    ]).toEqual([true, false]);
  });

  test("a chain of 5,000 types takes no stack to emit", () => {
    let shape: Shape = { kind: "number" };
    for (let i = 0; i < 5000; i++) shape = { kind: "struct", fields: [{ name: "next", shape }] };
    expect(textOf("Chain", shape, ["equals"]).match(/function /g)).toHaveLength(5001);
  });
});
