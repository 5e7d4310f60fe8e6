import { expect, test } from "vitest";
import { Just } from "bifocal";
import { growthOf, stepsOf } from "./steps.js";

const calls = (count) => () => {
  for (let i = 0; i < count; i++) Just(i);
};

test("steps are counted exactly, in code that V8 has optimised too", () => {
  calls(1_000_000)();
  expect(stepsOf(calls(100_000))).toBe(100_000 * stepsOf(calls(1)));
  expect(growthOf(calls, 100)).toBe(10);
  expect(growthOf((size) => calls(size * size), 10)).toBe(100);
});
