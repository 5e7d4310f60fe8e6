// Names for values in error messages. None shows any of the value, which may be a secret.
import { prototypeOf } from "./built-in.js";
import { isHashed, isObject, kindOf, typedArrayName } from "./kind.js";

/** `typeof`, but with "null". */
export const typeOf = (value: unknown): string => (value === null ? "null" : typeof value);

/** What sort of thing `value` is, with its article: "a number", "an array", "a Map". */
export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (isHashed(value)) return "an object";
  if (typedArrayName(value)) return "a typed array";
  const kind = kindOf(value);
  // No "U": "URL" starts with the sound of a consonant.
  return `${"AEIOo".includes(kind.charAt(0)) ? "an" : "a"} ${kind}`;
}

/** The name of an object's class. */
export function className(value: object): string {
  const name: unknown = prototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name ? name : "object";
}
