// A setter runs on a shallow copy, which shares its parts with the original. This finds out if it would change them.
import { prototypeOf } from "./built-in.js";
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

/** Whether setting `key` would write into an object that `scrap` holds. `scrap` is a copy that is spoilt by asking. */
export function writesIntoParts(scrap: Fields, key: PropertyKey, value: unknown): boolean {
  let writes = false;
  const stop = (): never => {
    writes = true;
    throw new Error();
  };
  const parts = Reflect.ownKeys(scrap).filter((each) => isObject(scrap[each]));
  for (const each of parts) Reflect.defineProperty(scrap, each, { value: readOnly(scrap[each], stop) });
  try {
    if (parts.length > 0) scrap[key] = value;
  } catch {
    // An error of the setter's own is thrown again when it runs on the real copy.
  }
  return writes;
}
