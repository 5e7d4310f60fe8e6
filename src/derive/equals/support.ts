export { equalsMap, equalsRecord, equalsSet } from "./collections.js";
export { equalsDeep, equalsError, equalsUnknown } from "./walk.js";
