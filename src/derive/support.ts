// All that emitted code calls. `bifocal/runtime` publishes this list, so a name that is on it stays.
export { classOf, readField } from "../shape/discriminate.js";
export { hashNumber, hashPrimitive, hashString, hashUnordered, mix } from "../hash/mix.js";
export {
  compareMap,
  compareRecord,
  compareSet,
  equalsMap,
  equalsRecord,
  equalsSet,
  hashMap,
  hashRecord,
  otherFields,
} from "./collections.js";
export {
  compareNumber,
  comparePrimitive,
  equalsNumber,
  equalsPrimitive,
  mismatch,
  showDate,
  showPrimitive,
} from "./primitives.js";
export { showEach, showEntries, showList, showMap, showSet } from "./text.js";
export { compareDeep } from "./walk/compare.js";
export { equalsDeep } from "./walk/equals.js";
export { hashDeep } from "./walk/hash.js";
export { showDeep } from "./walk/show.js";
