import { isRecord } from "../value/content.js";
import { isMap, isSet, isStruct } from "../value/kind.js";
import { typeOfLeaf } from "./leaves/tables.js";
import type { Core } from "./normal.js";

/** Whether `value` is of the right sort for `core`, whatever its parts are. It is `true` for a choice among others. */
export function isOfSort(core: Core, value: unknown): boolean {
  switch (core.kind) {
    case "leaf":
      return typeOfLeaf(core.shape).test(value, core.shape);
    case "literal":
      return core.positions.has(value);
    case "never":
      return false;
    case "instance":
      return core.shape.test(value);
    case "array":
    case "tuple":
      return Array.isArray(value);
    case "set":
      return isSet(value);
    case "map":
      return isMap(value);
    case "record":
      return isRecord(value);
    case "struct":
    case "data":
      return isStruct(value);
    case "unknown":
    case "union":
    case "nullish":
      return true;
  }
}
