// A walk through a chain that keeps its own stack. It is slower than the interpreter, but can pause at a focus, knows
// the path there, and follows a recursive optic to any depth.
import { fail } from "../errors.js";
import { type Link, NONE, type OneStep } from "../link.js";
import { itemsOf, rebuildWith } from "./foci.js";

/** A step made of other optics, into which the cursor goes. */
export interface Branching {
  /** The last link of each chain to follow from `source`, in turn. */
  branches(source: unknown, link: Link): readonly (Link | undefined)[];
  /** Whether to stop after the first branch that has a focus. */
  readonly firstOnly?: boolean;
}

/** The steps still to take. `null` for a link marks the end of a `firstOnly` branch. */
interface Todo {
  readonly link: Link | null;
  readonly next: Todo | undefined;
  /** The branching step that these are part of. */
  readonly within: Fork | undefined;
}

/** A step that was taken and not yet left. */
export interface OpenStep {
  readonly link: Link;
  readonly source: unknown;
  focus: unknown;
  readonly many: Progress | undefined;
}

/** How far a step with many foci has come. */
interface Progress {
  readonly items: Iterator<unknown>;
  /** The new value of each focus that has been left. */
  readonly values: unknown[];
  /** Those foci themselves, once one has changed. Until then they are the values. */
  foci: unknown[] | undefined;
  /** What follows each focus. */
  readonly todo: Todo | undefined;
}

interface Fork {
  readonly step: Branching;
  readonly branches: readonly (Link | undefined)[];
  readonly source: unknown;
  readonly todo: Todo | undefined;
  readonly depth: number;
  /** An enclosing fork, moved at each power of two, which a cycle must come back to. */
  readonly landmark: Fork | undefined;
  taken: number;
  found: boolean;
}

/** The steps taken to reach the current value, the first first. */
export type CursorStack = (OpenStep | Fork)[];

/** Further than any finite nest of branching steps stays on one value. */
const CYCLE_SPAN = 1000;

function pending(last: Link | undefined, next: Todo | undefined, within?: Fork): Todo | undefined {
  let todo = next;
  for (let link = last; link; link = link.parent) todo = { link, next: todo, within };
  return todo;
}

function fork(step: Branching, link: Link, source: unknown, { next, within }: Todo): Fork {
  const depth = (within?.depth ?? 0) + 1;
  const landmark = depth & (depth - 1) ? within?.landmark : within;
  if (landmark && depth - landmark.depth > CYCLE_SPAN && Object.is(landmark.source, source)) {
    fail(link, "found a cycle: the value contains itself, or the optic recurses without moving");
  }
  return { step, branches: step.branches(source, link), source, todo: next, depth, landmark, taken: 0, found: false };
}

function enter(link: Link, source: unknown, todo: Todo | undefined): OpenStep {
  const { step } = link;
  if (step.get) return { link, source, focus: step.get(source, link), many: undefined };
  const items = itemsOf(link, source)[Symbol.iterator]();
  return { link, source, focus: advance(items), many: { items, values: [], foci: undefined, todo } };
}

function advance(items: Iterator<unknown>): unknown {
  const next = items.next();
  return next.done ? NONE : next.value;
}

/** Takes `value` for the present focus of a step with many, and goes on to its next focus. */
function record(open: OpenStep, many: Progress, value: unknown): void {
  if (!Object.is(open.focus, value)) many.foci ??= [...many.values];
  many.foci?.push(open.focus);
  many.values.push(value);
  open.focus = advance(many.items);
}

/** The new whole of a step that has no more foci to visit. `value` is for the focus of a step that has only one. */
function leave({ link, source, focus, many }: OpenStep, value: unknown): unknown {
  if (many) return many.foci ? rebuildWith(link, source, many.foci, many.values) : source;
  return Object.is(focus, value) ? source : (link.step as OneStep).set(source, value, link, focus);
}

/**
 * Yields each focus, takes its replacement back through `next`, and returns the new whole. While it is paused, `stack`
 * holds the way to the focus. `onMiss` is called at each step that finds nothing, with that step last in `stack`.
 */
export function* cursor(
  last: Link | undefined,
  value: unknown,
  stack: CursorStack = [],
  onMiss?: (open: OpenStep) => void,
): Generator<unknown, unknown, unknown> {
  let todo = pending(last, undefined);
  for (;;) {
    // Down, as far as a focus, a miss or a fork.
    for (;;) {
      if (!todo) {
        value = yield value;
        break;
      }
      const { link, next, within } = todo;
      if (!link) (within as Fork).found = true;
      else if ("branches" in link.step) {
        stack.push(fork(link.step as Branching, link, value, todo));
        break;
      } else {
        const open = enter(link, value, next);
        stack.push(open);
        if (open.focus === NONE) {
          onMiss?.(open);
          stack.pop();
          break;
        }
        value = open.focus;
      }
      todo = next;
    }

    // Up, putting results back, as far as a step that has more to visit.
    for (;;) {
      const top = stack[stack.length - 1];
      if (!top) return value;
      if ("branches" in top) {
        if (top.taken < top.branches.length && !top.found) {
          const next = top.step.firstOnly ? { link: null, next: top.todo, within: top } : top.todo;
          todo = pending(top.branches[top.taken], next, top);
          top.taken++;
          break;
        }
      } else {
        if (top.many) {
          record(top, top.many, value);
          value = top.focus;
          todo = top.many.todo;
          if (value !== NONE) break;
        }
        value = leave(top, value);
      }
      stack.pop();
    }
  }
}

/** The foci, one at a time and only when asked for. Leaving early closes the iterators that were under way. */
export function* lazyFoci(
  last: Link | undefined,
  source: unknown,
  stack: CursorStack = [],
): Generator<unknown, void, undefined> {
  const walk = cursor(last, source, stack);
  try {
    for (let next = walk.next(); !next.done; next = walk.next(next.value)) yield next.value;
  } finally {
    for (const open of stack.reverse()) if ("link" in open) open.many?.items.return?.();
  }
}
