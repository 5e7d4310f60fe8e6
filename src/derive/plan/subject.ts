import { cached } from "../../shape/cached.js";
import type { Normal, NormalVariant } from "../../shape/normal.js";
import { normalOf } from "../../shape/normalize.js";
import type { OwnInstances, Shape, Variant } from "../../shape/shape.js";

/** One case of a tagged union. */
export interface VariantSubject extends Omit<NormalVariant, "index" | "source"> {
  readonly kind: "variant";
  readonly shape: Variant;
}

/** What a plan is for. */
export type Subject = Normal | VariantSubject;

/** The subject for `variant`. */
export const subjectOfVariant: (variant: NormalVariant) => VariantSubject = /* @__PURE__ */ cached((variant) => ({
  ...variant,
  kind: "variant",
  shape: variant.source,
}));

/** The instances that the user wrote for `subject`. */
export const ownInstancesOf = (subject: Subject): OwnInstances<unknown> =>
  (subject.kind === "custom" ? subject.shape.instances : subject.kind === "variant" && subject.instances) || {};

/** The name of a type in an error, or failing that a sketch of it. */
export function nameOf(shape: Shape): string {
  const passed = new Set<Normal>();
  let normal = normalOf(shape);
  while ("inner" in normal && normal.kind !== "newtype" && !passed.has(normal)) {
    passed.add(normal);
    normal = normalOf(normal.inner);
  }
  if (normal.kind !== "struct") return "name" in normal.shape ? normal.shape.name : normal.shape.kind;
  const names = normal.fields.map(({ name }) => name);
  return `{ ${(names.length > 12 ? [...names.slice(0, 12), "…"] : names).join(", ")} }`;
}
