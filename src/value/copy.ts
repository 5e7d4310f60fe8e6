import { define } from "./fields.js";
import type { Fields } from "./kind.js";
import { copy } from "./symbols.js";
import { className } from "./wording.js";

/** Throws a TypeError that says `problem` of `place`. They come apart so that no caller need make a closure. */
export type Refuse<Place> = (place: Place, problem: string) => never;

/** Why `source` is not copied. */
export const uncopyable = (source: object): string =>
  `cannot copy this ${className(source)}; it needs a [copy] method that returns a new object`;

const privateState = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Private fields cannot be listed, so this looks for their use in the source of each class. */
function hasPrivateState(prototype: object | null): boolean {
  if (!prototype) return false;
  let found = privateState.get(prototype);
  if (found === undefined) {
    found =
      hasPrivateState(Object.getPrototypeOf(prototype) as object | null) ||
      /this\.#/.test(String(prototype.constructor));
    privateState.set(prototype, found);
  }
  return found;
}

/** A new object with what `source` holds outside its keys. */
function blankFor(source: object): object {
  if (Array.isArray(source)) return Array(source.length) as unknown[];
  if (source instanceof Map) return new Map(source);
  if (source instanceof Set) return new Set(source);
  return source instanceof Date ? new Date(source) : {};
}

function copyKeys(source: Fields, made: object, keys: readonly PropertyKey[]): object {
  for (const key of keys) {
    if (Object.hasOwn(made, key)) continue;
    define(made, key, source[key], Object.prototype.propertyIsEnumerable.call(source, key));
  }
  return made;
}

/** A shallow, writable copy that is the same sort of thing as `source`. */
export function shallowCopy<S extends object, Place>(source: S, refuse: Refuse<Place>, place: Place): S;
export function shallowCopy<Place>(source: Fields, refuse: Refuse<Place>, place: Place): object {
  const prototype = Object.getPrototypeOf(source) as object | null;
  if (prototype === Object.prototype) return { ...source };
  if (source[copy]) {
    const made = (source[copy] as () => object)();
    return made === source ? refuse(place, uncopyable(source)) : made;
  }
  if (prototype === Array.prototype) {
    // Listing a plain array's string keys would cost a string for each index.
    return copyKeys(source, (source as unknown as unknown[]).slice(), Object.getOwnPropertySymbols(source));
  }
  if (ArrayBuffer.isView(source) || source instanceof RegExp || hasPrivateState(prototype)) {
    refuse(place, uncopyable(source));
  }
  return copyKeys(source, Object.setPrototypeOf(blankFor(source), prototype) as object, Reflect.ownKeys(source));
}
