// Shapes refer to each other in long chains and in cycles, so nothing here recurses.
import { member } from "../compile/quote.js";
import { cached } from "./cached.js";
import { depthOf, endlessType, maxUnfoldings } from "./lazy.js";
import type { Normal } from "./normal.js";
import { isRedacted, normalOf } from "./normalize.js";
import type { Field, Shape } from "./shape.js";

/** A shape directly inside another, with its step in a path such as `.items[].id`, and its field if it has one. */
export interface Edge {
  readonly shape: Shape;
  readonly step: string;
  readonly field?: Field;
}

const edge = (shape: Shape | undefined, step = ""): Edge[] => (shape ? [{ shape, step }] : []);

const fieldEdges = (fields: readonly Field[], prefix = ""): Edge[] =>
  fields.map((field) => ({ shape: field.shape, step: prefix + member(field.name), field }));

function edgesOfNormal(normal: Normal): Edge[] {
  switch (normal.kind) {
    case "leaf":
    case "literal":
    case "unknown":
    case "never":
      return [];
    case "instance":
      return edge(normal.shape.as?.shape);
    case "array":
    case "set":
      return edge(normal.element, "[]");
    case "map":
      return [...edge(normal.key, "[key]"), ...edge(normal.value, "[]")];
    case "tuple":
      return [
        ...normal.slots.flatMap((slot, index) => edge(slot, `[${index}]`)),
        ...[normal.rest, ...normal.trailing].flatMap((slot) => edge(slot, "[]")),
      ];
    case "struct":
    case "record": {
      // The declared fields, since the command keeps what it knows of a field under that very object.
      const fields = normal.shape.kind === "struct" ? normal.shape.fields : [];
      return [...fieldEdges(fields), ...edge(normal.key, "[key]"), ...edge(normal.rest, "[]")];
    }
    case "data":
      return normal.variants.flatMap(({ source, tag }) => fieldEdges(source.fields, member(String(tag))));
    case "union":
      return normal.members.flatMap((shape) => edge(shape));
    case "nullish":
    case "newtype":
    case "custom":
    case "foreign":
    case "default":
    case "ignore":
    case "redact":
      return edge(normal.inner);
  }
}

/** The shapes directly inside `shape`. What a `lazy` stands for is inside it. */
export const edgesOf = (shape: Shape): Edge[] =>
  shape.kind === "lazy" ? edge(shape.get()) : edgesOfNormal(normalOf(shape));

/** Whether each shape is endless, where that has been found out. */
const endless = /* @__PURE__ */ new WeakMap<Shape, boolean>();

/** Whether `root` holds a type that unfolds without end. Values of it can be walked, but code cannot be written for it. */
export function isEndless(root: Shape): boolean {
  const seen = new Set<Shape>();
  // Depth first, since a type that branches has too many shapes at each depth.
  const pending = [root];
  for (let shape = pending.pop(); shape; shape = pending.pop()) {
    const known = endless.get(shape);
    if (known === false || seen.has(shape)) continue;
    if (known || depthOf(shape) > maxUnfoldings) {
      endless.set(root, true);
      return true;
    }
    seen.add(shape);
    for (const inside of edgesOf(shape)) pending.push(inside.shape);
  }
  for (const shape of seen) endless.set(shape, false);
  return false;
}

/**
 * Every shape that can be reached from some, themselves included, without entering those that `skip` accepts. It throws
 * a TypeError for a type that unfolds without end.
 */
export function reachable(shapes: Iterable<Shape>, skip: (shape: Shape) => boolean = () => false): Set<Shape> {
  const found = new Set(shapes);
  for (const shape of found) {
    if (skip(shape)) continue;
    if (depthOf(shape) > 0 && isEndless(shape)) throw endlessType();
    for (const inside of edgesOf(shape)) found.add(inside.shape);
  }
  return found;
}

/** The shapes among `all` from which one of the `targets` can be reached, going up no further than `stop` allows. */
export function holders(
  all: Iterable<Shape>,
  targets: Iterable<Shape>,
  stop: (shape: Shape) => boolean = () => false,
): Set<Shape> {
  const parents = new Map<Shape, Shape[]>();
  for (const shape of all) {
    for (const inside of edgesOf(shape)) {
      const known = parents.get(inside.shape);
      if (known) known.push(shape);
      else parents.set(inside.shape, [shape]);
    }
  }
  const found = new Set(targets);
  for (const shape of found) if (!stop(shape)) for (const parent of parents.get(shape) ?? []) found.add(parent);
  return found;
}

/** Whether any part of a value of this shape is secret. An endless type cannot be searched, so it is presumed to. */
export const holdsRedacted: (shape: Shape) => boolean = /* @__PURE__ */ cached(
  (shape) => isEndless(shape) || [...reachable([shape])].some(isRedacted),
);
