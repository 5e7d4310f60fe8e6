import { Failure, mismatch, refuse } from "./failure.js";
import { isOfSort } from "../../shape/fits.js";
import { fieldOf, isStruct } from "../../shape/objects.js";
import type { Literal, Shape, UnionShape } from "../../shape/shape.js";
import { expectation, oneOf } from "../../shape/wording.js";

/** A key of an object, and the literals that it must hold. */
type Tag = readonly [key: string, values: readonly Literal[]];

/** The forms that `shape` allows, past every wrapper and union. */
function formsOf(shape: Shape, seen = new Set<Shape>()): readonly Shape[] {
  if (seen.has(shape)) return [];
  seen.add(shape);
  if (shape.kind === "lazy") return formsOf(shape.get(), seen);
  if (shape.kind === "union") return shape.members.flatMap((member) => formsOf(member, seen));
  if (!("inner" in shape)) return [shape];
  const absent = shape.kind === "optional" ? [undefined] : shape.kind === "nullable" ? [null] : [];
  return [{ kind: "literal", values: absent }, ...formsOf(shape.inner, seen)];
}

function tagsOf(form: Shape): readonly Tag[] {
  if (form.kind === "data") return [[form.discriminant, form.variants.map(({ tag }) => tag)]];
  if (form.kind !== "struct") return [];
  return form.fields.flatMap(({ name, shape }): Tag[] => (shape.kind === "literal" ? [[name, shape.values]] : []));
}

const outlines = /* @__PURE__ */ new WeakMap<Shape, readonly (readonly [Shape, readonly Tag[]])[]>();

function outlineOf(shape: Shape) {
  let outline = outlines.get(shape);
  if (!outline) outlines.set(shape, (outline = formsOf(shape).map((form) => [form, tagsOf(form)])));
  return outline;
}

const wrongTag = (tags: readonly Tag[], value: unknown): Tag | undefined =>
  tags.find(([key, values]) => !isStruct(value) || !values.includes(fieldOf(value, key) as Literal));

/** Whether `value` looks meant for a union's `member`: it is of the right sort, and has the right tags. */
export const looksLike = (member: Shape, value: unknown): boolean =>
  outlineOf(member).some(([form, tags]) => isOfSort(form, value) && !wrongTag(tags, value));

/** Why `value` looks meant for no member of `union`. It quotes nothing, as a member may be redacted. */
export function fitsNone(union: UnionShape, value: unknown): Failure {
  if (!isStruct(value)) return mismatch(() => expectation(union), value);
  const wanted = new Map<string, readonly Literal[]>();
  for (const [, tags] of outlineOf(union)) {
    const [key, values = []] = wrongTag(tags, value) ?? [];
    if (key !== undefined) wanted.set(key, [...new Set([...(wanted.get(key) ?? []), ...values])]);
  }
  const [first, second] = wanted;
  if (!first) return mismatch(() => expectation(union), value);
  if (!second) return new Failure([[first[0], mismatch(() => oneOf(first[1]), fieldOf(value, first[0]))]]);
  return refuse(`expected ${[...wanted].map(([key, values]) => `${key} to be ${oneOf(values)}`).join(", or ")}`);
}
