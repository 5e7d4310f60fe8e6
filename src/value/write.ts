// Copies of an object with one field changed.
import { chainFrom } from "./built-in.js";
import { type Refuse, shallowCopy, uncopyable } from "./copy.js";
import { define, hasOwn, isInherited, put } from "./fields.js";
import { type Fields, isSpreadable } from "./kind.js";
import { writesIntoParts } from "./setter.js";
import { copy } from "./symbols.js";
import { className } from "./wording.js";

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
  const made = shallowCopy(source as Fields, refuse, place);
  const accessor = accessorOf(made, key);
  if (!accessor) {
    if (Object.hasOwn(made, key)) made[key] = value;
    else define(made, key, value);
  } else if (!accessor.set) {
    refuse(place, `this ${className(source)} has no setter for ${String(key)}; set the fields that it reads`);
  } else {
    // A class with its own `copy` answers for what the copy shares.
    const isSafe = copy in source || !writesIntoParts(shallowCopy(source as Fields, refuse, place), key, value);
    if (!isSafe || !setApart(source as Fields, made, key, value)) {
      refuse(place, uncopyable(source, `setting ${String(key)} would change the original`));
    }
  }
  return made;
}

/** The getter and setter that `object` has or inherits for `key`. */
function accessorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (!(key in object) || isInherited(key)) return undefined;
  const owner = Object.hasOwn(object, key) ? object : chainFrom(object).find((each) => Object.hasOwn(each, key));
  const property = owner && Reflect.getOwnPropertyDescriptor(owner, key);
  return property && "get" in property ? property : undefined;
}

/** Runs the setter on `made`. If that shows in `original`, by way of a closure, it sets the old value and says no. */
function setApart(original: Fields, made: Fields, key: PropertyKey, value: unknown): boolean {
  const before = original[key];
  const isSteady = Object.is(before, original[key]);
  made[key] = value;
  if (!isSteady || Object.is(before, original[key])) return true;
  made[key] = before;
  return false;
}

/** A copy of `source` without the own key `key`, or `source` if it has none. An array closes the gap. */
export function withoutField<Place>(source: object, key: PropertyKey, refuse: Refuse<Place>, place: Place): object {
  if (!hasOwn(source, key)) return source;
  const made = shallowCopy(source, refuse, place);
  if (Array.isArray(made)) made.splice(key as number, 1);
  else Reflect.deleteProperty(made, key);
  return made;
}
