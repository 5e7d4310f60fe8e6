import type ts from "typescript";
import { edgesOf } from "../../shape/graph.js";
import type { CustomShape, Shape } from "../../shape/shape.js";
import type { Model, Root } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";

/** How a shape is reached from a type that was asked for. */
export interface Approach {
  readonly shape: Shape;
  /** As in `Order.lines[].price`. */
  readonly path: readonly string[];
  /** The last field on the way that the user can edit, or else the type that was asked for. */
  readonly anchor: ts.Node;
  readonly isField: boolean;
  /** Whether the last field on the way is one of a package. */
  readonly inPackage: boolean;
  /** The user's own instances on the anchor, or on a type between it and this shape. */
  readonly custom: CustomShape | undefined;
}

interface Visit extends Approach {
  /** The shapes that have been met since the last field. */
  readonly met: Set<Shape>;
}

const extended = (path: readonly string[], step: string): readonly string[] =>
  path.length < 9 ? [...path, step] : [...path.slice(0, 2), "…", ...path.slice(-5), step];

/**
 * The shortest ways from the roots through the shapes that `enters` accepts. Each field is followed once, and as far as
 * the next object, so that every field that holds a shape is found, and the time is linear all the same.
 */
export function approaches(
  model: Model,
  syntax: Syntax,
  roots: readonly Root[],
  enters: (shape: Shape) => boolean,
): Approach[] {
  const structs = new Set<Shape>();
  const visits: Visit[] = [];
  const add = (visit: Visit): void => {
    const met = visit.shape.kind === "struct" ? structs : visit.met;
    if (!enters(visit.shape) || met.has(visit.shape)) return;
    met.add(visit.shape);
    visits.push(visit);
  };
  for (const { shape, name, node } of roots) {
    add({ shape, path: [name], anchor: node, isField: false, inPackage: false, custom: undefined, met: new Set() });
  }
  for (const visit of visits) {
    for (const { shape, step, field } of edgesOf(visit.shape).filter((edge) => enters(edge.shape))) {
      const node = field && model.facts(field).node;
      const inPackage = node && syntax.isForeign(node);
      add({
        ...visit,
        shape,
        path: step ? extended(visit.path, step) : visit.path,
        ...(visit.shape.kind === "custom" && { custom: visit.shape }),
        ...(node && { inPackage: inPackage === true, met: new Set() }),
        ...(node && !inPackage && { anchor: node, isField: true, custom: undefined }),
      });
    }
  }
  return visits;
}
