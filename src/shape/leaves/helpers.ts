// All that the leaves' emitted code calls. `bifocal/runtime` publishes this list, so a name that is on it stays.
export { hashNumber, hashPrimitive, hashString } from "../../hash/mix.js";
export { isDate, isRegExp, isUrl } from "../../value/kind.js";
export { showDate } from "./date.js";
export { compareNumber, equalsNumber } from "./number.js";
export { comparePrimitive, equalsPrimitive, showPrimitive } from "./primitive.js";
export { compareReference, equalsReference, hashReference, showReference } from "./reference.js";
export { matchesTemplate } from "./template.js";
export { compareTypedArray, equalsTypedArray, hashTypedArray, isTypedArray, showTypedArray } from "./typed-array.js";
export { showUrl } from "./url.js";
