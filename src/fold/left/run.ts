/**
 * One pass of a {@link LeftFold}, stepped by hand. It changes as it goes; the fold that started it does not. Its
 * functions work detached.
 */
export interface FoldRun<in A, out B> {
  /** Whether the answer is settled, so that no further item can change it. */
  readonly done: boolean;
  /** Takes one item, unless it is done, and says whether it wants another. */
  readonly step: (item: A) => boolean;
  /** The answer for the items so far. The pass can go on afterwards. */
  readonly result: () => B;
  /** A separate pass that has seen the same items. */
  readonly fork: () => FoldRun<A, B>;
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

/**
 * `step` is a closure, not a method: callers take it once, where a method would be looked up for each item among all
 * the sorts of pass, and a pass that changes only the answer shares the step of the one inside it.
 */
export class RunningFold<A, B> implements FoldRun<A, B> {
  readonly step: (item: A) => boolean;
  readonly result: () => B;
  readonly fork: () => FoldRun<A, B>;
  private readonly settled: (() => boolean) | undefined;

  constructor(step: (item: A) => boolean, result: () => B, fork: () => FoldRun<A, B>, settled?: () => boolean) {
    this.step = step;
    this.result = result;
    this.fork = fork;
    this.settled = settled;
  }

  get done(): boolean {
    return this.settled?.() ?? false;
  }
}

/** A pass of a fold that was given as {@link FoldSteps}, from `state` on. */
export function stateRun<S, A, B>(steps: FoldSteps<S, A, B>, state: S): FoldRun<A, B> {
  const { step, finish, done, copy } = steps;
  let settled = done?.(state) ?? false;
  const next = (item: A) => {
    if (settled) return false;
    state = step(state, item);
    if (done?.(state)) settled = true;
    return !settled;
  };
  const fork = () => stateRun(steps, copy ? copy(state) : state);
  return new RunningFold(
    next,
    () => finish(state),
    fork,
    () => settled,
  );
}

/** `inner` with the answer that `finish` makes of it. */
export function finishedRun<A, B, C>(inner: FoldRun<A, B>, finish: (inner: FoldRun<A, B>) => C): FoldRun<A, C> {
  return new RunningFold(
    inner.step,
    () => finish(inner),
    () => finishedRun(inner.fork(), finish),
    () => inner.done,
  );
}

/** `inner` behind `feed`, which decides what each item puts into it. */
export function fedRun<S, A, B>(
  inner: FoldRun<A, B>,
  feed: (step: (item: A) => boolean) => (item: S) => boolean,
): FoldRun<S, B> {
  const step = feed(inner.step);
  let more = !inner.done;
  return new RunningFold(
    (item) => (more &&= step(item)),
    inner.result,
    () => fedRun(inner.fork(), feed),
    () => !more,
  );
}

/** Several passes over the same items. It is done when all of them are. */
export function parallelRun<A>(parts: readonly FoldRun<A, unknown>[]): FoldRun<A, unknown[]> {
  const steps = parts.map((part) => part.step);
  const step = (item: A) => {
    let more = false;
    for (let index = 0; index < steps.length; index++) if ((steps[index] as (item: A) => boolean)(item)) more = true;
    return more;
  };
  return new RunningFold(
    step,
    () => parts.map((part) => part.result()),
    () => parallelRun(parts.map((part) => part.fork())),
    () => parts.every((part) => part.done),
  );
}
