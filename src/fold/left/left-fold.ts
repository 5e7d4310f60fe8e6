import { checkIterable } from "../checks.js";
import { nest, withheld } from "./nesting.js";
import { fedRun, finishedRun, type FoldRun, type FoldSteps, stateRun } from "./run.js";

/**
 * A reusable `reduce`: it reads items of type `A`, one at a time, and answers with a `B`. Take one from `Folds` or
 * make one with {@link leftFold}. A fold never changes, so it can be run any number of times.
 *
 * @example
 * ```ts
 * import { Folds } from "bifocal/fold";
 *
 * const letters = Folds.sum.premap((word: string) => word.length);
 * Folds.struct({ letters, words: Folds.length }).run(["to", "be"]); // => { letters: 4, words: 2 }
 * ```
 */
export class LeftFold<in A, out B> {
  /** Begins a pass to step by hand, for items that arrive by callback. */
  readonly start: () => FoldRun<A, B>;

  /** Makes a fold from a function that starts a new pass each time. {@link leftFold} is the usual way. */
  constructor(start: () => FoldRun<A, B>) {
    this.start = start;
  }

  /** The answer for `items`. Reading stops, and the iterator is closed, as soon as the answer is settled. */
  run(items: Iterable<A>): B {
    checkIterable("LeftFold.run", items);
    const { done, step, result } = this.start();
    if (done) return result();
    // The same loop twice: the one that sees only arrays is compiled without the iterator protocol.
    if (Array.isArray(items)) {
      for (const item of items as readonly A[]) if (!step(item)) break;
    } else {
      for (const item of items) if (!step(item)) break;
    }
    return result();
  }

  /** As `run`, for a stream or any other async iterable. */
  async runAsync(items: AsyncIterable<A> | Iterable<A | PromiseLike<A>>): Promise<B> {
    const run = this.start();
    if (!run.done) for await (const item of items) if (!run.step(item)) break;
    return run.result();
  }

  /**
   * The answer before any item, and then after each. It reads no further than it is asked to.
   *
   * @example
   * ```ts
   * import { Folds } from "bifocal/fold";
   *
   * [...Folds.sum.scan([1, 2, 3])]; // => [0, 1, 3, 6]
   * ```
   */
  scan(items: Iterable<A>): Iterable<B> {
    checkIterable("LeftFold.scan", items);
    const { start } = this;
    return {
      *[Symbol.iterator]() {
        const run = start();
        yield run.result();
        for (const item of items) {
          run.step(item);
          yield run.result();
        }
      },
    };
  }

  /** As `scan`, for a stream or any other async iterable. */
  scanAsync(items: AsyncIterable<A> | Iterable<A | PromiseLike<A>>): AsyncIterable<B> {
    const { start } = this;
    return {
      async *[Symbol.asyncIterator]() {
        const run = start();
        yield run.result();
        for await (const item of items) {
          run.step(item);
          yield run.result();
        }
      },
    };
  }

  /**
   * The fold that has already read `item`. This one is unchanged, at the cost of a copy of its state.
   *
   * @example
   * ```ts
   * import { Folds } from "bifocal/fold";
   *
   * const three = Folds.sum.step(1).step(2);
   * [three.extract(), three.run([10])]; // => [3, 13]
   * ```
   */
  step(item: A): LeftFold<A, B> {
    const run = this.start();
    run.step(item);
    return resume(run);
  }

  /** The answer if no more items come. */
  extract(): B {
    return this.start().result();
  }

  /**
   * A fold whose answer is this fold, paused where the items ended and ready for more.
   *
   * @example
   * ```ts
   * import { Folds } from "bifocal/fold";
   *
   * const paused = Folds.sum.duplicate().run([1, 2]);
   * [paused.run([10]), paused.run([20])]; // => [13, 23]
   * ```
   */
  duplicate(): LeftFold<A, LeftFold<A, B>> {
    return new LeftFold(() => finishedRun(this.start(), (run) => resume(run.fork())));
  }

  /** Changes the answer. */
  map<C>(f: (answer: B) => C): LeftFold<A, C> {
    const start = () => finishedRun(this.start(), (run) => f(run.result()));
    return new LeftFold(nest(start, { parts: [this.start], after: ([answer]: [B]) => f(answer) }));
  }

  /** Changes each item on its way in. */
  premap<S>(f: (item: S) => A): LeftFold<S, B> {
    const start = () => fedRun(this.start(), (step) => (item: S) => step(f(item)));
    return new LeftFold(nest(start, { parts: [this.start], before: (item: S) => f(item) }));
  }

  /** Lets in only the items that pass a type guard, and so accepts the wider type. */
  prefilter<S = A>(guard: (item: S) => item is S & A): LeftFold<S, B>;
  /** Lets in only the items that pass. */
  prefilter<S extends A = A>(predicate: (item: S) => boolean): LeftFold<S, B>;
  prefilter(predicate: (item: A) => boolean): LeftFold<A, B> {
    const start = () => fedRun(this.start(), (step) => (item: A) => !predicate(item) || step(item));
    return new LeftFold(nest(start, { parts: [this.start], before: (item: A) => (predicate(item) ? item : withheld) }));
  }
}

function resume<A, B>(paused: FoldRun<A, B>): LeftFold<A, B> {
  return new LeftFold(() => paused.fork());
}

/**
 * Makes a {@link LeftFold} from a state, a step and a finish.
 *
 * @example
 * ```ts
 * import { leftFold } from "bifocal/fold";
 *
 * const distinct = leftFold({
 *   start: () => new Set<string>(),
 *   step: (seen, word: string) => seen.add(word),
 *   finish: (seen) => seen.size,
 *   copy: (seen) => new Set(seen),
 * });
 * distinct.run(["to", "be", "to"]); // => 2
 * ```
 */
export function leftFold<S, A, B>(steps: FoldSteps<S, A, B>): LeftFold<A, B> {
  for (const name of ["start", "step", "finish"] as const) {
    if (typeof steps[name] !== "function") throw new TypeError(`leftFold: ${name} must be a function.`);
  }
  return new LeftFold(() => stateRun(steps, steps.start()));
}
