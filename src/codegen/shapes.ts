import type { Field, Shape } from "../shape/shape.js";
import { member } from "../compile/quote.js";

/** The shapes directly inside one, each with its step in a path and its field if it has one. */
export function partsOf(shape: Shape): { shape: Shape; step: string; field?: Field }[] {
  const part = (inner: Shape | undefined, step = ""): { shape: Shape; step: string }[] =>
    inner ? [{ shape: inner, step }] : [];
  const fields = (list: readonly Field[], prefix = ""): ReturnType<typeof partsOf> =>
    list.map((field) => ({ shape: field.shape, step: prefix + member(field.name), field }));
  switch (shape.kind) {
    case "lazy":
      return part(shape.get());
    case "array":
    case "set":
    case "record":
      return part(shape.element, "[]");
    case "map":
      return [...part(shape.key, "[key]"), ...part(shape.value, "[]")];
    case "tuple":
      return [
        ...shape.slots.flatMap((slot, i) => part(slot, `[${i}]`)),
        ...[shape.rest, ...(shape.trailing ?? [])].flatMap((slot) => part(slot, "[]")),
      ];
    case "struct":
      return [...fields(shape.fields), ...part(shape.rest, "[]")];
    case "union":
      return shape.members.flatMap((each) => part(each));
    case "data":
      return shape.variants.flatMap((variant) => fields(variant.fields, member(String(variant.tag))));
    default:
      return "inner" in shape ? part(shape.inner) : [];
  }
}

/** Every shape that can be reached from some, themselves included, without entering those that `skip` accepts. */
export function reachable(shapes: Iterable<Shape>, skip: (shape: Shape) => boolean = () => false): Set<Shape> {
  const found = new Set(shapes);
  for (const shape of found) if (!skip(shape)) for (const part of partsOf(shape)) found.add(part.shape);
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
    for (const part of partsOf(shape))
      parents
        .set(part.shape, parents.get(part.shape) ?? [])
        .get(part.shape)
        ?.push(shape);
  }
  const found = new Set(targets);
  for (const shape of found) if (!stop(shape)) for (const parent of parents.get(shape) ?? []) found.add(parent);
  return found;
}
