export { compareMap, compareRecord, compareSet } from "./collections.js";
export { compareDeep, compareError, compareUnknown, signOf } from "./walk.js";
export { compareListed } from "./listed.js";
