import { discriminate } from "../shape/discriminate.js";
import type { Shape } from "../shape/shape.js";
import { member } from "../compile/quote.js";
import { childrenOf } from "./parts.js";
import { type Forced, type Instance, nameOf, ownRule, resolve } from "./rules.js";

/** Why an instance cannot be derived. `path` leads from the whole type to `shape`, as in `.items[…].id`. */
export interface Problem {
  readonly shape: Shape;
  readonly path: string;
  readonly message: string;
}

const noOrder = "it has its own equals but no compare, and a derived order would disagree with that; give it a compare";

function faultsOf(shape: Forced, instance: Instance): { readonly step?: string; readonly message: string }[] {
  switch (shape.kind) {
    case "custom":
      return ownRule(shape.instances, instance) === "missing" ? [{ message: noOrder }] : [];
    case "data":
      return shape.variants
        .filter((variant) => ownRule(variant.instances, instance) === "missing")
        .map((variant) => ({ step: member(String(variant.tag)), message: noOrder }));
    case "union": {
      const which = (index: number): string => `${index} (${nameOf(shape.members[index] as Shape)})`;
      return discriminate(shape).ambiguities.map(({ first, second, reason }) => ({
        message:
          `the union's members ${which(first)} and ${which(second)} cannot be told apart: ${reason}; ` +
          "give each a tag, or give the union instances of its own",
      }));
    }
    default:
      return [];
  }
}

/** Everything that keeps `instances` from being derived for `root`, nearest first. */
export function problemsOf(root: Shape, instances: readonly Instance[]): Problem[] {
  const problems = new Map<Shape, Problem[]>();
  for (const instance of instances) {
    const paths = new Map([[resolve(root, instance), ""]]);
    for (const [shape, path] of paths) {
      const faults = faultsOf(shape, instance);
      if (faults.length > 0 && !problems.has(shape)) {
        problems.set(
          shape,
          faults.map(({ step = "", message }) => ({ shape, path: path + step, message })),
        );
      }
      for (const child of childrenOf(shape, instance)) {
        const next = resolve(child.shape, instance);
        if (!paths.has(next)) paths.set(next, path + child.label);
      }
    }
  }
  return [...problems.values()].flat();
}
