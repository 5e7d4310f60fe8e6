import { isStruct } from "./objects.js";
import type { CollectionShape, Field, Shape, StructShape } from "./shape.js";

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

/** Whether a field or slot of this shape is declared as one that may be missing. */
export function isOptional(shape: Shape): boolean {
  return shape.kind === "optional" || ("inner" in shape && shape.kind !== "newtype" && isOptional(shape.inner));
}

/** Whether the whole of a value of this shape is secret. */
export const isRedacted = (shape: Shape): boolean =>
  shape.kind === "redact" ||
  (shape.kind === "newtype" && shape.redact) ||
  ("inner" in shape && isRedacted(shape.inner));

/** The fields of a struct or a record: those declared, then one for each other key of `source` that is described. */
export function fieldsOf(shape: StructShape | CollectionShape, source: object): readonly Field[] {
  const declared = shape.kind === "struct" ? shape.fields : [];
  const rest = shape.kind === "struct" ? shape.rest : shape.element;
  if (!rest) return declared;
  const others = Object.keys(source).filter((key) => !declared.some(({ name }) => name === key));
  return [...declared, ...others.map((name) => ({ name, shape: rest }))];
}
