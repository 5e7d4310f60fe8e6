import type { Hash } from "../../algebra/classes/instances.js";
import { HashMap } from "../../hash/hash-map.js";
import { checkFold } from "./combine.js";
import { type LeftFold, leftFold } from "./left-fold.js";
import type { FoldRun } from "./run.js";

/** What grouping needs of a Map or a HashMap. */
interface Groups<K, V> extends Iterable<readonly [K, V]> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/**
 * Runs `fold` on the items of each key, all in one pass. Keys are those of a `Map`, in the order first seen.
 *
 * @example
 * ```ts
 * import { Folds } from "bifocal/fold";
 *
 * const byLength = Folds.groupBy((word: string) => word.length, Folds.length);
 * byLength.run(["to", "be", "not"]); // => new Map([[2, 2], [3, 1]])
 * ```
 */
export function groupBy<A, K, B>(key: (item: A) => K, fold: LeftFold<A, B>): LeftFold<A, Map<K, B>>;
/**
 * The same with structural keys, told apart by `keys`. The answer is a `HashMap`.
 *
 * @example
 * ```ts
 * import { derive, t } from "bifocal";
 * import { Folds } from "bifocal/fold";
 *
 * const cell = derive(t.tuple(t.number, t.number));
 * const visits = Folds.groupBy((at: [number, number]) => at, Folds.length, cell);
 * visits.run([[0, 1], [2, 2], [0, 1]]).get([0, 1]); // => 2
 * ```
 */
export function groupBy<A, K, B>(
  key: (item: A) => NoInfer<K>,
  fold: LeftFold<A, B>,
  keys: Hash<K>,
): LeftFold<A, HashMap<K, B>>;
export function groupBy<A, K, B>(key: (item: A) => K, fold: LeftFold<A, B>, keys?: Hash<K>): LeftFold<A, Groups<K, B>> {
  checkFold("Folds.groupBy: the fold for each group", fold);
  const create = <V>(): Groups<K, V> => (keys ? new HashMap<K, V>(keys) : new Map<K, V>());
  const mapRuns = <V>(runs: Groups<K, FoldRun<A, B>>, f: (run: FoldRun<A, B>) => V) => {
    const mapped = create<V>();
    for (const [group, run] of runs) mapped.set(group, f(run));
    return mapped;
  };
  return leftFold({
    start: create<FoldRun<A, B>>,
    step: (runs, item: A) => {
      const group = key(item);
      let run = runs.get(group);
      if (!run) runs.set(group, (run = fold.start()));
      run.step(item);
      return runs;
    },
    finish: (runs) => mapRuns(runs, (run) => run.result()),
    copy: (runs) => mapRuns(runs, (run) => run.fork()),
  });
}
