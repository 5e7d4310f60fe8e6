/**
 * Patterns as prisms, and constructors as patterns. Needs ts-pattern.
 *
 * @module bifocal/pattern
 */
export { type ConstructorPattern, type DiscriminantOf, type Patterns, patterns } from "./pattern/constructors.js";
export type { FieldsPattern, ValuePattern } from "./pattern/constructors.js";
export { fromPattern } from "./pattern/prism.js";
