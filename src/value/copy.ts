// A shallow copy of any object, or a refusal.
import { builtInName, chainFrom, prototypeOf } from "./built-in.js";
import { define, isListed } from "./fields.js";
import { hasHiddenState, readsThis } from "./hidden.js";
import { type Properties, isHashed, isMap, isObject, isSet, kindOf } from "./kind.js";
import { holdsBound } from "./source/bound.js";
import { classesOf } from "./source/class-code.js";
import { sharingMutator } from "./source/overrides.js";
import { privateMembers } from "./source/privates.js";
import { copy, isTracking } from "./symbols.js";
import { className } from "./wording.js";

/** Throws a TypeError that says `problem` of `place`. They come apart so that no caller need make a closure. */
export type Refuse<Place> = (place: Place, problem: string) => never;

/** The message that `source` is not copied, for `reason`. */
export const uncopyable = (source: object, reason: string): string =>
  `cannot copy this ${className(source)}; it needs a [copy] method that returns a new object, because ${reason}. Or replace it whole`;

const hidden = "it has hidden state";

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
function copyArray(source: Properties): object {
  const made = (source as unknown as unknown[]).slice();
  for (const key of Object.getOwnPropertySymbols(source)) {
    if (!isTracking(key)) define(made, key, source[key], isListed(source, key));
  }
  return made;
}

/** Copies the own keys of `source` to `made`, or gives the reason why it cannot. `type` is the prototype of a user's class. */
function copyKeys(
  source: Properties,
  made: Properties,
  keys: readonly PropertyKey[],
  type: object | null,
): string | undefined {
  const isTracked = keys.some(isTracking);
  for (const key of keys) {
    // With a tracking key, the copy would pass for the original.
    if (Object.hasOwn(made, key) || isTracking(key)) continue;
    const property = Reflect.getOwnPropertyDescriptor(source, key) ?? {};
    const { get, enumerable } = property;
    if (get && type && !isTracked) {
      if (!readsThis(get)) return hidden;
      Object.defineProperty(made, key, { ...property, configurable: true });
      continue;
    }
    // MobX covers each getter of the class with one that caches it.
    if (get && !enumerable && key in made) continue;
    const value = source[key];
    // Immer freezes a Map or a Set by covering its methods.
    if (!enumerable && typeof value === "function" && (isMap(made) || isSet(made))) continue;
    if (type && holdsBound(value, key, type)) return `${String(key)} is bound to the original`;
    // Assigning is several times as fast, but could run a setter.
    if (enumerable && !(key in made)) made[key] = value;
    else define(made, key, value, enumerable);
  }
  return undefined;
}

/** A copy of anything but a plain object or array; or the reason why there can be none. */
function copyInstance(source: Properties, prototype: object | null): object | string {
  const kind = kindOf(source);
  const keys = Reflect.ownKeys(source);
  // A built-in object from another realm becomes one of this realm.
  const isBuiltIn = prototype !== null && kind !== "Error" && builtInName(prototype) !== "";
  const made = kind === "object" && !isBuiltIn ? (Object.create(prototype) as object) : blankFor(source, kind);
  if (!made) return hidden;
  // The class and the fields of a stand-in belong to its library.
  if ((kind === "Map" || kind === "Set") && keys.some(isTracking)) return made;
  const type = isBuiltIn ? null : prototype;
  if (type && (privateMembers(type).length > 0 || hasHiddenState(source))) return hidden;
  if (type && kind !== "object") {
    const mutator = classesOf(type).map(sharingMutator).find(Boolean);
    if (mutator) return `its ${mutator} method would change the original`;
    Object.setPrototypeOf(made, type);
  }
  return copyKeys(source, made as Properties, keys, type) ?? made;
}

/** What the `[copy]` method of `source` gives; or the reason why that is no copy. */
function copyByMethod(source: Properties, prototype: object | null): object | string {
  const made = (source[copy] as () => unknown)();
  if (made === source && isHashed(source))
    return "this subclass has hidden state, or a function that reaches the original";
  if (!isObject(made) || made === source) return "the one that it has does not";
  if (prototypeOf(made) === prototype) return made;
  // A subclass has inherited a method that says `new Base(…)`, which would lose the subclass and its fields.
  const isOfBase = chainFrom(prototype).some((base) => base === prototypeOf(made) && copy in base);
  return isOfBase ? `the one that it inherits returns an instance of ${className(made)}` : made;
}

/** {@link shallowCopy}, for a caller that has already tested `isPlainArray`. */
export const copyPlainArray = <Place>(source: unknown[], refuse: Refuse<Place>, place: Place): unknown[] =>
  Object.getOwnPropertySymbols(source).length === 0 ? source.slice() : shallowCopy(source, refuse, place);

/** A shallow, writable copy that is the same sort of thing as `source`. */
export function shallowCopy<S extends object, Place>(source: S, refuse: Refuse<Place>, place: Place): S;
export function shallowCopy<Place>(source: Properties, refuse: Refuse<Place>, place: Place): object {
  const prototype = prototypeOf(source);
  if (prototype === Object.prototype) return { ...source };
  const hasMethod = copy in source;
  if (prototype === Array.prototype && !hasMethod) return copyArray(source);
  const made = hasMethod ? copyByMethod(source, prototype) : copyInstance(source, prototype);
  return typeof made === "string" ? refuse(place, uncopyable(source, made)) : made;
}
