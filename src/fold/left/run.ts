/** One pass of a {@link LeftFold}, stepped by hand. It changes as it goes; the fold that started it does not. */
export interface FoldRun<in A, out B> {
  /** Whether the answer is settled, so that no further item can change it. */
  readonly done: boolean;
  /** Takes one item, unless it is done, and says whether it wants another. */
  step(item: A): boolean;
  /** The answer for the items so far. The pass can go on afterwards. */
  result(): B;
  /** A separate pass that has seen the same items. */
  fork(): FoldRun<A, B>;
}

/** What a {@link LeftFold} is made from: a state `S`, a step and a finish. */
export interface FoldSteps<S, A, B> {
  /** The state before any item. It is called for each pass, so passes share nothing. */
  readonly start: () => S;
  /** The state after one more item. */
  readonly step: (state: S, item: A) => S;
  /** The answer in a state. If `step` changes the state in place, the answer should not be that very object. */
  readonly finish: (state: S) => B;
  /** Whether no further item can change the answer, so that reading may stop. */
  readonly done?: (state: S) => boolean;
  /** Copies a state, to resume from it twice. Needed only if `step` changes the state in place. */
  readonly copy?: (state: S) => S;
}

/** A pass of a fold that was given as {@link FoldSteps}. */
export class StateRun<S, A, B> implements FoldRun<A, B> {
  done: boolean;
  private readonly steps: FoldSteps<S, A, B>;
  private readonly next: (state: S, item: A) => S;
  private readonly settled: ((state: S) => boolean) | undefined;
  private state: S;

  constructor(steps: FoldSteps<S, A, B>, state: S) {
    this.steps = steps;
    // `steps` comes in many shapes, so reading these from it for each item would be slow.
    this.next = steps.step;
    this.settled = steps.done;
    this.state = state;
    this.done = steps.done?.(state) ?? false;
  }

  step(item: A): boolean {
    if (this.done) return false;
    this.state = this.next(this.state, item);
    if (this.settled?.(this.state)) this.done = true;
    return !this.done;
  }

  result(): B {
    return this.steps.finish(this.state);
  }

  fork(): FoldRun<A, B> {
    return new StateRun(this.steps, this.steps.copy ? this.steps.copy(this.state) : this.state);
  }
}

/** Stands between a pass and its caller: `feed` decides what goes in, and `finish` what comes out. */
export class AdaptedRun<S, T, A, B> implements FoldRun<S, T> {
  private readonly inner: FoldRun<A, B>;
  private readonly feed: (inner: FoldRun<A, B>, item: S) => boolean;
  private readonly finish: (inner: FoldRun<A, B>) => T;

  constructor(
    inner: FoldRun<A, B>,
    feed: (inner: FoldRun<A, B>, item: S) => boolean,
    finish: (inner: FoldRun<A, B>) => T,
  ) {
    this.inner = inner;
    this.feed = feed;
    this.finish = finish;
  }

  get done(): boolean {
    return this.inner.done;
  }

  step(item: S): boolean {
    return !this.inner.done && this.feed(this.inner, item);
  }

  result(): T {
    return this.finish(this.inner);
  }

  fork(): FoldRun<S, T> {
    return new AdaptedRun(this.inner.fork(), this.feed, this.finish);
  }
}

/** Several passes over the same items. It is done when all of them are. */
export class ParallelRun<A> implements FoldRun<A, unknown[]> {
  done: boolean;
  private readonly parts: readonly FoldRun<A, unknown>[];

  constructor(parts: readonly FoldRun<A, unknown>[]) {
    this.parts = parts;
    this.done = parts.every((part) => part.done);
  }

  step(item: A): boolean {
    let more = false;
    for (const part of this.parts) if (part.step(item)) more = true;
    this.done = !more;
    return more;
  }

  result(): unknown[] {
    return this.parts.map((part) => part.result());
  }

  fork(): FoldRun<A, unknown[]> {
    return new ParallelRun(this.parts.map((part) => part.fork()));
  }
}
