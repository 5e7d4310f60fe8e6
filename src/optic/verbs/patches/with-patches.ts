import { callable } from "../../core/errors.js";
import { differences } from "./diff.js";
import { toJson } from "./json.js";
import type { PatchOperation } from "./operation.js";

/** An update's result, with the patches that redo and undo it. */
export interface Patched<out T> {
  /** The updated value. */
  readonly value: T;
  /** Turns the source into `value`. */
  readonly patch: PatchOperation[];
  /** Turns `value` into the source. */
  readonly inverse: PatchOperation[];
}

function reject(what: string, path: string, key: string | number = ""): never {
  throw new TypeError(
    `withPatches: JSON cannot hold ${what} at "${path}"${key === "" ? "" : `, under the key "${key}"`}`,
  );
}

/** A copy, so that a library that applies patches in place cannot reach the state. */
const jsonAt = (path: string, value: unknown): unknown => toJson(value, (what, key) => reject(what, path, key));

function operation(path: string, from: unknown, to: unknown): PatchOperation {
  if (to === undefined) return { op: "remove", path };
  return { op: from === undefined ? "add" : "replace", path, value: to };
}

/**
 * Runs an update and describes it as an RFC 6902 JSON Patch, with its inverse, for undo and for sync. It looks only
 * into what the update copied. Inserting or removing an element is one operation, and moving one is two.
 *
 * The patches hold the JSON form of each value, so a Date becomes a string. A change that JSON cannot hold, such as one
 * to a Map, throws a TypeError.
 *
 * @example
 * ```ts
 * import { optic, withPatches } from "bifocal";
 *
 * const firstTag = optic<{ tags: string[] }>().prop("tags").at(0);
 * const { value, patch, inverse } = withPatches({ tags: ["a", "b"] }, firstTag.remove());
 * value; // => { tags: ["b"] }
 * patch; // => [{ op: "remove", path: "/tags/0" }]
 * inverse; // => [{ op: "add", path: "/tags/0", value: "a" }]
 * ```
 */
export function withPatches<S, T>(source: S, update: (source: S) => T): Patched<T> {
  const value = callable(update, "withPatches")(source);
  const patch: PatchOperation[] = [];
  const inverse: PatchOperation[] = [];
  for (const { path, before, after } of differences(source, value, reject)) {
    const to = jsonAt(path, after);
    const from = jsonAt(path, before);
    // Two objects can have one JSON form, as two equal Dates do.
    if (from === to) continue;
    patch.push(operation(path, from, to));
    inverse.push(operation(path, to, from));
  }
  return { value, patch, inverse: inverse.reverse() };
}
