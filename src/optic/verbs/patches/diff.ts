import { isListed } from "../../../value/fields.js";
import { hasHiddenState } from "../../../value/hidden.js";
import { type Properties, isError } from "../../../value/kind.js";
import { className } from "../../../value/wording.js";
import { editsBetween } from "./edits.js";
import { CycleWatch, hasMembers, memberOf, type Nested } from "./json.js";
import { pointerTo } from "./pointer.js";

/** Two values at one JSON Pointer. `undefined` means that nothing is there. */
export interface Difference {
  readonly path: string;
  readonly before: unknown;
  readonly after: unknown;
}

interface Comparing extends Difference, Nested<Comparing> {
  /** Whether `after` may be a changed copy of `before`, and so is worth looking into. */
  readonly related: boolean;
}

const within = (
  parent: Comparing,
  key: string | number,
  before: unknown,
  after: unknown,
  related = true,
): Comparing => ({
  path: pointerTo(parent.path, key),
  before,
  after,
  related,
  parent,
  depth: parent.depth + 1,
});

/** JSON has `null` for a hole, and for an element that is `undefined`. */
const changedElements = (parent: Comparing, before: unknown[], after: unknown[]): Comparing[] =>
  editsBetween(before, after).map(({ kind, from, to }) => {
    const old = kind === "add" ? undefined : (before[from] ?? null);
    return within(parent, to, old, kind === "remove" ? undefined : (after[to] ?? null), kind === "update");
  });

/** Whether their members show every difference. An Error's message and cause are no members. */
const differInMembers = (before: Properties, after: Properties): boolean =>
  isError(before) || isError(after) ? ["name", "message", "cause"].every((key) => before[key] === after[key]) : true;

function changedMembers(parent: Comparing, before: Properties, after: Properties): Comparing[] {
  const changed: Comparing[] = [];
  const oldKeys = Object.keys(before);
  const newKeys = Object.keys(after);
  // A copy has its keys in the same order, which saves asking whether each is there.
  oldKeys.forEach((key, index) => {
    const value = newKeys[index] === key ? after[key] : memberOf(after, key);
    if (!Object.is(before[key], value)) changed.push(within(parent, key, before[key], value));
  });
  newKeys.forEach((key, index) => {
    if (oldKeys[index] === key || isListed(before, key)) return;
    changed.push(within(parent, key, undefined, after[key]));
  });
  return changed;
}

/**
 * Where the JSON forms of two values differ, in the order in which a patch must change them. It does not look into what
 * they share. `reject` throws because JSON cannot hold `what` at `path`.
 */
export function differences(
  source: unknown,
  result: unknown,
  reject: (what: string, path: string) => never,
): Difference[] {
  const found: Difference[] = [];
  const pending: Comparing[] = [
    { path: "", before: source, after: result, related: true, parent: undefined, depth: 0 },
  ];
  const cycles = new CycleWatch<Comparing>((step) => step.after);
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { before, after, related } = step;
    if (Object.is(before, after)) continue;
    let parts: Comparing[];
    if (related && Array.isArray(before) && Array.isArray(after)) {
      parts = changedElements(step, before, after);
    } else if (related && hasMembers(before) && hasMembers(after) && differInMembers(before, after)) {
      parts = changedMembers(step, before, after);
      if (parts.length === 0 && hasHiddenState(after)) reject(`the hidden state of the ${className(after)}`, step.path);
    } else {
      found.push(step);
      continue;
    }
    const repeat = cycles.repeatBefore(step);
    if (repeat) reject("the cycle", repeat.path);
    for (const part of parts.reverse()) pending.push(part);
  }
  return found;
}
