import type ts from "typescript";
import { discriminate } from "../../shape/discriminate.js";
import type { CustomShape, Field, Shape, UnionShape } from "../../shape/shape.js";
import { holders, reachable } from "../../shape/graph.js";
import { placeOf } from "../compiler/compiler.js";
import type { Problem } from "../problem.js";
import { forced, type Model, type Root, wants } from "../read/model.js";
import type { Class } from "../read/tags/tags.js";
import { locate } from "./locate.js";
import { rewriteRoots } from "./rewrite.js";
import { withVariants } from "./tagging.js";

/**
 * The roots as they are to be emitted, and every reason why they cannot be. A part that cannot be, but need not be, since it is ignored or has
 * instances of its own, is cut out of its shape. `isOwn` says whether the user can edit a node.
 */
export function check(
  model: Model,
  roots: readonly Root[],
  isOwn: (node: ts.Node) => boolean,
): { roots: Root[]; problems: Problem[] } {
  const all = reachable(roots.flatMap((root) => [root.shape, ...root.parameters.map(({ shape }) => shape)]));
  const faults = new Map<Shape, Problem>();
  for (const shape of all) {
    const fault = shape.kind === "union" ? ambiguity(model, shape, isOwn) : model.notes(shape).fault;
    if (fault) faults.set(shape, fault);
  }

  const asked = (wanted: Class): boolean => roots.some((root) => wants(root, wanted));
  const lacks = ({ instances: own }: CustomShape): string[] => [
    ...(asked("Ord") && !own.compare
      ? ["compare"]
      : (asked("Eq") || (asked("Hash") && !own.hash)) && !own.equals && !own.compare
        ? ["equals"]
        : []),
    ...(asked("Show") && !own.show ? ["show"] : []),
  ];
  const excuses = (shape: Shape): boolean =>
    shape.kind === "ignore" ||
    model.notes(shape).isParameter === true ||
    (shape.kind === "custom" && lacks(shape).length === 0);
  const broken = holders(all, faults.keys(), excuses);

  const needed = (shape: Shape): boolean => broken.has(shape) && !excuses(shape);
  const problems = locate(model, roots, { faults, isBroken: needed, isOwn, lacks });

  const ordered = reachable(
    roots.filter((root) => wants(root, "Ord")).map((root) => root.shape),
    (shape) =>
      shape.kind === "ignore" ||
      (shape.kind === "custom" && (!!shape.instances.compare || !!model.notes(shape).isParameter)),
  );
  for (const shape of ordered) {
    const own =
      shape.kind === "custom" && !shape.instances.compare && !needed(shape)
        ? model.values.get(shape.instances.equals)
        : undefined;
    if (!own || !("symbol" in own)) continue;
    const message = `${own.symbol.name} has equals but no compare, and the derived order would disagree with it. Add compare, or derive without Ord.`;
    problems.push({ place: own.place, message });
  }
  const whole = rewriteRoots(model, roots, (shape) => cut(model, shape, (part) => broken.has(part) && excuses(part)));
  return { roots: withVariants(model, whole), problems };
}

function ambiguity(model: Model, union: UnionShape, isOwn: (node: ts.Node) => boolean): Problem | undefined {
  const [found] = discriminate(union).ambiguities;
  if (!found) return undefined;
  const label = (index: number): string =>
    model.notes(forced(union.members[index] ?? union)).name ?? `member ${index + 1}`;
  const { node } = model.notes(union);
  return {
    message: `is a union in which ${label(found.first)} cannot be told from ${label(found.second)} at run time: ${found.reason}. Give each a field with a literal of its own`,
    place: node && isOwn(node) ? placeOf((node as { name?: ts.Node }).name ?? node) : undefined,
  };
}

/** A shape without the parts that cannot be derived and need not be. */
function cut(model: Model, shape: Shape, isSpare: (shape: Shape) => boolean): Shape {
  if (shape.kind === "struct") {
    const isCut = (part: Shape): boolean => isSpare(part) || ("inner" in part && isCut(part.inner));
    const lost = shape.fields.filter((field) => isCut(field.shape));
    if (lost.length === 0) return shape;
    const fields = shape.fields.filter((field) => field.shape.kind !== "ignore" || !isSpare(field.shape));
    return model.note({ ...shape, fields }, { hides: lost.flatMap((field) => model.notes(field).mentions ?? []) });
  }
  if (!isSpare(shape) || !("inner" in shape)) return shape;
  const unknown: Shape = { kind: "unknown" };
  return { ...shape, inner: shape.kind === "ignore" ? { kind: "redact", inner: unknown } : unknown };
}
