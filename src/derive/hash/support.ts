export { hashMap, hashRecord, hashSet } from "./collections.js";
export { hashDeep, hashError, hashUnknown } from "./walk.js";
