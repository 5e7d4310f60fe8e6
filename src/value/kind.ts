// What sort of thing a value is, from any realm and behind any proxy.
import { builtInName, chainFrom, kindOfInstances, prototypeOf } from "./built-in.js";
import { mapMark, setMark } from "./symbols.js";

/** An object, seen as its properties. */
export type Properties = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not `null`. */
export const isObject = (value: unknown): value is Properties => typeof value === "object" && value !== null;

/** Whether `value` is an object that a spread copies in full. It must not be `null` or `undefined`. */
export const isSpreadable = (value: unknown): value is Properties => Object.getPrototypeOf(value) === Object.prototype;

/** Whether `value` is an array of this realm and of no subclass. It must not be `null` or `undefined`. */
export const isPlainArray = (value: unknown): value is unknown[] => Object.getPrototypeOf(value) === Array.prototype;

/**
 * `typeof`, but with "null", "array", and the name of a built-in class, such as "Date" or "Temporal.Instant". A subclass
 * or a stand-in has the name of its built-in class, every Error is "Error", and any other instance is "object".
 */
export function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || prototype === null ? "object" : kindOfInstances(prototype);
}

/** Whether `value` is an object of no class, from any realm. */
export function isPlain(value: unknown): value is Properties {
  if (!isObject(value)) return false;
  const prototype = prototypeOf(value);
  return prototype === Object.prototype || prototype === null || prototypeOf(prototype) === null;
}

/** Whether `value` is a HashMap or a HashSet, which find keys by `equals` where the others go by identity. */
export const isHashed = (value: object): boolean => mapMark in value || setMark in value;

/** A record fails this at once, where asking for its prototype would double the time of a look-up. */
const isIterable = (value: unknown): boolean => isObject(value) && Symbol.iterator in value;

/** Whether `value` is a Map, a stand-in for one, or a HashMap. */
export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || (isIterable(value) && kindOf(value) === "Map");

/** Whether `value` is a Set, a stand-in for one, or a HashSet. */
export const isSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || (isIterable(value) && kindOf(value) === "Set");

/** Whether `value` is a Date. */
export const isDate = (value: unknown): value is Date => value instanceof Date || kindOf(value) === "Date";

/** Whether `value` is a RegExp. */
export const isRegExp = (value: unknown): value is RegExp => kindOf(value) === "RegExp";

/** Whether `value` is a Promise. */
export const isPromise = (value: unknown): value is Promise<unknown> =>
  value instanceof Promise || kindOf(value) === "Promise";

/** Whether `value` is an Error. */
export const isError = (value: unknown): value is Error => kindOf(value) === "Error";

/** Whether `value` is a URL. The type does not name the class, which a project without DOM or Node types lacks. */
export const isUrl = (value: unknown): value is { readonly href: string } => kindOf(value) === "URL";

/** `instanceof`, which for a built-in class also holds of an instance from another realm, and of a stand-in. */
export function isInstance(value: unknown, type: abstract new (...given: never[]) => unknown): boolean {
  if (value instanceof type) return true;
  const name = isObject(value) && isObject(type.prototype) && builtInName(type.prototype);
  if (!name) return false;
  // A HashMap is taken where a Map is described, but it is no instance of Map.
  if (kindOf(value) === name) return !isHashed(value);
  return chainFrom(prototypeOf(value)).some((prototype) => builtInName(prototype) === name);
}

/** The built-in class of a typed array, such as "Uint8Array", or `undefined` for any other value. */
export const typedArrayName = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) && kindOf(value) !== "DataView" ? kindOf(value) : undefined;

/** The built-in classes that hold elements, entries or one value, and not fields. */
const holders = /* @__PURE__ */ new Set([
  "array",
  "Map",
  "Set",
  "WeakMap",
  "WeakSet",
  "URLSearchParams",
  "Headers",
  "FormData",
  "ArrayBuffer",
  "SharedArrayBuffer",
  "Date",
  "RegExp",
  "Promise",
  "WeakRef",
  "String",
  "Number",
  "Boolean",
  "BigInt",
  "Symbol",
]);

/** Whether fields can be read from `value` by name. That is so of an Error or a File, but not of a Map or a Date. */
export function isStruct(value: unknown): value is Properties {
  if (!isObject(value)) return false;
  if (isSpreadable(value)) return true;
  const kind = kindOf(value);
  return kind === "object" || !(holders.has(kind) || ArrayBuffer.isView(value));
}
