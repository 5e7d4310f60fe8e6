import { isObject } from "../../shape/objects.js";
import type { DataShape, Shape, StructShape, Variant } from "../../shape/shape.js";
import { bare, sameShape } from "./same-shape.js";

/** Whether `value`, found where `shape` describes it, is of the type that is sought. */
export type Seek = (shape: Shape, value: unknown) => boolean;

const asStruct = ({ discriminant }: DataShape, { tag, fields }: Variant): StructShape => ({
  kind: "struct",
  fields: [{ name: discriminant, shape: { kind: "literal", values: [tag] } }, ...fields],
});

/** The types of object that make up a union. A syntax tree's `Node` is rarely a field's type, but its cases are. */
function casesOf(wrapped: Shape, seen = new Set<Shape>()): readonly Shape[] {
  const shape = bare(wrapped);
  if (seen.has(shape)) return [];
  seen.add(shape);
  if (shape.kind === "union") return shape.members.flatMap((member) => casesOf(member, seen));
  if (shape.kind === "data" && !shape.nominal) return shape.variants.map((variant) => asStruct(shape, variant));
  return shape.kind === "struct" || shape.kind === "data" ? [shape] : [];
}

/** Fields that hold one literal come first, so that it does not matter where a tag was declared. */
function tagsFirst(shape: Shape): Shape {
  if (shape.kind !== "struct") return shape;
  const rank = ({ shape: field }: { shape: Shape }) => Number(field.kind !== "literal" || field.values.length > 1);
  return { ...shape, fields: [...shape.fields].sort((x, y) => rank(x) - rank(y)) };
}

function seekerOf(target: Shape): Seek {
  const cases = casesOf(target).map(tagsFirst);
  const isCase = (shape: Shape) => {
    const sorted = tagsFirst(shape);
    return cases.some((known) => sameShape(known, sorted));
  };
  const decide = (shape: Shape): ((value: unknown) => boolean) => {
    if (shape.kind === "lazy" || shape !== bare(shape)) return () => false;
    const always = sameShape(shape, target) || isCase(shape);
    if (always || shape.kind !== "data" || shape.nominal) return () => always;
    const variants = shape.variants.filter((variant) => isCase(asStruct(shape, variant)));
    const tags = new Set<unknown>(variants.map(({ tag }) => tag));
    return (value) => isObject(value) && tags.has(value[shape.discriminant]);
  };
  const tests = new WeakMap<Shape, (value: unknown) => boolean>();
  return (shape, value) => {
    let test = tests.get(shape);
    if (!test) tests.set(shape, (test = decide(shape)));
    return test(value);
  };
}

const seekers = /* @__PURE__ */ new WeakMap<Shape, Seek>();

/** The way to tell a value of the type `target` by where it lies. */
export function seeker(target: Shape): Seek {
  let seek = seekers.get(target);
  if (!seek) seekers.set(target, (seek = seekerOf(target)));
  return seek;
}
