import type { Field, Shape } from "../../shape/shape.js";

/** `shape`, past what changes nothing about which values it has. */
export function bare(shape: Shape): Shape {
  const passed = new Set<Shape>();
  while (!passed.has(shape)) {
    passed.add(shape);
    if (shape.kind === "lazy") shape = shape.get();
    else if (shape.kind === "ignore" || shape.kind === "redact" || (shape.kind === "custom" && !shape.schema)) {
      shape = shape.inner;
    }
  }
  return shape;
}

const names = (fields: readonly Field[]) => [fields.length, ...fields.map(({ name }) => name)];
const shapes = (fields: readonly Field[]) => fields.map(({ shape }) => shape);

/** What two shapes of one kind must have in common, and their parts. */
function outline(shape: Shape): readonly [labels: readonly unknown[], parts: readonly Shape[]] {
  switch (shape.kind) {
    case "literal":
      return [shape.values, []];
    case "typedArray":
      return [[shape.name], []];
    case "array":
    case "set":
    case "record":
      return [[], [shape.element]];
    case "map":
      return [[], [shape.key, shape.value]];
    case "tuple": {
      const { slots, rest, trailing = [] } = shape;
      return [
        [slots.length, trailing.length],
        [...slots, ...trailing, ...(rest ? [rest] : [])],
      ];
    }
    case "struct":
      return [names(shape.fields), [...shapes(shape.fields), ...(shape.rest ? [shape.rest] : [])]];
    case "union":
      return [[], shape.members];
    case "data":
      return [
        [shape.name, shape.discriminant, ...shape.variants.flatMap(({ tag, fields }) => [tag, ...names(fields)])],
        shape.variants.flatMap(({ fields }) => shapes(fields)),
      ];
    case "newtype":
      return [[shape.name], [shape.inner]];
    case "custom":
      return [[shape.schema], []];
    default:
      return [[], "inner" in shape ? [shape.inner] : []];
  }
}

/** A generic type that recurs by applying itself makes new shapes without end, all of one name. */
const maxUnfoldings = 100;

/** Whether two shapes describe one type. `List(t.number)` makes a new shape each time, so identity would not do. */
export function sameShape(first: Shape, second: Shape): boolean {
  const assumed = new Map<Shape, Set<Shape>>();
  const unfoldings = new Map<string, number>();
  const pending = [[first, second] as const];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [x, y] = [bare(next[0]), bare(next[1])];
    if (x === y || assumed.get(x)?.has(y)) continue;
    assumed.set(x, (assumed.get(x) ?? new Set<Shape>()).add(y));
    const [[labels, parts], [otherLabels, otherParts]] = [outline(x), outline(y)];
    if (x.kind !== y.kind || labels.length !== otherLabels.length || parts.length !== otherParts.length) return false;
    if (!labels.every((label, index) => Object.is(label, otherLabels[index]))) return false;
    const family = JSON.stringify([x.kind, ...labels.map(String)]);
    const count = (unfoldings.get(family) ?? 0) + 1;
    if (labels.length > 0) unfoldings.set(family, count);
    if (count <= maxUnfoldings) parts.forEach((part, index) => pending.push([part, otherParts[index] as Shape]));
  }
  return true;
}
