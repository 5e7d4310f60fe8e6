// Shapes refer to each other in long chains and in cycles, so nothing here recurses.
import { member } from "../compile/quote.js";
import type { Normal } from "./normal.js";
import { normalOf } from "./normalize.js";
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

/** Every shape that can be reached from some, themselves included, without entering those that `skip` accepts. */
export function reachable(shapes: Iterable<Shape>, skip: (shape: Shape) => boolean = () => false): Set<Shape> {
  const found = new Set(shapes);
  for (const shape of found) if (!skip(shape)) for (const inside of edgesOf(shape)) found.add(inside.shape);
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
