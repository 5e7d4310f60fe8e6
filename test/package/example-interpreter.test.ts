import { expect, it } from "vitest";
import { runExample } from "./example-run.js";

it("evaluates, differentiates and simplifies", () => {
  const { status, stdout } = runExample("interpreter");
  expect(status).toBe(0);
  expect(stdout.trimEnd().split("\n")).toEqual([
    "f            ((x * x) + (y * x))",
    "variables    x, y",
    "f at 3, 4    21",
    "df/dx        (((1 * x) + (x * 1)) + ((0 * x) + (y * 1)))",
    "simplified   ((2 * x) + y)",
    'where y = 0  Mul({ left: Num(2), right: Var("x") })',
  ]);
});
