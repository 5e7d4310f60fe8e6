// What the walks and emitted code make sure of before they enter a value. They throw a bare error, and `explain` then
// finds the place: so values that fit pay for no path.
import { isObject } from "../../value/kind.js";
import type { ChoicePlan } from "../plan/plan.js";

/** The error for a value that is none of the cases of the type `name`. It might be secret, so it is not shown. */
export function mismatch(name: string): TypeError {
  return new TypeError(`A value of type ${name} is none of that type's cases`);
}

function misfit(expected: string): never {
  throw new TypeError(`A value is not ${expected}, though its type says so`);
}

/** Throws unless `x` is an object. */
export function checkObject(x: unknown): void {
  if (typeof x !== "object" || x === null) misfit("an object");
}

/** Throws unless `x` is an array. */
export function checkArray(x: unknown): void {
  if (!Array.isArray(x)) misfit("an array");
}

/** Whether `x` may be a Set or a Map. Their read-only types are interfaces, which any class can implement. */
export const isCollection = (x: unknown): boolean => isObject(x) && typeof x["size"] === "number";

/** Throws unless `x` may be a Set or a Map. */
export function checkCollection(x: unknown): void {
  if (!isCollection(x)) misfit("a Set or a Map");
}

/** Whether `x` and `y` are one value. If they are not, both must be objects. */
export function sameObject(x: unknown, y: unknown): boolean {
  if (x === y) return true;
  checkObject(x);
  checkObject(y);
  return false;
}

/** Whether `x` and `y` are one value. If they are not, both must be arrays. */
export function sameArray(x: unknown, y: unknown): boolean {
  if (x === y) return true;
  checkArray(x);
  checkArray(y);
  return false;
}

/** The position of the child of `plan` that `value` belongs to. */
export function caseOf(plan: ChoicePlan<unknown>, value: unknown): number {
  const index = plan.pick(value);
  return index < 0 ? misfit("any of its cases") : index;
}
