export { derive, type Derived } from "../derive/derive.js";
export { HashMap } from "../hash/hash-map.js";
export { HashSet, type SetLike } from "../hash/hash-set.js";
