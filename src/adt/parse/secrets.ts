// Where the redacted parts of a type are, and of a value.
import { cached } from "../../shape/cached.js";
import { holdsRedacted, reachable } from "../../shape/graph.js";
import { depthOf } from "../../shape/lazy.js";
import type { Normal, NormalFields } from "../../shape/normal.js";
import { normalOf, slotAt } from "../../shape/normalize.js";
import type { Field, Shape } from "../../shape/shape.js";
import { readField } from "../../value/fields.js";
import { isMap, isObject, isSet } from "../../value/kind.js";

const isMarked = (shape: Shape): boolean => shape.kind === "redact" || (shape.kind === "newtype" && shape.redact);

/** Whether some part of a value of this shape may be redacted. Nothing is known of a `t.lazy` that throws. */
export function holdsSecret(shape: Shape): boolean {
  try {
    return holdsRedacted(shape);
  } catch {
    return true;
  }
}

function namesIn(shape: Shape): string[] {
  const nameOf = ({ name }: Field): string => name;
  if (shape.kind === "struct") return shape.fields.map(nameOf);
  if (shape.kind !== "data") return [];
  return [shape.discriminant, ...shape.variants.flatMap(({ fields }) => fields.map(nameOf))];
}

/** The names of the fields that `shape` declares, at any depth, short of unfolding a generic type. They are no secret. */
export const declaredNames: (shape: Shape) => ReadonlySet<unknown> = /* @__PURE__ */ cached(
  (shape) => new Set([...reachable([shape], (part) => depthOf(part) > 0)].flatMap(namesIn)),
);

/** A value, and a shape that it may have. */
type Described = readonly [shape: Shape | undefined, value: unknown];

function fieldsOf({ fields, names, rest, key }: NormalFields, value: unknown): Described[] {
  const others = rest && isObject(value) ? Object.keys(value).filter((name) => !names.has(name)) : [];
  return [
    ...fields.map(({ name, shape }): Described => [shape, readField(value, name)]),
    ...others.map((name): Described => [key, name]),
    ...others.map((name): Described => [rest, readField(value, name)]),
  ];
}

/** What lies directly within `value`. It is taken for every member of a union, so it need not fit `normal`. */
function partsWithin(normal: Normal, value: unknown): Described[] {
  const elements = Array.isArray(value) || isSet(value) ? [...(value as Iterable<unknown>)] : [];
  switch (normal.kind) {
    case "leaf":
    case "literal":
    case "unknown":
    case "never":
      return [];
    case "instance": {
      const { as } = normal.shape;
      return as && holdsSecret(as.shape) && normal.shape.test(value) ? [[as.shape, as.to(value as never)]] : [];
    }
    case "array":
    case "set":
      return elements.map((element) => [normal.element, element]);
    case "tuple":
      return elements.map((element, index) => [slotAt(normal, index, elements.length), element]);
    case "map":
      return (isMap(value) ? [...value] : []).flatMap(([key, part]): Described[] => [
        [normal.key, key],
        [normal.value, part],
      ]);
    case "struct":
    case "record":
      return fieldsOf(normal, value);
    case "data": {
      const variant = normal.byTag.get(readField(value, normal.discriminant));
      return variant ? fieldsOf(variant, value) : [];
    }
    case "union":
      return normal.members.map((member) => [member, value]);
    case "nullish":
    case "newtype":
    case "custom":
    case "foreign":
    case "default":
    case "ignore":
    case "redact":
      return [[normal.inner, value]];
  }
}

/** The redacted parts of a `value` of this shape. */
export function secretsIn(shape: Shape, value: unknown): unknown[] {
  const secrets: unknown[] = [];
  const seen = new Map<Normal, Set<unknown>>();
  const pending: Described[] = [[shape, value]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [partShape, part] = next;
    if (!partShape || part === undefined) continue;
    const normal = normalOf(partShape);
    const values = seen.get(normal) ?? new Set();
    if (values.has(part)) continue;
    seen.set(normal, values.add(part));
    if (isMarked(normal.shape)) secrets.push(part);
    else for (const within of partsWithin(normal, part)) pending.push(within);
  }
  return secrets;
}
