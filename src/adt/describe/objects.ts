// The descriptions of objects: structs and records.
import { reachable } from "../../shape/graph.js";
import { isOptional, normalOf } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";
import { expectation } from "../../shape/wording.js";
import { readField } from "../../value/fields.js";
import { isStruct } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import type { Composite, Fields, Struct } from "./composite.js";
import { declaredFields, describe, isSchema, shapeOf } from "./describe.js";
import type { Describable, Infer } from "./description.js";

/**
 * An object with the given fields, ordered as written. Its `fields` are those descriptions, to use again.
 *
 * @example
 * ```ts
 * import { parse, Right, t } from "bifocal";
 *
 * const Named = t.struct({ name: t.string });
 * const User = t.struct({ ...Named.fields, age: t.number });
 * parse(User, { name: "Desk", age: 3 }); // => Right({ name: "Desk", age: 3 })
 * ```
 */
export function struct<F extends Fields>(fields: F): Struct<F> {
  const shape: Shape = { kind: "struct", fields: declaredFields(fields, "t.struct") };
  // The other members of a `Struct` exist only as types.
  return { ...describe(shape), fields: Object.freeze({ ...fields }) } as unknown as Struct<F>;
}

/** Whether a field is there is part of its value, so an ignored field takes `optional` on the inside. */
function madeOptional(shape: Shape): Shape {
  if (shape.kind === "ignore") return { kind: "ignore", inner: madeOptional(shape.inner) };
  return isOptional(shape) ? shape : { kind: "optional", inner: shape };
}

/**
 * A struct in which every field may be missing. A missing field stays missing, even if it had a default.
 *
 * @example
 * ```ts
 * import { parse, Right, t } from "bifocal";
 *
 * const Changes = t.partial(t.struct({ name: t.string, seats: t.withDefault(t.number, 1) }));
 * parse(Changes, { name: "Desk" }); // => Right({ name: "Desk" })
 * ```
 */
export function partial<F extends Fields>(whole: Struct<F>): Struct<{ [K in keyof F]: Composite<"optional", F[K]> }> {
  const fields = readField(whole, "fields");
  if (!isSchema(whole) || !isStruct(fields)) {
    const got = isSchema(whole) ? "another description" : sortOf(whole);
    throw new TypeError(`t.partial takes what t.struct gives, not ${got}`);
  }
  const optional = declaredFields(fields, "t.partial").map(({ name, shape }) => [name, describe(madeOptional(shape))]);
  return struct(Object.fromEntries(optional) as { [K in keyof F]: Composite<"optional", F[K]> });
}

/** What cannot be looked into while a type is being declared: a forward reference, or another library's schema. */
const isClosed = (shape: Shape): boolean => shape.kind === "lazy" || normalOf(shape).kind === "foreign";

/** Whether `shape` has values of its own that are no strings, whatever its parts have. */
function addsNonStrings(shape: Shape): boolean {
  if (isClosed(shape)) return false;
  const normal = normalOf(shape);
  if (normal.kind === "literal") return normal.values.some((value) => typeof value !== "string");
  return !["string", "template", "union", "newtype", "custom", "ignore", "redact"].includes(shape.kind);
}

/** The description `K` if it describes strings, and otherwise a message that says that it must. */
export type KeyDescription<K> = [Infer<K>] extends [string]
  ? K
  : "the key of t.record must describe strings: use t.map";

/**
 * An object whose keys are checked by a literal or a string newtype. It need not have every key of the literal.
 *
 * @example
 * ```ts
 * import { parse, Right, t } from "bifocal";
 *
 * const Prices = t.record(t.literal("EUR", "USD"), t.number);
 * parse(Prices, { EUR: 9 }); // => Right({ EUR: 9 })
 * parse(Prices, { GBP: 8 }).tag; // => "Left"
 * ```
 */
export function record<K extends Describable, V extends Describable>(
  key: KeyDescription<K>,
  value: V,
): Composite<"keyed", [K, V]>;
/** An object with any string keys. */
export function record<D extends Describable>(value: D): Composite<"record", D>;
export function record(...parts: readonly Describable[]): Describable {
  // `descriptions.map(t.record)` passes three arguments.
  const isKeyed = parts.length === 2;
  const element = shapeOf(parts[isKeyed ? 1 : 0] as Describable, "The value of t.record");
  if (!isKeyed) return describe({ kind: "record", element });
  const key = shapeOf(parts[0] as Describable, "The key of t.record");
  const wrong = [...reachable([key], isClosed)].find(addsNonStrings);
  if (wrong) throw new TypeError(`The key of t.record must describe strings, not ${expectation(wrong)}. Use t.map`);
  return describe({ kind: "record", key, element });
}
