// Copies of an object with one field changed.
import { chainFrom, ownValue } from "./built-in.js";
import { type Refuse, shallowCopy, uncopyable } from "./copy.js";
import { define, hasOwn, isInherited, put } from "./fields.js";
import { type Properties, isObject, isSpreadable } from "./kind.js";
import { trySetter } from "./setter.js";
import { snapshot } from "./snapshot.js";
import { copy } from "./symbols.js";
import { className } from "./wording.js";

/** A copy of `source` with `value` at `key`. A class's setter runs on the copy. */
export function withField<Place>(
  source: object,
  key: PropertyKey,
  value: unknown,
  refuse: Refuse<Place>,
  place: Place,
): Properties {
  if (isSpreadable(source)) {
    const made = { ...source };
    put(made, key, value);
    return made;
  }
  const made = shallowCopy(source as Properties, refuse, place);
  const accessor = accessorOf(made, key);
  if (accessor?.set) return withSetter(source as Properties, made, key, value, refuse, place);
  if (accessor)
    refuse(place, `this ${className(source)} has no setter for ${String(key)}; set the fields that it reads`);
  if (Object.hasOwn(made, key)) made[key] = value;
  else define(made, key, value);
  return made;
}

/** The getter and setter that `object` has or inherits for `key`. */
function accessorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  if (!(key in object) || isInherited(key)) return undefined;
  const owner = Object.hasOwn(object, key) ? object : chainFrom(object).find((each) => Object.hasOwn(each, key));
  const property = owner && Reflect.getOwnPropertyDescriptor(owner, key);
  return property && "get" in property ? property : undefined;
}

/** The objects in the own data properties of `object`. */
const partsHeld = (object: object): object[] =>
  Reflect.ownKeys(object)
    .map((key) => ownValue(object, key))
    .filter(isObject);

/** Runs the setter of `key` on `trial`, which is a copy of `source`, or on another copy. It gives that copy. */
function withSetter<Place>(
  source: Properties,
  trial: Properties,
  key: PropertyKey,
  value: unknown,
  refuse: Refuse<Place>,
  place: Place,
): Properties {
  const reject = (): never => refuse(place, uncopyable(source, `setting ${String(key)} would change the original`));
  const before = source[key];
  const isSteady = Object.is(before, source[key]);
  let made = trial;
  // A class with its own `copy` answers for what the copy shares.
  if (copy in source) {
    made[key] = value;
  } else {
    const outcome = trySetter(trial, key, value);
    if (outcome === "writes") reject();
    if (outcome === "reads") {
      made = shallowCopy(source, refuse, place);
      // With real parts it may take another way, as it does after `this.mode === Modes.idle`.
      const undo = snapshot(partsHeld(made).filter((part) => part !== value));
      made[key] = value;
      if (undo()) reject();
    }
  }
  // A setter can also reach the original through a closure, which shows only afterwards.
  if (isSteady && !Object.is(before, source[key])) {
    made[key] = before;
    reject();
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
