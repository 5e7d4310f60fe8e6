import { DList, Folds, LazyList, type Sequence, Unfoldr } from "bifocal/fold";
import { type Entry, task } from "../../harness/task.js";

interface List<L> extends Sequence<number> {
  append(other: L): L;
}

/** Tasks that append singletons one by one, on one side or the other, and then read the whole. */
function appending<L extends List<L>>(name: string, singleton: (item: number) => L): Entry {
  const nested = (size: number, join: (sofar: L, next: L) => L) =>
    task({
      inputs: () => [size],
      run(length) {
        let list = singleton(0);
        for (let index = 1; index <= length; index++) list = join(list, singleton(index));
        return list.fold(Folds.sum);
      },
    });
  return {
    [`${name}Left`]: nested(100_000, (sofar, next) => sofar.append(next)),
    [`${name}Left10`]: nested(1_000_000, (sofar, next) => sofar.append(next)),
    [`${name}Right`]: nested(100_000, (sofar, next) => next.append(sofar)),
    [`${name}Right10`]: nested(1_000_000, (sofar, next) => next.append(sofar)),
  };
}

export default {
  ...appending("DList", (item) => DList.singleton(item)),
  ...appending("Unfoldr", (item) => Unfoldr.singleton(item)),
  ...appending("LazyList", (item) => LazyList.singleton(item)),
} satisfies Entry;
