// The normal form of a shape is one level deep: its parts are shapes, each normalized when it is reached. So nothing
// here recurses, and a type that is huge, or that unfolds without end, costs only as much of it as is used.
import type { LeafShape } from "./leaves/tables.js";
import type {
  CustomShape,
  DataShape,
  DefaultShape,
  Field,
  InstanceShape,
  Literal,
  NewtypeShape,
  OwnInstances,
  Shape,
  UnionShape,
  Variant,
} from "./shape.js";
import type { StandardSchema } from "./standard.js";

interface Kind<K extends string, S = Shape> {
  readonly kind: K;
  /** What it is the normal form of, past any `lazy`. */
  readonly shape: S;
}

interface Around<K extends string, S = Shape> extends Kind<K, S> {
  readonly inner: Shape;
}

/** A type with no parts. Each operation has a table of what it does with them, in `leaves/tables.ts`. */
export type NormalLeaf = Kind<"leaf", LeafShape>;

/** One of the listed values. */
export interface NormalLiteral extends Kind<"literal"> {
  readonly values: readonly Literal[];
  readonly positions: ReadonlyMap<unknown, number>;
}

/** An array or a Set. */
export interface NormalCollection<K extends "array" | "set" = "array" | "set"> extends Kind<K> {
  readonly element: Shape;
}

/** A Map. */
export interface NormalMap extends Kind<"map"> {
  readonly key: Shape;
  readonly value: Shape;
}

/** `[...slots, ...rest[], ...trailing]`, whose length is from `least` to `most`. */
export interface NormalTuple extends Kind<"tuple"> {
  readonly slots: readonly Shape[];
  readonly rest: Shape | undefined;
  readonly trailing: readonly Shape[];
  readonly least: number;
  readonly most: number;
}

/** A field of a struct or a variant. */
export interface NormalField extends Field {
  /** Whether it is declared as one that a value may lack. */
  readonly optional: boolean;
  /** Whether every object inherits its name, so that only an own property counts, and assigning is not safe. */
  readonly inherited: boolean;
}

/** What structs, records and variants have in common. */
export interface NormalFields {
  readonly fields: readonly NormalField[];
  readonly names: ReadonlySet<string>;
  /** The shape of the value under every other own key. Without one, other keys are no part of the type. */
  readonly rest: Shape | undefined;
  /** The shape of those other keys, if not every string will do. */
  readonly key: Shape | undefined;
}

/** An object with declared fields. */
export interface NormalStruct extends Kind<"struct">, NormalFields {}

/** An object with no declared fields. */
export interface NormalRecord extends Kind<"record">, NormalFields {
  readonly rest: Shape;
}

/** One case of a tagged union. Its `fields` leave out the tag. */
export interface NormalVariant extends NormalFields {
  readonly source: Variant;
  readonly index: number;
  readonly tag: Literal;
  /** The discriminant, as a field that holds this tag. */
  readonly tagField: NormalField;
  readonly instances: OwnInstances<unknown> | undefined;
}

/** A tagged union. */
export interface NormalData extends Kind<"data", DataShape> {
  readonly name: string;
  readonly discriminant: string;
  readonly variants: readonly NormalVariant[];
  readonly byTag: ReadonlyMap<unknown, NormalVariant>;
}

/** Members that `discriminate` tells apart. */
export interface NormalUnion extends Kind<"union", UnionShape> {
  readonly members: readonly Shape[];
}

/** `inner`, or else `absent`. */
export interface NormalNullish extends Around<"nullish"> {
  readonly absent: null | undefined;
}

/** An instance of a class. */
export type NormalInstance = Kind<"instance", InstanceShape>;

/** The kinds that every operation must handle. */
export type Core =
  | NormalLeaf
  | NormalLiteral
  | Kind<"unknown">
  | Kind<"never">
  | NormalInstance
  | NormalCollection<"array">
  | NormalCollection<"set">
  | NormalMap
  | NormalTuple
  | NormalStruct
  | NormalRecord
  | NormalData
  | NormalUnion
  | NormalNullish;

/** A brand, with its check. */
export type NormalNewtype = Around<"newtype", NewtypeShape>;

/** Hand-written instances. */
type NormalCustom = Around<"custom", CustomShape>;

/** Another library's schema. To all but parsing, it is its `inner`. */
export interface NormalForeign extends Around<"foreign"> {
  readonly schema: StandardSchema;
}

/** The kinds that matter to some operations, and that a view takes the others past. */
export type Wrapper =
  NormalNewtype | NormalCustom | NormalForeign | Around<"default", DefaultShape> | Around<"ignore"> | Around<"redact">;

/** A shape as its interpreters read it. */
export type Normal = Core | Wrapper;
