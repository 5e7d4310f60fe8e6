import { fromStep } from "../optic/core/chain.js";
import { NONE } from "../optic/core/link.js";
import type { Prism } from "../optic/types/kinds.js";
import { prismStep } from "./prism.js";

const numericStep = /* @__PURE__ */ prismStep(
  "numeric",
  (text: string) => (Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : NONE),
  (n: number) => {
    if (!Number.isFinite(n)) throw new RangeError(`numeric() writes only finite numbers, not ${n}`);
    return String(n);
  },
);

const jsonStep = /* @__PURE__ */ prismStep(
  "json",
  (text: string): unknown => {
    try {
      return typeof text === "string" ? JSON.parse(text) : NONE;
    } catch {
      return NONE;
    }
  },
  (value: unknown) => {
    const text = JSON.stringify(value) as string | undefined;
    if (text === undefined) throw new TypeError(`json() cannot write a value of type ${typeof value}`);
    return text;
  },
);

/**
 * Focuses on the number in a string. The string must be exactly what JavaScript prints for that number, so `"007"`,
 * `"1.50"` and `" 1"` do not match: a write would lose their format. `-0` is written as `"0"`, and writing `NaN` or an
 * infinity throws a RangeError.
 *
 * @example
 * ```ts
 * import { numeric } from "bifocal";
 *
 * numeric().modify("41", (n) => n + 1); // => "42"
 * numeric().preview("4 1"); // => undefined
 * ```
 */
export function numeric(): Prism<string, number> {
  return fromStep(numericStep);
}

/**
 * Focuses on the value in a JSON string. A string that does not parse has no focus. If an update leaves the value
 * unchanged, it keeps the string too. Otherwise it writes the string again with `JSON.stringify`, which drops white
 * space and rounds numbers that have too many digits for a double.
 *
 * @example
 * ```ts
 * import { json } from "bifocal";
 *
 * json().when(Array.isArray).modify("[1, 2]", (list) => [...list, 3]); // => "[1,2,3]"
 * json().has("{ oops"); // => false
 * ```
 */
export function json(): Prism<string, unknown> {
  return fromStep(jsonStep);
}
