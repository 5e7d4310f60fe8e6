import type { Shape } from "../../shape/shape.js";
import type { FunctionSource, Model, Root } from "../read/model.js";
import { rewriteRoots } from "./rewrite.js";

/** How to tell that a value is of the class that its shape was read from, if it was. */
function testOf(model: Model, shape: Shape): Extract<FunctionSource, { kind: "class" | "cases" }> | undefined {
  // A wrapper has a copy of the facts of what it wraps.
  if (shape.kind !== "data") return "inner" in shape ? undefined : model.facts(shape).classTest;
  const tests = shape.variants.flatMap((variant) => {
    const { classTest } = model.facts(variant);
    return classTest ? [[variant.tag, classTest] as const] : [];
  });
  return tests.length > 0
    ? { kind: "cases", name: shape.name, discriminant: shape.discriminant, tests: new Map(tests) }
    : undefined;
}

/** Makes `parse` ask for an instance wherever a class is derived from its fields, and keep that instance. */
export function withGuards(model: Model, roots: readonly Root[]): Root[] {
  const guarded = new Set<Shape>();
  return rewriteRoots(model, roots, (shape) => {
    const test = guarded.has(shape) ? undefined : testOf(model, shape);
    if (!test) return shape;
    const inner = model.record({ ...shape }, model.facts(shape));
    guarded.add(inner);
    return { kind: "custom", inner, instances: {}, guard: { name: test.name, test: model.standIn(test) } };
  });
}
