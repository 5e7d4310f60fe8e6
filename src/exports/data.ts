export type { Composite, Fields, Forms, ObjectOf } from "../adt/composite.js";
export { data, type NoReservedTag } from "../adt/data.js";
export type { CaseOf, DataMembers, DataOptions, DataType, DataValue, Payload, Variants } from "../adt/data-type.js";
export type { Describable, Description, Infer } from "../adt/description.js";
export type { Guards, TagKey } from "../adt/guards.js";
export { formatIssue, type Issue, ParseError } from "../adt/issue.js";
export type { EveryHandler, Handled, Handlers, Match, NoStrayHandler } from "../adt/match.js";
export { type Brand, type Newtype, newtype, type NewtypeOptions } from "../adt/newtype.js";
export { parse } from "../adt/parse.js";
export type { Recursive, RecursiveFields, Self, SelfDescription } from "../adt/self.js";
export type { Literal, OwnInstances } from "../adt/shape.js";
export type { StandardIssue, StandardProps, StandardResult, StandardSchema } from "../adt/standard.js";
/** The descriptions: `t.number`, `t.array(t.string)`, `t.struct({ x: t.number })` and the rest. */
export * as t from "../adt/t.js";
