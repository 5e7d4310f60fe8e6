// Reading and writing one key of an object.
import { type Properties, isObject } from "./kind.js";

/** Whether every object inherits `name`, as it does `constructor`. Such a name is a field only as an own key. */
export const isInherited = (name: PropertyKey): boolean => name in Object.prototype;

/** Whether `key` is an own key of `object`. Vue and MobX see `in`, and so run the reader again when the key is added. */
export const hasOwn = (object: object, key: PropertyKey): boolean =>
  key in Object(object) && Object.hasOwn(object, key);

/** Whether `key` is an own key of `object`, and enumerable. */
export const isListed = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key);

/** Whether `object` has the field `name`. A class's getter counts; what every object inherits does not. */
export const hasField = (object: object, name: PropertyKey): boolean =>
  isInherited(name) ? hasOwn(object, name) : name in object;

/** The field `name` of `value`, in the sense of `hasField`. A primitive has no fields. */
export function readField(value: unknown, name: PropertyKey): unknown {
  if (!isObject(value)) return undefined;
  return isInherited(name) && !hasOwn(value, name) ? undefined : value[name];
}

/** Gives `object` an own data property, whatever its prototype says of that key. */
export function define(object: object, key: PropertyKey, value: unknown, enumerable = true): object {
  return Object.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });
}

/** Sets a key of a new plain object, or an own key of a fresh copy. `__proto__` is a key like any other. */
export function put(object: Properties, key: PropertyKey, value: unknown): void {
  // A bundler may leave this module in sloppy mode, where the assignment below would fail silently.
  "use strict";
  // Loose, to catch whatever would be coerced to that key.
  if (key == "__proto__") return void define(object, key, value);
  try {
    object[key] = value;
  } catch (error) {
    // A frozen Object.prototype makes its names read-only on every object. Asking first would slow every write.
    if (!isInherited(key)) throw error;
    define(object, key, value);
  }
}
