import { expect, test } from "vitest";
import { randomValues, seeded } from "../support/shapes.js";
import { families } from "./families.js";
import { compilerErrors, instancesOf, load, moduleOf } from "./module.js";
import { answers, emitted, walked } from "./paths.js";

test.each(Object.entries(families))("%s of 2,000 parts overflows neither our stack nor the compiler's", (_, make) => {
  const shape = make(2000);
  const source = moduleOf(shape, { named: () => false });
  const values = randomValues(shape, seeded(1)).slice(0, 3);
  const expected = answers(walked(shape), values);
  expect(answers(instancesOf(load(source)), values)).toEqual(expected);
  expect(answers(emitted(shape), values)).toEqual(expected);
  expect(compilerErrors([source], "typescript")).toEqual([]);
});
