// What an object is, for equality, order, hash and show, when no description says.
import { builtInName, ownValue, prototypeOf } from "./built-in.js";
import { isListed, put } from "./fields.js";
import { hasHiddenState, readsThis } from "./hidden.js";
import { type Properties, isError, isObject, isPlain, kindOf } from "./kind.js";
import { isTracking } from "./symbols.js";
import { className } from "./wording.js";

/** An object that equals another if their types are identical and their parts are equal. */
export interface ObjectContent {
  /** The name of a built-in class, which holds across realms; or the prototype of any other class. */
  readonly type: string | object;
  /** The name of `type`, to order and hash by. Two classes may have one name. */
  readonly name: string;
  /** What it holds, made anew on each call. A cycle shows only in the object itself. */
  readonly parts: unknown;
  /** The text to show before and after the parts. For a built-in class, the whole evaluates to an equal object. */
  readonly around: readonly [before: string, after: string];
}

/** Babel's loose mode, which React Native uses, keeps `#x` under the key `__private_0_x`. */
const isCompiledPrivate = (key: PropertyKey): boolean => String(key).startsWith("__private_");

/**
 * Whether an own key that is not enumerable stands for private state. Beside enumerable fields, one is most often a
 * cache or a back reference. Without them it is all the state that there is, as in Node's KeyObject.
 */
function hasUnlistedState(instance: object): boolean {
  const keys = Reflect.ownKeys(instance);
  const fieldCount = Object.keys(instance).length;
  if (fieldCount === keys.length) return false;
  return keys.some((key) => {
    if (isListed(instance, key) || key === "stack" || isTracking(key)) return false;
    const get = Reflect.getOwnPropertyDescriptor(instance, key)?.get;
    if (get) return !readsThis(get) && !keys.some(isTracking);
    if (typeof ownValue(instance, key) === "function") return false;
    return isCompiledPrivate(key) || (fieldCount === 0 && !isError(instance));
  });
}

const isSealed = (instance: object): boolean => hasHiddenState(instance) || hasUnlistedState(instance);

/** Whether `value` holds nothing but its own keys, so that listing them loses nothing. */
export const isRecord = (value: unknown): value is Properties =>
  kindOf(value) === "object" && (isPlain(value) || !isSealed(value as object));

const symbolsOf = (object: object): symbol[] =>
  Object.getOwnPropertySymbols(object).filter((key) => isListed(object, key));

/** `fields`, with a Map of the symbol keys of `object` if it has any. A Map, because their order does not count. */
function withSymbols(fields: Properties, object: Properties): unknown {
  const symbols = symbolsOf(object);
  return symbols.length === 0 ? fields : [fields, new Map(symbols.map((key) => [key, object[key]]))];
}

function fieldsOf(object: Properties, keys: readonly string[]): Properties {
  const fields: Properties = {};
  for (const key of keys) put(fields, key, object[key]);
  return fields;
}

/** The fields that the constructors of errors set without making them enumerable. */
const errorKeys = ["cause", "errors", "error", "suppressed"];

function errorParts(error: Properties): unknown {
  const keys = ["message", ...errorKeys.filter((key) => Object.hasOwn(error, key)), ...Object.keys(error)];
  if (error["name"] !== className(error)) keys.push("name");
  const shown = keys.filter((key) => key !== "stack");
  return withSymbols(fieldsOf(error, shown), error);
}

/** A detached buffer has no bytes, and no view of it can be made. */
const bytesOf = (buffer: ArrayBufferLike, start: number, length: number): Uint8Array =>
  length === 0 ? new Uint8Array() : new Uint8Array(buffer, start, length);

function builtInContent(value: unknown, name: string): ObjectContent | undefined {
  const content = (parts: unknown, before: string, after = ")"): ObjectContent => ({
    type: name,
    name,
    parts,
    around: [before, after],
  });
  switch (name) {
    case "URL":
    case "URLSearchParams":
      return content(String(value), `new ${name}(`);
    case "Headers":
      return content(Array.from(value as Iterable<unknown>), "new Headers(");
    case "ArrayBuffer":
    case "SharedArrayBuffer":
      return content(bytesOf(value as ArrayBuffer, 0, (value as ArrayBuffer).byteLength), "", ".buffer");
    case "DataView": {
      const { buffer, byteOffset, byteLength } = value as DataView;
      return content(bytesOf(buffer, byteOffset, byteLength), "new DataView(", ".buffer)");
    }
    case "Boolean":
    case "Number":
    case "BigInt":
    case "String":
    case "Symbol":
      return content((value as object).valueOf(), "Object(");
    default:
      return name.startsWith("Temporal.") ? content(String(value), `${name}.from(`) : undefined;
  }
}

/** What an object with hidden state says of itself: its `toJSON()`, or else its primitive `valueOf()`. */
function disclosed(value: Properties): unknown {
  const { toJSON, valueOf } = value as { toJSON?: unknown; valueOf?: unknown };
  const json: unknown = typeof toJSON === "function" ? toJSON.call(value) : undefined;
  if (json !== undefined && json !== value) return json;
  try {
    const primitive: unknown = typeof valueOf === "function" ? valueOf.call(value) : undefined;
    return isObject(primitive) ? undefined : primitive;
  } catch {
    // Some classes throw here to forbid `<` and `+`.
    return undefined;
  }
}

/**
 * What `value` is under `t.unknown`: its own enumerable string "keys", as a plain object is; only "itself"; or its
 * content. Arrays, Maps, Sets, Dates, RegExps and typed arrays have descriptions of their own, and are not asked about.
 */
export function contentOf(value: object): "keys" | "itself" | ObjectContent {
  if (isPlain(value)) return "keys";
  const object = value as Properties;
  const kind = kindOf(object);
  const builtIn = builtInContent(object, kind);
  if (builtIn) return builtIn;

  const ownParts = (): unknown =>
    kind === "Error" ? errorParts(object) : withSymbols(fieldsOf(object, Object.keys(object)), object);
  const isOpen = (kind === "object" || kind === "Error") && !isSealed(object);
  if (isOpen && kind === "object") {
    if (symbolsOf(object).length === 0) return "keys";
    return { type: "Object", name: "Object", parts: ownParts(), around: ["Object(", ")"] };
  }

  const prototype = prototypeOf(object) as object;
  const type = builtInName(prototype) || prototype;
  const name = className(object);
  if (isOpen) return { type, name, parts: ownParts(), around: [`Object.assign(new ${name}(), `, ")"] };
  const state = disclosed(object);
  if (state === undefined) return "itself";
  const hasKeys = kind === "Error" || Object.keys(object).length > 0 || symbolsOf(object).length > 0;
  // In an array even when alone, or it could be mistaken for a state with keys.
  return { type, name, parts: hasKeys ? [state, ownParts()] : [state], around: [`${name}(...`, ")"] };
}
