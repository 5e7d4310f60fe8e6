import { member } from "../../compile/quote.js";
import { discriminate } from "../../shape/discriminate.js";
import type { Shape, UnionShape } from "../../shape/shape.js";
import { stepInto } from "./places.js";
import type { Plan } from "./plan.js";
import { nameOf } from "./subject.js";

/** Why an operation cannot be derived. `path` leads there from the whole type, as in `.items[…].id`. */
export interface Obstacle {
  readonly path: string;
  readonly message: string;
}

function ambiguityOf(union: UnionShape): string | undefined {
  if (union.lenient) return undefined;
  const [found] = discriminate(union).ambiguities;
  const which = (index: number): string => `${index} (${nameOf(union.members[index] as Shape)})`;
  return (
    found &&
    `the union's members ${which(found.first)} and ${which(found.second)} cannot be told apart: ${found.reason}; ` +
      "give each a tag, or give the union instances of its own"
  );
}

function faultOf(plan: Plan): string | undefined {
  if (plan.subject.kind === "union") return ambiguityOf(plan.subject.shape);
  return plan.kind === "direct" ? plan.fault : undefined;
}

function stepTo(plan: Plan, index: number): string {
  const place = plan.kind === "product" && plan.places[index];
  if (place) return stepInto(place);
  if (plan.subject.kind === "data") return member(String(plan.subject.variants[index]?.tag));
  return ["array", "set", "record", "map"].includes(plan.kind) ? "[…]" : "";
}

/** Everything that keeps the operation of `root` from being derived, nearest first. */
export function problemsOf(root: Plan): Obstacle[] {
  const problems: Obstacle[] = [];
  const paths = new Map([[root, ""]]);
  for (const [plan, path] of paths) {
    const message = faultOf(plan);
    if (message) problems.push({ path, message });
    if (plan.kind === "direct") continue;
    plan.children.forEach((child, index) => {
      if (!paths.has(child)) paths.set(child, path + stepTo(plan, index));
    });
  }
  return problems;
}
