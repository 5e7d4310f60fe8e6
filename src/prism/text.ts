import type { Prism } from "../optic/types/kinds.js";
import { NONE } from "../optic/core/link.js";
import { namedPrism } from "./prism.js";

/**
 * Text that is a number as JavaScript prints it. So that a write loses nothing, `"007"`, `"1.50"` and `" 1"` do not
 * match. Lawful for finite numbers, with `-0` as `0`; writing any other is a RangeError.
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
  return namedPrism(
    "numeric",
    (text: string) => (Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : NONE),
    (n: number) => {
      if (!Number.isFinite(n)) throw new RangeError(`numeric() writes only finite numbers, not ${n}`);
      return String(n);
    },
  );
}

/**
 * Text that is JSON, as its value. Lawful up to what `JSON.parse` and `JSON.stringify` drop: a write gives compact
 * text, and rounds numbers that a double cannot hold. If the value is unchanged, so is the text.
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
  return namedPrism(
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
}
