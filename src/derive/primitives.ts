import type { Literal } from "../shape/shape.js";
import type { Ordering } from "../algebra/classes/instances.js";
import { quote } from "../compile/quote.js";

/** Whether two numbers are equal, where `NaN` equals itself. */
export function equalsNumber(x: number, y: number): boolean {
  return x === y || (x !== x && y !== y);
}

/** The same for any primitives. It is a function apart so that the engine can keep that one for numbers alone. */
export function equalsPrimitive(x: Literal, y: Literal): boolean {
  return x === y || Object.is(x, y);
}

/** The order of two numbers, with `NaN` last. */
export function compareNumber(x: number, y: number): Ordering {
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : x === x ? -1 : y === y ? 1 : 0;
}

/** The order of two strings (by code unit), bigints or booleans (`false` first). */
export function comparePrimitive<A extends string | bigint | boolean>(x: A, y: A): Ordering {
  return x === y ? 0 : x < y ? -1 : 1;
}

/** Printable ASCII with no quote or backslash, which is most text and needs no escaping. */
const plainText = /^[ !#-[\]-~]*$/;

/** A primitive as source text. */
export function showPrimitive(x: Literal): string {
  if (typeof x === "number") return x === 0 && 1 / x < 0 ? "-0" : `${x}`;
  if (typeof x === "string") return plainText.test(x) ? `"${x}"` : quote(x);
  return typeof x === "bigint" ? `${x}n` : String(x);
}

/** A Date as source text. */
export function showDate(x: Date): string {
  return Number.isNaN(x.getTime()) ? "new Date(NaN)" : `new Date("${x.toISOString()}")`;
}

/** The error for a value that is none of the cases of the type `name`. It might be secret, so it is not shown. */
export function mismatch(name: string): TypeError {
  return new TypeError(`A value of type ${name} is none of that type's cases`);
}
