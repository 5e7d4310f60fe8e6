// Three ways to find the elements that two arrays share, in order. None is quadratic, so none is always the best.
import { isObject } from "../../../value/kind.js";

/** A stretch of elements that both arrays have. */
export interface SharedRun {
  /** Where it starts in the old array. */
  readonly from: number;
  /** Where it starts in the new one. */
  readonly to: number;
  readonly length: number;
  readonly previous: SharedRun | undefined;
}

/** Two arrays, and the parts of them that are left to compare. */
export interface Window {
  readonly before: readonly unknown[];
  readonly after: readonly unknown[];
  readonly start: number;
  readonly beforeEnd: number;
  readonly afterEnd: number;
}

type Items = readonly unknown[];

/** Whether a patch need not tell two elements apart. JSON has no -0. */
export const isSame = (x: unknown, y: unknown): boolean => x === y || Object.is(x, y);

/** {@link commonLength} of objects, rounded down. Unrolled, and kept apart from primitives, this scan is three times as fast. */
function commonObjects(before: Items, after: Items, from: number, to: number, most: number): number {
  const offset = to - from;
  const last = from + most - 4;
  let at = from;
  while (
    at <= last &&
    before[at] === after[at + offset] &&
    before[at + 1] === after[at + offset + 1] &&
    before[at + 2] === after[at + offset + 2] &&
    before[at + 3] === after[at + offset + 3]
  ) {
    at += 4;
  }
  return at - from;
}

/** How many elements are the same from `before[from]` and `after[to]` on, up to `most`. */
function commonLength(before: Items, after: Items, from: number, to: number, most: number): number {
  let length = most > 0 && isObject(before[from]) ? commonObjects(before, after, from, to, most) : 0;
  while (length < most && isSame(before[from + length], after[to + length])) length++;
  return length;
}

const runLength = ({ before, after, beforeEnd, afterEnd }: Window, from: number, to: number): number =>
  commonLength(before, after, from, to, Math.min(beforeEnd - from, afterEnd - to));

/** A part of two arrays outside which they are the same. */
export function windowOf(before: Items, after: Items): Window {
  const start = commonLength(before, after, 0, 0, Math.min(before.length, after.length));
  let beforeEnd = before.length;
  let afterEnd = after.length;
  // Arrays of one length end in step, and a search finds that faster going forwards.
  if (beforeEnd === afterEnd) return { before, after, start, beforeEnd, afterEnd };
  while (beforeEnd > start && afterEnd > start && isSame(before[beforeEnd - 1], after[afterEnd - 1])) {
    beforeEnd--;
    afterEnd--;
  }
  return { before, after, start, beforeEnd, afterEnd };
}

/** How far a search has come in each array, and the last run that it found. */
interface Progress {
  readonly from: number;
  readonly to: number;
  readonly last: SharedRun | undefined;
}

/** How many insertions and removals one round of Myers' search tries. The search takes time in proportion to this. */
const roundLength = 16;

function advance(window: Window, from: number, to: number, previous: SharedRun | undefined): Progress {
  const length = runLength(window, from, to);
  return { from: from + length, to: to + length, last: length > 0 ? { from, to, length, previous } : previous };
}

function searchRound(window: Window, origin: Progress): Progress {
  // Entry `n` is the furthest that the edits so far can come, if `n` of them are removals.
  let frontier = [origin];
  for (let edits = 1; edits <= roundLength; edits++) {
    const next: Progress[] = [];
    for (let removals = 0; removals <= edits; removals++) {
      const byInsertion = frontier[removals];
      const byRemoval = removals > 0 ? frontier[removals - 1] : undefined;
      const inserts = !byRemoval || (byInsertion !== undefined && byInsertion.from > byRemoval.from);
      const { from, to, last } = (inserts ? byInsertion : byRemoval) as Progress;
      const reached = inserts ? advance(window, from, to + 1, last) : advance(window, from + 1, to, last);
      if (reached.from >= window.beforeEnd && reached.to >= window.afterEnd) return reached;
      next.push(reached);
    }
    frontier = next;
  }
  const covered = ({ from, to }: Progress): number => Math.min(from, window.beforeEnd) + Math.min(to, window.afterEnd);
  // Where nothing matches, the middle entry keeps the arrays in step.
  const middle = frontier[roundLength / 2] as Progress;
  return frontier.reduce((best, other) => (covered(other) > covered(best) ? other : best), middle);
}

/** Myers' search, which starts again from its best point after each round. It finds changes that are few or scattered. */
export function nearbyRuns(window: Window): SharedRun | undefined {
  let progress: Progress = { from: window.start, to: window.start, last: undefined };
  while (progress.from < window.beforeEnd && progress.to < window.afterEnd) {
    const { from, to, last } = progress;
    // Most often one row was edited in place. Objects are seldom repeated, so one that matches after it settles that.
    const pastEdit = isObject(window.before[from + 1]) ? advance(window, from + 1, to + 1, last) : undefined;
    progress = pastEdit && pastEdit.last !== last ? pastEdit : searchRound(window, progress);
  }
  return progress.last;
}

/** One pass that skips only in the longer array. It finds changes of one sort, however many elements are alike. */
export function runsInStep(window: Window): SharedRun | undefined {
  let progress: Progress = { from: window.start, to: window.start, last: undefined };
  while (progress.from < window.beforeEnd && progress.to < window.afterEnd) {
    const { from, to, last } = progress;
    const surplus = window.beforeEnd - from - (window.afterEnd - to);
    progress = advance(window, surplus >= 0 ? from + 1 : from, surplus <= 0 ? to + 1 : to, last);
  }
  return progress.last;
}

/** The longest series of elements that kept their order, by patience sorting. It finds any change among distinct ones. */
export function orderedRuns({ before, after, start, beforeEnd, afterEnd }: Window): SharedRun | undefined {
  const places = new Map<unknown, number>();
  for (let from = start; from < beforeEnd; from++) places.set(before[from], from);
  // Entry `n` ends the series of `n + 1` elements that ends earliest in `before`.
  const ends: SharedRun[] = [];
  for (let to = start; to < afterEnd; to++) {
    const from = places.get(after[to]);
    if (from === undefined) continue;
    let low = 0;
    let high = ends.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((ends[middle] as SharedRun).from < from) low = middle + 1;
      else high = middle;
    }
    ends[low] = { from, to, length: 1, previous: low > 0 ? ends[low - 1] : undefined };
  }
  return ends.pop();
}
