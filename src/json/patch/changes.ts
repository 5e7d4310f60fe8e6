// Lining up the parts of two opened values, for `diff`.
import { type Edit, editsBetween } from "../../optic/verbs/patches/edits.js";
import { memberOf } from "../../optic/verbs/patches/json.js";
import { hasOwn } from "../../value/fields.js";
import { type Properties, isObject } from "../../value/kind.js";
import type { Encoder } from "../encode/walk.js";
import { Deferred, opened } from "./deferred.js";

/** What lies under one key before and after. `undefined` means that nothing does. */
export interface Change {
  readonly key: string | number;
  readonly before: unknown;
  readonly after: unknown;
  /** Whether `after` is another element altogether, and no changed copy. */
  readonly isUnrelated?: boolean;
}

const valueOf = (part: unknown): unknown => (Deferred.is(part) ? part.value : part);

/** The members of two objects, side by side. */
export function changedMembers(before: Properties, after: Properties): Change[] {
  const keys = [...Object.keys(before), ...Object.keys(after).filter((key) => !hasOwn(before, key))];
  return keys.map((key) => ({ key, before: memberOf(before, key), after: memberOf(after, key) }));
}

/** Slot by slot. Elements are taken off from the end, so that the indexes of the others hold. */
function changedSlots(before: readonly unknown[], after: readonly unknown[]): Change[] {
  const changes = after.map((part, key): Change => ({ key, before: before[key], after: part }));
  for (let key = before.length - 1; key >= after.length; key--)
    changes.push({ key, before: before[key], after: undefined });
  return changes;
}

/** A Map's entries are made afresh, so each that has not changed is swapped for its old self. */
function sharingEntries(before: readonly unknown[], after: readonly unknown[]): unknown[] {
  type Entry = readonly [key: unknown, value: unknown];
  const byKey = new Map((before as Entry[]).map((entry) => [entry[0], entry]));
  return (after as Entry[]).map((entry) => {
    const old = byKey.get(entry[0]);
    return old && Object.is(old[1], entry[1]) ? old : entry;
  });
}

/** How many levels of an element are looked at to recognise it. The limit keeps a diff linear at any depth. */
const sketchDepth = 3;

function sketchOf(part: unknown, depth: number): string {
  if (depth < 0) return "";
  const json = opened(part);
  if (!isObject(json)) return String(json);
  return `(${Object.values(json)
    .map((inner) => sketchOf(inner, depth - 1))
    .join()})`;
}

/** An array's elements, and the values by which they are matched. */
interface Side {
  readonly parts: readonly unknown[];
  readonly values: unknown[];
}

/** Elements that went and came may be equal copies, as after a decoding. This makes those that look alike the same. */
function identifyCopies(edits: readonly Edit[], before: Side, after: Side): void {
  const firstLike = new Map<string, unknown>();
  const identify = ({ parts, values }: Side, index: number): void => {
    if (!isObject(values[index])) return;
    const sketch = sketchOf(parts[index], sketchDepth);
    if (firstLike.has(sketch)) values[index] = firstLike.get(sketch);
    else firstLike.set(sketch, values[index]);
  };
  for (const { kind, from, to } of edits) {
    if (kind !== "add") identify(before, from);
    if (kind !== "remove") identify(after, to);
  }
}

/** The `edits`, and between them each pair of elements that were matched and may still differ. */
function changesAlong(edits: readonly Edit[], before: readonly unknown[], after: readonly unknown[]): Change[] {
  const changes: Change[] = [];
  let from = 0;
  let to = 0;
  const matchUpTo = (end: number): void => {
    for (; to < end; from++, to++) changes.push({ key: to, before: before[from], after: after[to] });
  };
  for (const { kind, to: key } of edits) {
    matchUpTo(key);
    changes.push({
      key,
      before: kind === "add" ? undefined : before[from++],
      after: kind === "remove" ? undefined : after[to++],
      isUnrelated: kind === "replace",
    });
  }
  matchUpTo(after.length);
  return changes;
}

/** The changes that turn one array into another, in order. */
export function changedElements(before: readonly unknown[], after: readonly unknown[], areEntries: boolean): Change[] {
  const encoders = new Set<Encoder>();
  for (const parts of [before, after]) for (const part of parts) if (Deferred.is(part)) encoders.add(part.encoder);
  // A tuple's slots have types of their own, so nothing moves between them.
  if (encoders.size > 1) return changedSlots(before, after);
  const old = before.map(valueOf);
  const fresh = areEntries ? sharingEntries(old, after.map(valueOf)) : after.map(valueOf);
  const edits = editsBetween(old, fresh);
  if (edits.length <= 1) return changesAlong(edits, before, after);
  identifyCopies(edits, { parts: before, values: old }, { parts: after, values: fresh });
  return changesAlong(editsBetween(old, fresh), before, after);
}
