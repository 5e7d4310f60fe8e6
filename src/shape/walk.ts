// The driver of every walk over a value. A walk is plain recursion until it is deep. Then it pauses: each function on
// the call stack says how it would go on, and returns. So shallow values cost no more than recursion does, and depth is
// bound only by memory.

/** What a visit gives in place of its result when the walk has paused. */
export const paused: unique symbol = /* @__PURE__ */ Symbol("paused");

/** A result, or {@link paused}. */
export type Outcome<R> = R | typeof paused;

/** What a walk does with the values of one shape that has parts. */
export interface Visitor<W, R> {
  /** `y` is the second value, in a walk over two. */
  visit(walk: W, x: unknown, y: unknown): Outcome<R>;
}

/** A visit that has begun and not ended. */
export interface Frame<V> {
  readonly visitor: V;
  readonly x: unknown;
  readonly y: unknown;
  readonly outer: Frame<V> | undefined;
  readonly depth: number;
  /** The part that is being visited. A visitor sets it if its errors name a place. */
  at: PropertyKey;
}

interface Continuation<V, R> {
  readonly frame: Frame<V> | undefined;
  readonly next: (result: R) => Outcome<R>;
}

/** How many visits may be nested on the call stack. */
const maxNesting = 64;

/** The frames from the outermost down to `frame`. */
export function framesTo<V>(frame: Frame<V> | undefined): Frame<V>[] {
  const frames: Frame<V>[] = [];
  for (let next = frame; next; next = next.outer) frames.push(next);
  return frames.reverse();
}

/** The positions of a recent frame and of an earlier one in which the same visitor had the same value on `side`. */
function recurrence<V>(frames: readonly Frame<V>[], side: "x" | "y"): [earlier: number, later: number] | undefined {
  // Several recent frames are looked for, since some values, such as a Map's entries, are made afresh for each visit.
  const recent = new Map<unknown, number[]>();
  for (let earlier = frames.length - 1; earlier >= 0; earlier--) {
    const frame = frames[earlier] as Frame<V>;
    const sameValue = recent.get(frame[side]);
    const later = sameValue?.find((index) => frames[index]?.visitor === frame.visitor);
    if (later !== undefined) return [earlier, later];
    if (earlier >= frames.length - maxNesting) recent.set(frame[side], [...(sameValue ?? []), earlier]);
  }
  return undefined;
}

/** The first turn of the cycle that has led to `frame`, if one has. Of two values, both must be cyclic. */
function cycleTo<V>(frame: Frame<V>): Frame<V>[] | undefined {
  const frames = framesTo(frame);
  const found = recurrence(frames, "x");
  if (!found || !recurrence(frames, "y")) return undefined;
  const length = found[1] - found[0];
  let start = 0;
  const repeats = (first: Frame<V>, second: Frame<V>) =>
    first.visitor === second.visitor && Object.is(first.x, second.x);
  while (start < found[0] && !repeats(frames[start] as Frame<V>, frames[start + length] as Frame<V>)) start++;
  return frames.slice(start, start + length);
}

/** One walk, whose visitors are `V`s and give `R`s. Each operation extends it with what its visitors share. */
export abstract class ShapeWalk<V extends Visitor<never, R>, R> {
  /** The innermost visit. */
  frame: Frame<V> | undefined = undefined;
  private pauseDepth = maxNesting;
  private checkDepth = maxNesting;
  /** How to go on, innermost first, as the call stack unwinds. */
  private unwound: Continuation<V, R>[] | undefined = undefined;

  /** Throws, or gives the result of a visit that would never end. `frames` are one turn of the cycle. */
  protected abstract cycle(frames: readonly Frame<V>[]): R;

  /** Throws, or gives the result of a visit that threw after a pause, when its callers' `catch`es are gone. */
  protected recover(error: unknown): R {
    throw error;
  }

  /** Visits a value that has parts. If that gives {@link paused}, return it, through `resume` if more is to be done. */
  enter(visitor: V, x: unknown, y?: unknown): Outcome<R> {
    const outer = this.frame;
    const frame: Frame<V> = { visitor, x, y, outer, depth: outer ? outer.depth + 1 : 1, at: 0 };
    if (frame.depth > this.pauseDepth) return this.pause(frame);
    this.frame = frame;
    try {
      return visitor.visit(this as never, x, y);
    } finally {
      this.frame = outer;
    }
  }

  /** Visits a value that is no part of the one in hand, and so may hold that without being a cycle. Always pauses. */
  enterAfresh(visitor: V, x: unknown): Outcome<R> {
    return this.pause({ visitor, x, y: undefined, outer: undefined, depth: 1, at: 0 });
  }

  /** Says how to go on with the result of the visit that has just paused. */
  resume(next: (result: R) => Outcome<R>): typeof paused {
    this.unwound?.push({ frame: this.frame, next });
    return paused;
  }

  /** `next` of the result of `outcome`: at once, or after the pause. */
  after(outcome: Outcome<R>, next: (result: R) => Outcome<R>): Outcome<R> {
    return outcome === paused ? this.resume(next) : next(outcome);
  }

  /** Runs a generator that yields outcomes and is sent their results. It is the plainest way, and the slowest. */
  drive(steps: Generator<Outcome<R>, R, R>, sent?: R): Outcome<R> {
    let step = steps.next(sent as R);
    while (!step.done) {
      if (step.value === paused) return this.resume((result) => this.drive(steps, result));
      step = steps.next(step.value);
    }
    return step.value;
  }

  /** The result of the outermost visit, which gave `outcome`. */
  finish(outcome: Outcome<R>): R {
    return outcome === paused ? this.runPaused() : outcome;
  }

  private pause(frame: Frame<V>): Outcome<R> {
    // A cycle makes the walk deeper without end, so it is enough to look for one each time that the depth doubles.
    if (frame.depth > this.checkDepth) {
      const cycle = cycleTo(frame);
      if (cycle) return this.cycle(cycle);
      this.checkDepth = 2 * frame.depth;
    }
    this.unwound = [{ frame, next: () => frame.visitor.visit(this as never, frame.x, frame.y) }];
    return paused;
  }

  private runPaused(): R {
    const { frame, pauseDepth } = this;
    const stack: Continuation<V, R>[] = [];
    let outcome: Outcome<R> = paused;
    for (;;) {
      if (outcome === paused) for (const waiting of this.unwound?.reverse() ?? []) stack.push(waiting);
      this.unwound = undefined;
      const top = stack.pop();
      if (!top) break;
      this.frame = top.frame;
      this.pauseDepth = (top.frame?.depth ?? 0) + maxNesting;
      try {
        outcome = top.next(outcome as R);
      } catch (error) {
        outcome = this.recover(error);
      }
    }
    this.frame = frame;
    this.pauseDepth = pauseDepth;
    return outcome as R;
  }
}
