// All that emitted functions call. `bifocal/runtime` publishes this list, so a name that is on it stays.
export { hashUnordered, mix } from "../hash/mix.js";
export * from "../shape/leaves/helpers.js";
export { readField } from "../value/fields.js";
export { kindOf as classOf } from "../value/kind.js";
export { caseAt, type Cases, indexer } from "./emit/look-up.js";
export { otherFields } from "./plan/places.js";
export { checkArray, checkObject, mismatch, sameArray, sameObject } from "./walk/checks.js";
export * from "./compare/support.js";
export * from "./equals/support.js";
export * from "./hash/support.js";
export * from "./show/support.js";
