import type ts from "typescript";
import { edgesOf } from "../../shape/graph.js";
import type { CustomShape, Shape } from "../../shape/shape.js";
import { placeOf } from "../compiler/compiler.js";
import type { Problem } from "../problem.js";
import type { Model, Root } from "../read/model.js";

/** What the checks found out about the shapes. */
export interface Findings {
  readonly faults: ReadonlyMap<Shape, Problem>;
  /** Whether a shape leads to a fault that nothing excuses. */
  readonly isBroken: (shape: Shape) => boolean;
  /** Whether the user can edit a node. */
  readonly isOwn: (node: ts.Node) => boolean;
  /** The functions that an instance of the user's would need, for its type not to be derived at all. */
  readonly lacks: (shape: CustomShape) => string[];
}

interface Approach {
  readonly shape: Shape;
  readonly path: readonly string[];
  /** The last field on the way that the user can edit, or else the type that was asked for. */
  readonly anchor: ts.Node;
  readonly isField: boolean;
  /** What an instance of the user's on that field or type lacks. */
  readonly lacking: readonly string[];
}

/** What doc tags can do about a fault, unless it is a mistake or its message has said so. */
function wayOut({ message, place }: Problem, { shape, isField, lacking }: Approach): string {
  if (message.includes("@derive") || (place && shape.kind !== "union")) return "";
  if (lacking.length > 0) return ` Give its instance ${lacking.join(" and ")} as well.`;
  const what = isField && !place ? "the field /** @derive ignore */ or" : "the type";
  return ` ${message.includes(". ") ? "Or mark" : "Mark"} ${what} /** @derive with yourInstance */.`;
}

/** Walks from the roots to each fault, by the shortest way, and reports one for each field that leads to any. */
export function locate(model: Model, roots: readonly Root[], { faults, isBroken, isOwn, lacks }: Findings): Problem[] {
  const problems = new Map<string, Problem>();
  const seen = new Map<ts.Node, Set<Shape>>();
  const visits = roots.map(({ shape, name, node }): Approach => ({
    shape,
    path: [name],
    anchor: node,
    isField: false,
    lacking: [],
  }));
  for (const visit of visits) {
    const { shape, path, anchor } = visit;
    const met = seen.get(anchor) ?? new Set();
    if (!isBroken(shape) || met.has(shape)) continue;
    seen.set(anchor, met.add(shape));

    const fault = faults.get(shape);
    const place = fault && (fault.place ?? placeOf(anchor));
    if (fault && !problems.has(JSON.stringify(place))) {
      problems.set(JSON.stringify(place), {
        place,
        message: `${path.join("")} ${fault.message}.${wayOut(fault, visit)}`,
      });
    }
    for (const { shape: part, step, field } of edgesOf(shape)) {
      const node = field && model.notes(field).node;
      const longer = step ? [...path, step] : path;
      visits.push({
        ...visit,
        ...(shape.kind === "custom" && { lacking: lacks(shape) }),
        ...(node && isOwn(node) && { anchor: node, isField: true, lacking: [] }),
        shape: part,
        path: longer.length > 9 ? [...longer.slice(0, 2), "…", ...longer.slice(-6)] : longer,
      });
    }
  }
  return [...problems.values()];
}
