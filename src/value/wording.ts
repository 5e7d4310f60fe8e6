// Names for values in error messages. None shows any of the value, which may be a secret.
import { isDate, isHashed, isMap, isObject, isPromise, isRegExp, isSet } from "./kind.js";

/** `typeof`, but with "null". */
export const typeOf = (value: unknown): string => (value === null ? "null" : typeof value);

/** What sort of thing `value` is, with its article: "a number", "an array", "a Map". */
export function sortOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  if (Array.isArray(value)) return "an array";
  if (isHashed(value)) return "an object";
  if (isMap(value)) return "a Map";
  if (isSet(value)) return "a Set";
  if (isDate(value)) return "a Date";
  if (isRegExp(value)) return "a RegExp";
  if (isPromise(value)) return "a Promise";
  return ArrayBuffer.isView(value) ? "a typed array" : "an object";
}

/** The name of an object's class. */
export const className = (value: object): string => value.constructor.name;
