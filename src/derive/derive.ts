import { shapeOf } from "../adt/describe/describe.js";
import type { Describable, Infer } from "../adt/describe/description.js";
import type { Hash, Ord, Show } from "../algebra/classes/instances.js";
import { type Run, tiered } from "../compile/heat.js";
import { Program } from "../compile/program.js";
import { cached } from "../shape/cached.js";
import type { Shape } from "../shape/shape.js";
import { writeProgram } from "./emit/program.js";
import type { Operation } from "./operation.js";
import { operations } from "./operations.js";
import { problemsOf } from "./plan/problems.js";
import { nameOf } from "./plan/subject.js";

/** The four functions that {@link derive} returns. They agree with each other, and none uses `this`. */
export interface Derived<in A> extends Ord<A>, Show<A>, Hash<A> {}

/** How many calls an instance is walked for before it gets code of its own. */
export const hotAfter = 32;

function refuseProblems(shape: Shape, { name, planner }: Operation): void {
  const [problem] = problemsOf(planner.planOf(shape));
  if (!problem) return;
  const place = problem.path && ` at ${problem.path}`;
  throw new TypeError(`Cannot derive ${name} for ${nameOf(shape)}${place}: ${problem.message}`);
}

function instanceOf(shape: Shape, operation: Operation): Run {
  let isSound = false;
  const walk: Run = (x, y) => {
    // Checked on the first call, because a `t.lazy` may name a type that is declared after `derive` is called.
    if (!isSound) refuseProblems(shape, operation);
    isSound = true;
    return operation.walk(shape, x, y);
  };
  return tiered(hotAfter, walk, () => {
    if (!isSound) return undefined;
    const program = new Program();
    return program.run<Run>(writeProgram(program, shape, operation));
  });
}

const instancesOf = /* @__PURE__ */ cached((shape: Shape): unknown =>
  Object.freeze(Object.fromEntries(Object.values(operations).map((each) => [each.name, instanceOf(shape, each)]))),
);

/**
 * Derives `equals`, `compare`, `show` and `hash` from a description. They work on values of any depth, and throw a
 * TypeError for a cyclic one.
 *
 * @example
 * ```ts
 * import { data, derive, t } from "bifocal";
 *
 * const Shape = data("Shape", { Circle: { radius: t.number }, Dot: {} });
 * const { equals, compare, show } = derive(Shape);
 *
 * equals(Shape.Circle({ radius: 1 }), { tag: "Circle", radius: 1 }); // => true
 * [Shape.Dot, Shape.Circle({ radius: 2 })].sort(compare).map(show); // => ["Circle({ radius: 2 })", "Dot"]
 * ```
 */
export function derive<D extends Describable>(description: D): Derived<Infer<D>> {
  // A shape does not carry its TypeScript type, so the description's is put back.
  return instancesOf(shapeOf(description, "The argument of derive")) as Derived<Infer<D>>;
}
