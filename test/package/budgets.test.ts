import { rmSync } from "node:fs";
import { afterAll, describe, expect, test } from "vitest";
import { bundle, BUNDLE_BUDGET, programs, UNUSED_FOLDERS, updates, within } from "../../bench/budgets/bundle.js";
import { BUNDLE_CEILING, exportsOf, largerPrograms } from "../../bench/budgets/bundle.js";
import * as types from "../../bench/budgets/instantiations.js";
import { makeProject, root } from "../../bench/harness/stage.js";

const project = makeProject(process.env.BIFOCAL_PACKAGE ?? root);
afterAll(() => rmSync(project, { recursive: true, force: true }));

// All three bundles are over their budgets, as docs/benchmarks.md reports. So the tests of the budgets are expected to
// fail, and will say when one is met. Until then a ceiling keeps each bundle from growing.
describe("the bundle of a program that modifies through two fields", () => {
  const built = bundle(project, programs.Bifocal);

  test("works", async () => {
    expect(await updates(built)).toBe(true);
  });

  test.fails("is within its budget", () => {
    expect(built.gzipped).toBeLessThanOrEqual(BUNDLE_BUDGET);
  });

  test("does not grow", () => {
    expect(built.gzipped).toBeLessThanOrEqual(BUNDLE_CEILING);
  });

  test("holds nothing of descriptions or deriving", () => {
    expect(within(built.held.keys(), UNUSED_FOLDERS)).toEqual([]);
  });

  test.each(UNUSED_FOLDERS)("would show %s if it held any", (folder) => {
    const deriving = bundle(project, 'export { data, derive } from "bifocal";');
    expect(within(deriving.held.keys(), [folder])).not.toEqual([]);
  });
});

describe.each(largerPrograms)("the bundle for: $work", ({ program, budget, ceiling, expected }) => {
  const built = bundle(project, program);

  test("works", async () => {
    expect((await exportsOf(built)).result).toBe(expected);
  });

  test.fails("is within its budget", () => {
    expect(built.gzipped).toBeLessThanOrEqual(budget);
  });

  test("does not grow", () => {
    expect(built.gzipped).toBeLessThanOrEqual(ceiling);
  });
});

test("the functions of Maybe and Either are bundled only where they are used", () => {
  const holdsThem = (names) =>
    /(Maybe|Either)\.getOrElse/.test(bundle(project, `export { ${names} } from "bifocal";`).code);
  expect(["Just, Left, parse, t", "Maybe", "Either"].map(holdsThem)).toEqual([false, true, true]);
});

test("importing bifocal alone loads nothing of the folds", () => {
  const foldsOf = (entry) => within(bundle(project, `export * from "${entry}";`).reached, ["fold"]);
  expect(foldsOf("bifocal")).toEqual([]);
  expect(foldsOf("bifocal/fold")).not.toEqual([]);
});

describe("type checking a hundred optics", () => {
  test("is within its budget", () => {
    expect(types.compilerVersion).toMatch(/^6\./);
    expect(types.instantiations(project, types.programs.Bifocal)).toBeLessThanOrEqual(types.INSTANTIATION_BUDGET);
  });

  test("gives no count for a program that does not compile", () => {
    const misspelt = types.programs.Bifocal.replace('prop("f99")', 'prop("g99")');
    expect(() => types.instantiations(project, misspelt)).toThrow("g99");
  });
});
