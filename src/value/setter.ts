// A setter runs on a shallow copy, which shares its parts with the original. This finds out if it would change them.
import { ownValue, prototypeOf } from "./built-in.js";
import { define, isListed } from "./fields.js";
import { hasHiddenState } from "./hidden.js";
import { type Fields, isObject, kindOf } from "./kind.js";

/** The methods that are trusted only to read, where their object's state cannot be watched. */
const readers = /^(get|has|to|is|test|value|keys|entries|next|Symbol)/;

/** A view of `value`, and of all that is reached through it, that calls `stop` in place of any write. */
function readOnly(value: unknown, stop: () => never): unknown {
  if (!isObject(value)) return value;
  const isOpaque = !/^(object|array)$/.test(kindOf(value)) || hasHiddenState(value);
  // A proxy of a frozen object may not wrap its parts, so the target is a copy.
  const target = Object.setPrototypeOf(Array.isArray(value) ? [...value] : { ...value }, prototypeOf(value)) as object;
  return new Proxy(target, {
    get(_, key) {
      const part = value[key];
      if (!isOpaque || typeof part !== "function") return readOnly(part, stop);
      return readers.test(String(key)) ? (...given: unknown[]) => readOnly(part.apply(value, given), stop) : stop;
    },
    set: stop,
    defineProperty: stop,
    deleteProperty: stop,
  });
}

/**
 * Runs a setter on the fresh copy `trial`, showing it read-only views of the objects that `trial` holds. If it looks at
 * none of them, `trial` is the result. Otherwise `trial` may hold views, and is of no further use.
 */
export function trySetter(trial: Fields, key: PropertyKey, value: unknown): "done" | "reads" | "writes" {
  let outcome = "done" as ReturnType<typeof trySetter>;
  const stop = (): never => {
    outcome = "writes";
    throw new Error();
  };
  const watched = new Map<PropertyKey, unknown>();
  const restore = (name: PropertyKey, part: unknown): void => {
    watched.delete(name);
    define(trial, name, part, isListed(trial, name));
  };
  for (const name of Reflect.ownKeys(trial)) {
    const part = ownValue(trial, name);
    if (!isObject(part)) continue;
    const get = (): unknown => {
      if (outcome === "done") outcome = "reads";
      return readOnly(part, stop);
    };
    watched.set(name, part);
    Object.defineProperty(trial, name, { get, set: (next) => restore(name, next) });
  }
  try {
    trial[key] = value;
  } catch (error) {
    // An error of the setter's own is thrown again when it runs on real parts.
    if (outcome === "done") throw error;
  }
  for (const [name, part] of watched) if (Object.hasOwn(trial, name)) restore(name, part);
  return outcome;
}
