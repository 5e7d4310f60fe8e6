import { ownValue, prototypeOf } from "./built-in.js";
import { holdsBound } from "./source/bound.js";
import { classesOf } from "./source/class-code.js";
import { sharingMutator } from "./source/overrides.js";
import { ownPrivates } from "./source/privates.js";

/** Whether copying the own keys of `instance` copies all that its subclasses add to the collection class `base`. */
export function addsOnlyKeys(instance: object, base: object): boolean {
  const prototype = prototypeOf(instance) as object;
  if (prototype === base) return true;
  const classes = classesOf(prototype);
  const subclasses = classes.slice(0, classes.indexOf(base));
  return (
    subclasses.every((each) => ownPrivates(each).length === 0 && !sharingMutator(each)) &&
    !Reflect.ownKeys(instance).some((key) => holdsBound(ownValue(instance, key), key, prototype))
  );
}
