// Folds over foci. None builds an array of them, and each stops as soon as it has its answer.
import { combine, combined, combiner } from "../../algebra/monoids/combiner.js";
import type { Ord } from "../../algebra/classes/instances.js";
import type { Monoid } from "../../algebra/monoids/monoid.js";
import type { LeftFold } from "../../fold/left/left-fold.js";
import { READ } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { checked } from "../core/checks.js";
import { lazyFoci } from "../core/walk/cursor.js";
import type { FoldKind } from "../types/kinds.js";
import { NONE } from "../core/link.js";
import type { Optic } from "../types/optic.js";
import { visit } from "../core/run/actions.js";

/** Gives the first focus for which `stop` holds, or `NONE`. */
function until<A>(user: string, optic: object, source: unknown, stop: (focus: A) => unknown): A | typeof NONE {
  const answer = (focus: A): unknown => (stop(focus) ? focus : NONE);
  return checked(optic, user, READ)["~perform"](user, visit, source, answer) as A | typeof NONE;
}

/**
 * Calls `f` on each focus and combines the results with a monoid.
 *
 * @example
 * ```ts
 * import { foldMapOf, optic } from "bifocal";
 * import { stringMonoid } from "bifocal/fold";
 *
 * foldMapOf(stringMonoid, optic<string[]>().each(), ["lens", "prism"], (word) => word.charAt(0)); // => "lp"
 * ```
 */
export function foldMapOf<M, S, T, A, B>(
  monoid: Monoid<M>,
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  f: (focus: A) => NoInfer<M>,
): M {
  const results = combiner<M>();
  until<A>("foldMapOf", optic, source, (focus) => void combine(monoid, results, f(focus)));
  return combined(monoid, results);
}

/**
 * Runs a `LeftFold` over the foci. Use it to compute several results in one pass.
 *
 * @example
 * ```ts
 * import { foldOf, optic } from "bifocal";
 * import { Folds } from "bifocal/fold";
 *
 * const scores = optic<{ score: number }[]>().each().prop("score");
 * const summary = Folds.struct({ total: Folds.sum, count: Folds.length });
 * foldOf(scores, [{ score: 2 }, { score: 5 }], summary); // => { total: 7, count: 2 }
 * ```
 */
export function foldOf<S, T, A, B, R>(
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  fold: LeftFold<NoInfer<A>, R>,
): R {
  checked(optic, "foldOf", READ);
  const run = fold.start();
  if (!run.done) until<A>("foldOf", optic, source, (focus) => !run.step(focus));
  return run.result();
}

/**
 * Returns a lazy iterator over the foci.
 *
 * @example
 * ```ts
 * import { fociOf, optic } from "bifocal";
 *
 * const [first] = fociOf(optic<number[][]>().each().each(), [[], [7, 8]]);
 * first; // => 7
 * ```
 */
export function fociOf<S, T, A, B>(optic: Optic<FoldKind, S, T, A, B>, source: NoInfer<S>): IterableIterator<A> {
  return lazyFoci(Chain.open(optic, "fociOf", READ), source) as IterableIterator<A>;
}

/**
 * Counts the foci.
 *
 * @example
 * ```ts
 * import { countOf, optic } from "bifocal";
 *
 * countOf(optic<(string | null)[]>().each().nonNull(), ["a", null, "b"]); // => 2
 * ```
 */
export function countOf<S, T, A, B>(optic: Optic<FoldKind, S, T, A, B>, source: NoInfer<S>): number {
  let count = 0;
  until("countOf", optic, source, () => {
    count++;
  });
  return count;
}

/**
 * Adds up the foci. The sum of none is 0.
 *
 * @example
 * ```ts
 * import { optic, sumOf } from "bifocal";
 *
 * sumOf(optic<Record<string, number>>().each(), { tea: 2, cake: 3 }); // => 5
 * ```
 */
export function sumOf<S, T, A extends number, B>(optic: Optic<FoldKind, S, T, A, B>, source: NoInfer<S>): number {
  let sum = 0;
  until<A>("sumOf", optic, source, (focus) => {
    sum += focus;
  });
  return sum;
}

function best<A>(user: string, optic: object, source: unknown, beats: (x: A, y: A) => boolean): A | undefined {
  let winner = NONE as A | typeof NONE;
  until<A>(user, optic, source, (focus) => {
    if (winner === NONE || beats(focus, winner)) winner = focus;
  });
  return winner === NONE ? undefined : winner;
}

/**
 * Returns the least focus by `order`, or `undefined` if there is none. If several tie, it returns the first.
 *
 * @example
 * ```ts
 * import { minimumOf, numberOrder, optic } from "bifocal";
 *
 * minimumOf(numberOrder, optic<number[]>().each(), [4, 2, 9]); // => 2
 * ```
 */
export function minimumOf<S, T, A, B>(
  order: Ord<NoInfer<A>>,
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
): A | undefined {
  return best<A>("minimumOf", optic, source, (x, y) => order.compare(x, y) < 0);
}

/**
 * Returns the greatest focus by `order`, or `undefined` if there is none. If several tie, it returns the first.
 *
 * @example
 * ```ts
 * import { maximumOf, numberOrder, optic } from "bifocal";
 *
 * maximumOf(numberOrder, optic<number[]>().each(), [4, 2, 9]); // => 9
 * ```
 */
export function maximumOf<S, T, A, B>(
  order: Ord<NoInfer<A>>,
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
): A | undefined {
  return best<A>("maximumOf", optic, source, (x, y) => order.compare(x, y) > 0);
}

/**
 * Returns whether any focus passes the test. It stops at the first that does.
 *
 * @example
 * ```ts
 * import { optic, someOf } from "bifocal";
 *
 * someOf(optic<number[]>().each(), [1, -1], (n) => n < 0); // => true
 * ```
 */
export function someOf<S, T, A, B>(
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  test: (focus: A) => unknown,
): boolean {
  return until("someOf", optic, source, test) !== NONE;
}

/**
 * Returns whether every focus passes the test, which is true if there are none. It stops at the first that fails.
 *
 * @example
 * ```ts
 * import { everyOf, optic } from "bifocal";
 *
 * everyOf(optic<number[]>().each(), [1, -1], (n) => n < 0); // => false
 * ```
 */
export function everyOf<S, T, A, B>(
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  test: (focus: A) => unknown,
): boolean {
  return until<A>("everyOf", optic, source, (focus) => !test(focus)) === NONE;
}

/** The first focus that a type guard accepts, or `undefined`. */
export function findOf<S, T, A, B, N extends A>(
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  guard: (focus: A) => focus is N,
): N | undefined;
/**
 * Returns the first focus that passes the test, or `undefined`.
 *
 * @example
 * ```ts
 * import { findOf, optic } from "bifocal";
 *
 * findOf(optic<number[][]>().each().each(), [[1], [-2, -3]], (n) => n < 0); // => -2
 * ```
 */
export function findOf<S, T, A, B>(
  optic: Optic<FoldKind, S, T, A, B>,
  source: NoInfer<S>,
  test: (focus: A) => unknown,
): A | undefined;
export function findOf(optic: object, source: unknown, test: (focus: unknown) => unknown): unknown {
  const found = until("findOf", optic, source, test);
  return found === NONE ? undefined : found;
}
