// Copies of an object with one field changed.
import { type Refuse, shallowCopy, uncopyable } from "./copy.js";
import { hasOwn, put } from "./fields.js";
import { type Fields, isSpreadable } from "./kind.js";

/** A copy of `source` with `value` at `key`. A class's setter runs on the copy. */
export function withField<Place>(
  source: object,
  key: PropertyKey,
  value: unknown,
  refuse: Refuse<Place>,
  place: Place,
): Fields {
  if (isSpreadable(source)) {
    const made = { ...source };
    put(made, key, value);
    return made;
  }
  const original = source as Fields;
  const before = original[key];
  const made = shallowCopy(original, refuse, place);
  put(made, key, value);
  // A setter may write into something that the copy shares with the input.
  if (Object.is(original[key], value) && !Object.is(before, value)) {
    made[key] = before;
    refuse(place, uncopyable(source));
  }
  return made;
}

/** A copy of `source` without the own key `key`, or `source` if it has none. An array closes the gap. */
export function withoutField<Place>(source: object, key: PropertyKey, refuse: Refuse<Place>, place: Place): object {
  if (!hasOwn(source, key)) return source;
  const made = shallowCopy(source, refuse, place);
  if (Array.isArray(made)) made.splice(key as number, 1);
  else Reflect.deleteProperty(made, key);
  return made;
}
