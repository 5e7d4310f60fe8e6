import { type Fields, isRegExp } from "../../../value/kind.js";

/** One operation of an RFC 6902 JSON Patch. `path` is an RFC 6901 JSON Pointer. */
export type PatchOperation =
  | { readonly op: "add" | "replace"; readonly path: string; readonly value: unknown }
  | { readonly op: "remove"; readonly path: string };

/** An update's result, with the patches that redo and undo it. */
export interface Patched<out T> {
  /** The updated value. */
  readonly value: T;
  /** Turns the source into `value`. */
  readonly patch: PatchOperation[];
  /** Turns `value` into the source. */
  readonly inverse: PatchOperation[];
}

/** Two values at one place. `undefined` means that nothing is there. */
type Change = readonly [path: string, before: unknown, after: unknown];

const isCollection = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && Symbol.iterator in value;

const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" &&
  value !== null &&
  !(Symbol.iterator in value) &&
  typeof (value as Fields)["toJSON"] !== "function";

/** A copy, so that a library that applies patches in place cannot reach the state. */
function toJson(value: unknown, path: string): unknown {
  const text = JSON.stringify(value, (key, part: unknown) => {
    const lost =
      typeof part === "number"
        ? !Number.isFinite(part)
        : isCollection(part) || isRegExp(part) || ["bigint", "function", "symbol"].includes(typeof part);
    if (!lost) return part;
    const sort = typeof part === "number" ? part : typeof part === "object" ? part?.constructor.name : typeof part;
    throw new TypeError(`withPatches: JSON cannot hold the ${sort} at "${path}"${key && `, under the key "${key}"`}`);
  });
  return JSON.parse(text);
}

function* recordChanges(path: string, before: Fields, after: Fields): Iterable<Change> {
  const own = (record: Fields, key: string): unknown => (Object.hasOwn(record, key) ? record[key] : undefined);
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    yield [`${path}/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`, own(before, key), own(after, key)];
  }
}

/** Takes a difference in length as insertions or removals at the first places that differ. JSON has `null` for a hole. */
function* arrayChanges(path: string, before: unknown[], after: unknown[]): Iterable<Change> {
  let [i, j, iEnd, jEnd] = [0, 0, before.length, after.length];
  while (iEnd && jEnd && Object.is(before[iEnd - 1], after[jEnd - 1])) [iEnd, jEnd] = [iEnd - 1, jEnd - 1];
  while (i < iEnd || j < jEnd) {
    const surplus = iEnd - i - (jEnd - j);
    if (i < iEnd && j < jEnd && Object.is(before[i], after[j])) [i, j] = [i + 1, j + 1];
    else {
      const place = `${path}/${j}`;
      yield [place, surplus < 0 ? undefined : (before[i++] ?? null), surplus > 0 ? undefined : (after[j++] ?? null)];
    }
  }
}

/**
 * Runs an update and describes it as an RFC 6902 JSON Patch, with its inverse, for undo and for sync. It looks only
 * into what the update copied. The patches apply to the JSON form of the values; a change that JSON cannot hold, such
 * as one to a Map, is a TypeError.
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
  const value = update(source);
  const patch: PatchOperation[] = [];
  const inverse: PatchOperation[] = [];
  const operation = (path: string, from: unknown, to: unknown): PatchOperation =>
    to === undefined
      ? { op: "remove", path }
      : { op: from === undefined ? "add" : "replace", path, value: toJson(to, path) };

  // A flag, because adding and deleting one key again and again takes linear time in a large Set.
  const entered = new Map<unknown, boolean>();
  const stack: [Iterator<Change, unknown>, unknown][] = [[[["", source, value] as const].values(), undefined]];
  for (let top; (top = stack.at(-1));) {
    const next = top[0].next();
    if (next.done) {
      entered.set(top[1], false);
      stack.pop();
      continue;
    }
    const [path, before, after] = next.value;
    if (Object.is(before, after)) continue;
    const inner =
      Array.isArray(before) && Array.isArray(after)
        ? arrayChanges(path, before, after)
        : isRecord(before) && isRecord(after) && !(isRegExp(before) || isRegExp(after))
          ? recordChanges(path, before, after)
          : undefined;
    if (!inner) {
      patch.push(operation(path, before, after));
      inverse.push(operation(path, after, before));
    } else if (entered.get(after)) throw new TypeError(`withPatches: JSON cannot hold the cycle at "${path}"`);
    else {
      entered.set(after, true);
      stack.push([inner[Symbol.iterator](), after]);
    }
  }
  return { value, patch, inverse: inverse.reverse() };
}
