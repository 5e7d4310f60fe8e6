import { fieldOf, isStruct } from "./objects.js";
import type { Shape } from "./shape.js";

/** Whether `value` is of the right sort for `shape`, whatever its parts are. It is `true` for a shape with no sort. */
export function isOfSort(shape: Shape, value: unknown): boolean {
  switch (shape.kind) {
    case "number":
    case "string":
    case "boolean":
    case "bigint":
      return typeof value === shape.kind;
    case "literal":
      return (shape.values as readonly unknown[]).includes(value);
    case "never":
      return false;
    case "date":
      return value instanceof Date;
    case "regexp":
      return value instanceof RegExp;
    case "typedArray":
      return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === shape.name;
    case "array":
    case "tuple":
      return Array.isArray(value);
    case "set":
      return value instanceof Set;
    case "map":
      return value instanceof Map;
    case "record":
    case "struct":
    case "data":
      return isStruct(value);
    default:
      return true;
  }
}

/** Whether `value` looks meant for `shape`: it is of the right sort, and has the right tags. */
export function looksLike(shape: Shape, value: unknown, lazies: readonly Shape[] = []): boolean {
  switch (shape.kind) {
    case "lazy":
      return !lazies.includes(shape) && looksLike(shape.get(), value, [...lazies, shape]);
    case "union":
      return shape.members.some((member) => looksLike(member, value, lazies));
    case "optional":
    case "nullable":
      return value === (shape.kind === "optional" ? undefined : null) || looksLike(shape.inner, value, lazies);
    case "ignore":
    case "redact":
    case "custom":
    case "newtype":
      return looksLike(shape.inner, value, lazies);
    case "data":
      return isStruct(value) && shape.variants.some(({ tag }) => tag === fieldOf(value, shape.discriminant));
    case "struct":
      return (
        isStruct(value) &&
        shape.fields.every(
          (field) => field.shape.kind !== "literal" || isOfSort(field.shape, fieldOf(value, field.name)),
        )
      );
    default:
      return isOfSort(shape, value);
  }
}

/** Whether a field or slot of this shape is declared as one that may be missing. */
export function isOptional(shape: Shape): boolean {
  return shape.kind === "optional" || ("inner" in shape && shape.kind !== "newtype" && isOptional(shape.inner));
}

/** Whether the whole of a value of this shape is secret. */
export const isRedacted = (shape: Shape): boolean =>
  shape.kind === "redact" ||
  (shape.kind === "newtype" && shape.redact) ||
  ("inner" in shape && isRedacted(shape.inner));
