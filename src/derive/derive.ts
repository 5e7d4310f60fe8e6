import { shapeOf } from "../adt/describe/describe.js";
import type { Describable, Infer } from "../adt/describe/description.js";
import type { Shape } from "../shape/shape.js";
import type { Hash, Ord, Show } from "../algebra/classes/instances.js";
import { mayCompile } from "../compile/evaluate.js";
import { compile, type Run } from "./compile.js";
import { problemsOf } from "./problems.js";
import { type Instance, nameOf } from "./rules.js";
import { compareDeep, equalsDeep, hashDeep, showDeep } from "./support.js";

/** The four functions that {@link derive} gives. They agree with each other, and each works detached. */
export interface Derived<in A> extends Ord<A>, Show<A>, Hash<A> {}

/** How many calls an instance is walked for before it gets code of its own. */
export const hotAfter = 32;

function tiered(shape: Shape, instance: Instance, walk: Run): Run {
  let calls = 0;
  let run: Run = (x, y) => {
    // Not sooner, as a `t.lazy` may name what is not declared yet.
    const [problem] = calls === 0 ? problemsOf(shape, [instance]) : [];
    if (problem) {
      const place = problem.path && ` at ${problem.path}`;
      throw new TypeError(`Cannot derive ${instance} for ${nameOf(shape)}${place}: ${problem.message}`);
    }
    if (++calls >= hotAfter && mayCompile()) run = compile(shape, instance, walk) ?? walk;
    return walk(x, y);
  };
  return (x, y) => run(x, y);
}

const cache = /* @__PURE__ */ new WeakMap<Shape, Derived<unknown>>();

/**
 * Equality, order, printing and hashing for the values that `description` describes, at any depth.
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
  const shape = shapeOf(description, "The argument of derive");
  // The shape is the description's word for what its values are, and each walk gives what its instance promises.
  const derived =
    cache.get(shape) ??
    (Object.freeze({
      equals: tiered(shape, "equals", (x, y) => equalsDeep(shape, x, y)),
      compare: tiered(shape, "compare", (x, y) => compareDeep(shape, x, y)),
      show: tiered(shape, "show", (x) => showDeep(shape, x)),
      hash: tiered(shape, "hash", (x) => hashDeep(shape, x)),
    }) as Derived<unknown>);
  cache.set(shape, derived);
  return derived;
}
