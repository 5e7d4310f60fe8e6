import { isObject, isSpreadable } from "../../value/kind.js";
import { commonKeys } from "./collections.js";

/** How deep plain data is compared on the call stack. */
const maxDepth = 100;

type Equals = (x: unknown, y: unknown) => boolean;

/** Equality under `unknown`, for the primitives, arrays and plain objects that most data is. `walk` gets all else. */
export function equalsPlain(x: unknown, y: unknown, walk: Equals, depth: number): boolean {
  if (x === y) return true;
  if (!isObject(x) || !isObject(y)) return x !== x && y !== y;
  if (depth > maxDepth) return walk(x, y);
  if (Array.isArray(x) && Array.isArray(y)) {
    if (x.length !== y.length) return false;
    for (let index = 0; index < x.length; index++) if (!equalsPlain(x[index], y[index], walk, depth + 1)) return false;
    return true;
  }
  if (!isSpreadable(x) || !isSpreadable(y)) return walk(x, y);
  if (!commonKeys(x, y)) return false;
  // V8 reads `x[key]` and answers `hasOwnProperty` without a look-up, but only inside `for…in`.
  for (const key in x) {
    if (!Object.prototype.hasOwnProperty.call(x, key)) continue;
    const first = x[key];
    const second = y[key];
    if (first !== second && !equalsPlain(first, second, walk, depth + 1)) return false;
  }
  return true;
}
