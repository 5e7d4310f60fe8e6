export type { Composite, Fields, Form, Formed, ObjectOf } from "../adt/composite.js";
export { data, type NoReservedTag } from "../adt/data.js";
export type { CaseOf, DataMembers, DataOptions, DataType, DataValue, Payload, Variants } from "../adt/data-type.js";
export type { Describable, Description, Infer } from "../adt/description.js";
export type { Guards, TagKey } from "../adt/guards.js";
export { formatIssue, type Issue, ParseError } from "../adt/issue.js";
export type { EveryHandler, Handled, Handlers, Match, NoStrayHandler } from "../adt/match.js";
export { type Brand, type Newtype, newtype, type NewtypeOptions } from "../adt/newtype.js";
export type { Lifted } from "../adt/lift.js";
export { parse } from "../adt/parse.js";
export { children, descendants, everywhere } from "../adt/recursion/optics.js";
export { cata, type Layer, rewrite, type RewriteOptions, transform } from "../adt/recursion/schemes.js";
export type { Recursive, RecursiveCase, RecursiveFields, Self, SelfDescription, Tied } from "../adt/self.js";
export type { Literal, OwnInstances } from "../adt/shape.js";
export type { DeferredProps, StandardIssue, StandardProps, StandardResult, StandardSchema } from "../adt/standard.js";
/** The descriptions: `t.number`, `t.array(t.string)`, `t.struct({ x: t.number })` and the rest. */
export * as t from "../adt/t.js";
