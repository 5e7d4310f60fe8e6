import { expect, test } from "vitest";
import { randomValues, seeded } from "../support/shapes.js";
import { growthOf } from "../support/steps.js";
import { families } from "./families.js";
import { compilerErrors, instancesOf, load, moduleOf, textOf } from "./module.js";
import { answers, emitted, instances, walked } from "./paths.js";

test.each(Object.entries(families))("%s takes steps and text in proportion to its size", (_, make) => {
  const write = (size: number) => {
    const shape = make(size);
    return () => textOf("Root", shape, instances);
  };
  expect(growthOf(write, 30)).toBeLessThan(13);
  expect(write(300)().length / write(30)().length).toBeLessThan(13);
});

test.each(Object.entries(families))("%s of 2,000 parts overflows neither our stack nor the compiler's", (_, make) => {
  const shape = make(2000);
  const source = moduleOf(shape, { named: () => false });
  const values = randomValues(shape, seeded(1)).slice(0, 3);
  const expected = answers(walked(shape), values);
  expect(answers(instancesOf(load(source)), values)).toEqual(expected);
  expect(answers(emitted(shape), values)).toEqual(expected);
  expect(compilerErrors([source], "typescript")).toEqual([]);
});

test("each family compiles, whether or not its types can be named", () => {
  const sources = Object.values(families).flatMap((make) =>
    [true, false].map((named) => moduleOf(make(120), { named: () => named })),
  );
  expect(compilerErrors(sources)).toEqual([]);
});
