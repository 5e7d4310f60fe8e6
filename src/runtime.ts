/**
 * What the files that `bifocal derive` writes import. It is not meant for hand-written code.
 *
 * @module bifocal/runtime
 */
export type {
  AtomShape,
  CheckIssue,
  CollectionShape,
  CustomShape,
  DataShape,
  DefaultShape,
  Field,
  InstanceShape,
  LazyShape,
  Literal,
  LiteralShape,
  MapShape,
  NewtypeShape,
  OwnInstances,
  ReferenceShape,
  Shape,
  StandIn,
  StructShape,
  TemplateShape,
  TupleShape,
  TypedArrayShape,
  UnionShape,
  Variant,
  Verdict,
  WrapperShape,
} from "./shape/shape.js";
export type { PlainLeafKind } from "./shape/leaves/tables.js";
export type { Ordering } from "./algebra/classes/instances.js";
export type { Dictionary } from "./derive/dictionary.js";
export * from "./derive/support.js";
export * from "./runtime/companions.js";
export * from "./runtime/shapes.js";
export * from "./adt/parse/written/support.js";
