// The edits that turn one array into another.
import { isObject } from "../../../value/kind.js";
import { isSame, nearbyRuns, orderedRuns, type SharedRun, runsInStep, type Window, windowOf } from "./runs.js";

/** One edit of an array. Edits apply in order, so `to` is an index both in the new array and in the one being edited. */
export interface Edit {
  /** An `update` puts what may be a changed copy in an element's place; a `replace` puts another element there. */
  readonly kind: "add" | "remove" | "replace" | "update";
  /** The index in the old array. */
  readonly from: number;
  readonly to: number;
}

/** What lies between two runs: elements of the old array that went, and elements of the new one that came. */
interface Gap {
  readonly from: number;
  readonly to: number;
  readonly gone: number;
  readonly come: number;
}

function gapsAround(last: SharedRun | undefined, { start, beforeEnd, afterEnd }: Window): Gap[] {
  const gaps: Gap[] = [];
  let next = { from: beforeEnd, to: afterEnd };
  for (let run = last; ; run = run.previous) {
    const from = run ? run.from + run.length : start;
    const to = run ? run.to + run.length : start;
    if (from < next.from || to < next.to) gaps.push({ from, to, gone: next.from - from, come: next.to - to });
    if (!run) return gaps.reverse();
    next = run;
  }
}

const countEdits = (gaps: readonly Gap[]): number => gaps.reduce((sum, gap) => sum + Math.max(gap.gone, gap.come), 0);

/** The elements that went from one gap and came in another; and whether any that went is a primitive. */
function movedAmong(gaps: readonly Gap[], { before, after }: Window): { moved: Set<unknown>; primitive: boolean } {
  const went = new Set<unknown>();
  const moved = new Set<unknown>();
  let primitive = false;
  for (const { from, gone } of gaps) {
    for (let index = from; index < from + gone; index++) {
      went.add(before[index]);
      primitive ||= !isObject(before[index]);
    }
  }
  for (const { to, come } of gaps) {
    for (let index = to; index < to + come; index++) if (went.has(after[index])) moved.add(after[index]);
  }
  return { moved, primitive };
}

/** The gaps that take the fewest edits, of those that can be found quickly. */
function findGaps(window: Window): { gaps: Gap[]; moved: Set<unknown> } {
  let gaps = gapsAround(nearbyRuns(window), window);
  const { moved, primitive } = movedAmong(gaps, window);
  // Objects are seldom repeated, so if none moved, no other search can match more of them.
  const isFewest = countEdits(gaps) <= (primitive ? 1 : 2) || (moved.size === 0 && !primitive);
  if (isFewest) return { gaps, moved };
  for (const search of [orderedRuns, runsInStep]) {
    const others = gapsAround(search(window), window);
    if (countEdits(others) < countEdits(gaps)) gaps = others;
  }
  return { gaps, moved: movedAmong(gaps, window).moved };
}

/** How many fields of `x` have the same value in `y`. */
function likeness(x: unknown, y: unknown): number {
  if (!isObject(x) || !isObject(y)) return 0;
  return Object.keys(x).filter((key) => Object.hasOwn(y, key) && Object.is(x[key], y[key])).length;
}

/** How far {@link skipTo} looks, which keeps a long gap linear. */
const lookahead = 8;

/** How many of the `surplus` elements from `longer[start]` on to pass over, to reach the one most like `element`. */
function skipTo(element: unknown, longer: readonly unknown[], start: number, surplus: number): number {
  let best = surplus;
  let mostAlike = likeness(longer[start + surplus], element);
  for (let skip = 0; skip < Math.min(surplus, lookahead); skip++) {
    const alike = likeness(longer[start + skip], element);
    if (alike <= mostAlike) continue;
    best = skip;
    mostAlike = alike;
  }
  return best;
}

/** The edits from `before` to `after`. It goes by identity, and takes time `n log n` at worst. */
export function editsBetween(before: readonly unknown[], after: readonly unknown[]): Edit[] {
  const { gaps, moved } = findGaps(windowOf(before, after));
  const edits: Edit[] = [];
  for (const gap of gaps) {
    let { from, to } = gap;
    const beforeEnd = from + gap.gone;
    const afterEnd = to + gap.come;
    while (from < beforeEnd && to < afterEnd) {
      const surplus = beforeEnd - from - (afterEnd - to);
      const removals = surplus > 0 ? skipTo(after[to], before, from, surplus) : 0;
      const additions = surplus < 0 ? skipTo(before[from], after, to, -surplus) : 0;
      for (let count = 0; count < removals; count++) edits.push({ kind: "remove", from: from++, to });
      for (let count = 0; count < additions; count++) edits.push({ kind: "add", from, to: to++ });
      if (!isSame(before[from], after[to])) {
        edits.push({ kind: moved.has(before[from]) || moved.has(after[to]) ? "replace" : "update", from, to });
      }
      from++;
      to++;
    }
    while (from < beforeEnd) edits.push({ kind: "remove", from: from++, to });
    while (to < afterEnd) edits.push({ kind: "add", from, to: to++ });
  }
  return edits;
}
