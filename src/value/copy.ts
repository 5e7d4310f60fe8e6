// A shallow copy of any object, or a refusal.
import { builtInName, chainFrom, prototypeOf } from "./built-in.js";
import { isBound, privateMembers } from "./class-source.js";
import { define, isListed } from "./fields.js";
import { type Getter, hasHiddenState, readsThis } from "./hidden.js";
import { type Fields, isMap, isSet, kindOf } from "./kind.js";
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
      // A DOMException keeps its message in an internal slot.
      if (chainFrom(prototypeOf(source as object)).some((each) => builtInName(each) === "DOMException"))
        return undefined;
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

/** Copies the own keys of `source` to `made`, or gives the reason why it cannot. `type` is the prototype of a user's class. */
function copyKeys(source: Fields, made: Fields, keys: readonly PropertyKey[], type: object | null): string | undefined {
  const isTracked = keys.some(isTracking);
  for (const key of keys) {
    if (Object.hasOwn(made, key) || isTracking(key)) continue;
    const property: { get?: Getter; set?: unknown; enumerable?: boolean } =
      Reflect.getOwnPropertyDescriptor(source, key) ?? {};
    const { get, set, enumerable } = property;
    if (get && type && !isTracked) {
      if (set || !readsThis(get)) return hidden;
      Object.defineProperty(made, key, { get, enumerable: Boolean(enumerable), configurable: true });
      continue;
    }
    // MobX covers each getter of the class with one that caches it.
    if (get && !enumerable && key in made) continue;
    const value = source[key];
    if (typeof value === "function") {
      // Immer freezes a Map or a Set by covering its methods.
      if (!enumerable && (isMap(made) || isSet(made))) continue;
      if (type && isBound(value, key, type)) return `${String(key)} is bound to the original`;
    }
    // Assigning is several times as fast, but could run a setter.
    if (enumerable && !(key in made)) made[key] = value;
    else define(made, key, value, enumerable);
  }
  return undefined;
}

/** A copy of anything but a plain object or array; or the reason why there can be none. */
function copyInstance(source: Fields, prototype: object | null): object | string {
  const kind = kindOf(source);
  const keys = Reflect.ownKeys(source);
  // A built-in object from another realm becomes one of this realm.
  const isBuiltIn = prototype !== null && kind !== "Error" && builtInName(prototype) !== "";
  const made = kind === "object" && !isBuiltIn ? (Object.create(prototype) as object) : blankFor(source, kind);
  if (!made) return hidden;
  // The class and the fields of a stand-in belong to its library.
  if ((kind === "Map" || kind === "Set") && keys.some(isTracking)) return made;
  const type = isBuiltIn ? null : prototype;
  if (type && (privateMembers(type) !== "none" || hasHiddenState(source))) return hidden;
  if (type && kind !== "object") Object.setPrototypeOf(made, type);
  return copyKeys(source, made as Fields, keys, type) ?? made;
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
