// What sort of thing a value is.
import { mapMark, setMark } from "./symbols.js";

/** An object, seen as its properties. */
export type Fields = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not `null`. */
export const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;

/** Whether `value` is an object that a spread copies in full. It must not be `null` or `undefined`. */
export const isSpreadable = (value: unknown): value is Fields => Object.getPrototypeOf(value) === Object.prototype;

/** Whether `value` is an object of no class. */
export const isPlain = (value: unknown): value is Fields => isObject(value) && isSpreadable(value);

/** Whether `value` is a HashMap or a HashSet, which find keys by `equals` where the others go by identity. */
export const isHashed = (value: object): boolean => mapMark in value || setMark in value;

/** Whether `value` is a Map or a HashMap. */
export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  isObject(value) && (value instanceof Map || mapMark in value);

/** Whether `value` is a Set or a HashSet. */
export const isSet = (value: unknown): value is Set<unknown> =>
  isObject(value) && (value instanceof Set || setMark in value);

/** Whether `value` is a Date. */
export const isDate = (value: unknown): value is Date => value instanceof Date;

/** Whether `value` is a RegExp. */
export const isRegExp = (value: unknown): value is RegExp => value instanceof RegExp;

/** Whether `value` is a Promise. */
export const isPromise = (value: unknown): value is Promise<unknown> => value instanceof Promise;

/** Whether `value` is an Error. */
export const isError = (value: unknown): value is Error => value instanceof Error;

/** Whether `value` is a URL. */
export const isUrl = (value: unknown): value is URL => kindOf(value) === "URL";

/** The built-in class of a typed array, such as "Uint8Array", or `undefined` for any other value. */
export const typedArrayName = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;

/** Whether `value` is an object of fields, and not an array, Map, Set, Date or the like. */
export const isStruct = (value: unknown): value is Fields =>
  isObject(value) &&
  (isSpreadable(value) ||
    !(
      Array.isArray(value) ||
      ArrayBuffer.isView(value) ||
      [Map, Set, Date, RegExp, Promise].some((type) => (value as object) instanceof type)
    ));

/** `typeof`, but with "null", "array", and the name of a built-in class, such as "Date". */
export function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return "object";
  if (isMap(value)) return "Map";
  if (isSet(value)) return "Set";
  const name = Object.prototype.toString.call(value).slice(8, -1);
  return name === "Object" ? "object" : name;
}
