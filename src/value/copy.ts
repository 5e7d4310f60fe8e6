// A shallow copy of any object, or a refusal.
import { builtInName, prototypeOf } from "./built-in.js";
import { isBound, privateMembers } from "./class-source.js";
import { define, isListed } from "./fields.js";
import { hasHiddenState, readsThis } from "./hidden.js";
import { type Fields, kindOf } from "./kind.js";
import { copy } from "./symbols.js";
import { className } from "./wording.js";

/** Throws a TypeError that says `problem` of `place`. They come apart so that no caller need make a closure. */
export type Refuse<Place> = (place: Place, problem: string) => never;

/** The message that `source` is not copied, for `reason`. */
export const uncopyable = (source: object, reason: string): string =>
  `cannot copy this ${className(source)}; it needs a [copy] method that returns a new object, because ${reason}. Or replace it whole`;

const hidden = "it has hidden state";

/** The key under which Immer or MobX tracks an object. A copy that had it would pass for the original. */
const isTracking = (key: PropertyKey): boolean =>
  typeof key === "symbol" && /^Symbol\((immer-state|mobx admin)/.test(String(key));

/** A new object with what `source` holds outside its keys, if that can be copied. */
function blankFor(source: unknown, kind: string): object | undefined {
  switch (kind) {
    case "object":
      return {};
    case "array":
      return Array((source as unknown[]).length) as unknown[];
    case "Map":
      return new Map(source as Map<unknown, unknown>);
    case "Set":
      return new Set(source as Set<unknown>);
    case "Date":
      return new Date((source as Date).getTime());
    case "Error":
      return define(new Error(), "stack", (source as Error).stack, false);
    default:
      return undefined;
  }
}

/** A copy of an array of no subclass. Listing its string keys would cost a string for each index. */
function copyArray(source: Fields): object {
  const made = (source as unknown as unknown[]).slice();
  for (const key of Object.getOwnPropertySymbols(source)) {
    if (!isTracking(key)) define(made, key, source[key], isListed(source, key));
  }
  return made;
}

/** A copy of anything but a plain object or array; or the reason why there can be none. */
function copyInstance(source: Fields, prototype: object | null): object | string {
  const kind = kindOf(source);
  const made = blankFor(source, kind);
  const keys = Reflect.ownKeys(source);
  const isTracked = keys.some(isTracking);
  const isCollection = kind === "Map" || kind === "Set";
  // The class and the fields of a stand-in belong to its library.
  if (made && isCollection && isTracked) return made;
  if (!made || (prototype && (privateMembers(prototype) !== "none" || hasHiddenState(source)))) return hidden;
  const builtIn = prototype && builtInName(prototype);
  if (builtIn === "DOMException") return hidden;
  // A built-in object from another realm becomes one of this realm.
  if (!builtIn || kind === "Error") Object.setPrototypeOf(made, prototype);
  for (const key of keys) {
    if (Object.hasOwn(made, key) || isTracking(key)) continue;
    const property = Reflect.getOwnPropertyDescriptor(source, key) as PropertyDescriptor & { get?: () => unknown };
    const { get, enumerable } = property;
    if (get && prototype && !builtIn && !isTracked) {
      if (!readsThis(get)) return hidden;
      Object.defineProperty(made, key, property);
      continue;
    }
    // MobX covers each getter of the class with one that caches it.
    if (get && !enumerable && key in made) continue;
    const value = source[key];
    if (typeof value === "function") {
      // Immer freezes a Map or a Set by covering its methods.
      if (isCollection && !enumerable) continue;
      if (prototype && !builtIn && isBound(value, key, prototype)) return `${String(key)} is bound to the original`;
    }
    define(made, key, value, enumerable);
  }
  return made;
}

/** A shallow, writable copy that is the same sort of thing as `source`. */
export function shallowCopy<S extends object, Place>(source: S, refuse: Refuse<Place>, place: Place): S;
export function shallowCopy<Place>(source: Fields, refuse: Refuse<Place>, place: Place): object {
  const prototype = prototypeOf(source);
  if (prototype === Object.prototype) return { ...source };
  if (copy in source) {
    const made = (source[copy] as () => unknown)();
    const isNew = made !== source && Object(made) === made;
    return isNew ? (made as object) : refuse(place, uncopyable(source, "the one that it has does not"));
  }
  if (prototype === Array.prototype) return copyArray(source);
  const made = copyInstance(source, prototype);
  return typeof made === "string" ? refuse(place, uncopyable(source, made)) : made;
}
