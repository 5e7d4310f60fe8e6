// How generated files spell their shapes.
import { normalOf } from "../shape/normalize.js";
import type { CollectionShape, Field, Literal, Shape, StructShape, UnionShape, Variant } from "../shape/shape.js";

/** Some fields, by name. */
export type FieldGroup = Readonly<Record<string, Shape>>;

/** A variant that is built when it is first needed. */
export type LazyVariant = () => Variant;

/** Makes the common kinds of shape. It checks nothing, as only generated code calls it. */
export interface ShapeBuilder extends Readonly<
  Record<"number" | "string" | "boolean" | "bigint" | "date" | "regexp" | "unknown" | "never", Shape>
> {
  /** Gives a literal its type under a key such as `constructor`, where TypeScript would expect that of `Object`. */
  shape(shape: Shape): Shape;
  literal(values: readonly Literal[]): Shape;
  optional(inner: Shape): Shape;
  nullable(inner: Shape): Shape;
  ignore(inner: Shape): Shape;
  redact(inner: Shape): Shape;
  array(element: Shape): Shape;
  set(element: Shape): Shape;
  record(element: Shape): CollectionShape;
  map(key: Shape, value: Shape): Shape;
  struct(...fields: readonly FieldGroup[]): StructShape;
  /** A struct or variant, with the fields of the struct `base` before its own. */
  extend<S extends StructShape | Variant>(base: Shape, own: S): S;
  union(members: readonly Shape[]): UnionShape;
  variant(tag: Literal, ...fields: readonly FieldGroup[]): Variant;
  data(name: string, discriminant: string, variants: readonly (Variant | LazyVariant)[]): Shape;
}

const listed = (groups: readonly FieldGroup[]): Field[] =>
  groups.flatMap((group) => Object.entries(group).map(([name, shape]) => ({ name, shape })));

/** What a lazy shape stands for. */
export const forceShape = (shape: Shape): Shape => normalOf(shape).shape;

const builder: ShapeBuilder = {
  number: { kind: "number" },
  string: { kind: "string" },
  boolean: { kind: "boolean" },
  bigint: { kind: "bigint" },
  date: { kind: "date" },
  regexp: { kind: "regexp" },
  unknown: { kind: "unknown" },
  never: { kind: "never" },
  shape: (shape) => shape,
  literal: (values) => ({ kind: "literal", values }),
  optional: (inner) => ({ kind: "optional", inner }),
  nullable: (inner) => ({ kind: "nullable", inner }),
  ignore: (inner) => ({ kind: "ignore", inner }),
  redact: (inner) => ({ kind: "redact", inner }),
  array: (element) => ({ kind: "array", element }),
  set: (element) => ({ kind: "set", element }),
  record: (element) => ({ kind: "record", element }),
  map: (key, value) => ({ kind: "map", key, value }),
  struct: (...fields) => ({ kind: "struct", fields: listed(fields) }),
  extend: (base, own) => ({ ...own, fields: [...(forceShape(base) as StructShape).fields, ...own.fields] }),
  union: (members) => ({ kind: "union", members }),
  variant: (tag, ...fields) => ({ tag, fields: listed(fields) }),
  data: (name, discriminant, variants) => ({
    kind: "data",
    name,
    discriminant,
    variants: variants.map((variant) => (typeof variant === "function" ? variant() : variant)),
  }),
};

function once<T>(build: (t: ShapeBuilder) => T): () => T {
  let built: T | undefined;
  return () => (built ??= build(builder));
}

/** A shape that is built when it is first needed, so that shapes can refer to each other in any order. */
export const lazyShape = (build: (t: ShapeBuilder) => Shape): Shape => ({ kind: "lazy", get: once(build) });

/** The same for a variant that several unions list. */
export const lazyVariant = (build: (t: ShapeBuilder) => Variant): LazyVariant => once(build);
