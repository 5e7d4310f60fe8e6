// A walk through a chain that keeps its own stack. It is slower than the interpreter, but can pause at a focus, knows
// the path there, and follows a recursive optic to any depth.
import { fail } from "./errors.js";
import { type Link, NONE, type OneStep } from "./link.js";
import { readParts, writeParts } from "./parts.js";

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
  /** For a step with many foci: the foci still to come, the results so far, and what follows each. */
  readonly many?: { readonly items: Iterator<unknown>; readonly values: unknown[]; readonly todo: Todo | undefined };
  changed: boolean;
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
  if (step.get) return { link, source, focus: step.get(source, link), changed: false };
  const items = step.items ? step.items(source, link) : readParts({ ...link, parent: undefined }, source);
  const many = { items: items[Symbol.iterator](), values: [], todo };
  return { link, source, focus: advance(many.items), many, changed: false };
}

function advance(items: Iterator<unknown>): unknown {
  const next = items.next();
  return next.done ? NONE : next.value;
}

function rebuild({ link, source }: OpenStep, values: unknown[]): unknown {
  return link.step.items
    ? link.step.rebuild(source, values, link)
    : writeParts({ ...link, parent: undefined }, source, (_, position) => values[position]);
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
        top.changed ||= !Object.is(top.focus, value);
        if (top.many) {
          top.many.values.push(value);
          top.focus = advance(top.many.items);
          value = top.focus;
          todo = top.many.todo;
          if (value !== NONE) break;
        }
        if (!top.changed) value = top.source;
        else if (top.many) value = rebuild(top, top.many.values);
        else value = (top.link.step as OneStep).set(top.source, value, top.link);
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
