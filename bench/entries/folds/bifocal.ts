import { stringOrder } from "bifocal";
import { DList, Folds, LazyList, leftFold, stringMonoid, Unfoldr } from "bifocal/fold";
import { type Entry, task } from "../../harness/task.js";
import { times } from "../random.js";
import { count, generated, stored, unfolded } from "./work.js";

/** Runs other folds over other sources first, so that the library's shared code is as polymorphic as in an application. */
function crowd(): void {
  const words = times(20_000, (index) => `w${index % 97}`);
  const size = (word: string) => word.length;
  const joined = leftFold({ start: () => "", step: (text, word: string) => word + text.length, finish: size });
  const folds = [
    Folds.struct({ first: Folds.head<string>(), last: Folds.last<string>(), top: Folds.maximum(stringOrder) }),
    Folds.tuple(Folds.mean, Folds.product, Folds.minimum(), Folds.sum).premap(size),
    Folds.groupBy(size, Folds.tuple(Folds.length, Folds.mconcat(stringMonoid))),
    Folds.struct({ joined, absent: Folds.notElem("none"), long: Folds.length.prefilter((word) => word !== "w1") }),
    Folds.all((word: string) => word !== ""),
    Folds.toArray<string>(),
  ];
  const deferred = Unfoldr.from(words)
    .filter(Boolean)
    .flatMap((word) => [word])
    .zipWithIndex()
    .map(([word]) => word)
    .takeWhile(Boolean);
  const sequences = [DList.from(words), DList.replicate("w", 20_000), LazyList.from(words), deferred];
  for (const fold of folds) {
    for (const source of [words, new Set(words), words.join(""), ...sequences]) fold.run(source);
    for (const source of sequences) source.fold<unknown>(fold);
  }
}
crowd();

const statistics = Folds.struct({ sum: Folds.sum, length: Folds.length, maximum: Folds.maximum() });

export default {
  generator: task({ inputs: () => [count], run: (size) => statistics.run(generated(size)) }),
  unfoldr: task({ inputs: () => [count / 10], run: (size) => unfolded(size).fold(statistics) }),
  stored: task({ inputs: () => [stored(count / 10)], run: (numbers) => statistics.run(numbers) }),
} satisfies Entry;
