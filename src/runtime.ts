/**
 * What the files that `bifocal derive` writes import. It is not meant for hand-written code.
 *
 * @module bifocal/runtime
 */
export type {
  AtomShape,
  CollectionShape,
  CustomShape,
  DataShape,
  Field,
  LazyShape,
  Literal,
  LiteralShape,
  MapShape,
  NewtypeShape,
  OwnInstances,
  Shape,
  StructShape,
  TupleShape,
  TypedArrayShape,
  UnionShape,
  Variant,
  WrapperShape,
} from "./shape/shape.js";
export type { Ordering } from "./algebra/classes/instances.js";
export type { Dictionary } from "./derive/collections.js";
export * from "./derive/support.js";
export * from "./runtime/companions.js";
