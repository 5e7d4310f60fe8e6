// How a generated file recognizes the values of a class. It imports no class, since a declared one may not exist at
// run time.
import { Failure } from "../adt/parse/failure.js";
import { tryParse } from "../adt/parse/parser.js";
import type { Description } from "../adt/describe/description.js";
import { builtInName, chainFrom, ownValue, prototypeOf } from "../value/built-in.js";
import { isObject, isPlain } from "../value/kind.js";

/** Whether `value` is an object with a function under each of these names. */
export const hasMethods = (value: unknown, names: readonly PropertyKey[]): boolean =>
  isObject(value) && names.every((name) => typeof value[name] === "function");

/** Node writes some built-in classes in JavaScript, and those are known only by their constructor's name. */
const isPrototypeOf = (prototype: object, name: string): boolean =>
  builtInName(prototype) === name ||
  (ownValue(prototype, "constructor") as { name?: unknown } | undefined)?.name === name.split(".").pop();

/** Whether `value` is of some class, has these members, and descends from the built-in class `base` if one is named. */
export function isOfClass(value: unknown, members: readonly PropertyKey[], base?: string): boolean {
  if (!isObject(value) || isPlain(value) || !members.every((name) => name in value)) return false;
  if (base === undefined) return !Array.isArray(value);
  return chainFrom(prototypeOf(value)).some((prototype) => isPrototypeOf(prototype, base));
}

/** Whether `parse` accepts `value`. */
export const isDescribedBy = (description: Description<unknown>, value: unknown): boolean =>
  !Failure.is(tryParse(description["~shape"], value));
