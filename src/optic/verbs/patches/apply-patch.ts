import { sortOf } from "../../../value/wording.js";
import type { JsonPatchOperation } from "./operation.js";
import { type PatchProblem, runPatch } from "./run.js";

function refuse({ index, op, path, problem }: PatchProblem): never {
  const named = [op, JSON.stringify(path)].filter(Boolean).join(" ");
  throw new TypeError(`applyPatch: operation ${index}${named && ` (${named})`}: ${problem}`);
}

/**
 * Applies an RFC 6902 JSON Patch. Like any update, it leaves `source` as it was and shares all that it did not touch. If
 * an operation cannot be applied, or a `test` fails, it throws a TypeError that names the operation and its path.
 *
 * Nothing checks that the result is still an `S`. For a patch from outside, use `patch` of a codec from `bifocal/json`.
 *
 * @example
 * ```ts
 * import { applyPatch } from "bifocal";
 *
 * const post = { title: "Draft", tags: ["a"] };
 * applyPatch(post, [{ op: "add", path: "/tags/-", value: "b" }]); // => { title: "Draft", tags: ["a", "b"] }
 * applyPatch(post, [{ op: "remove", path: "/tags/3" }]); // throws: operation 0 (remove "/tags/3"): "3" is past the end
 * ```
 */
export function applyPatch<S>(source: S, operations: readonly JsonPatchOperation[]): S {
  if (!Array.isArray(operations)) {
    throw new TypeError(`applyPatch takes a value and an array of operations, not ${sortOf(operations)}`);
  }
  // The caller vouches for the patch.
  return runPatch(source, operations, refuse) as S;
}
