import { DList, Folds, LazyList, type Sequence, Unfoldr } from "bifocal/fold";
import { type Entry, task } from "../../harness/task.js";
import { times } from "../random.js";

interface List<L> extends Sequence<number> {
  append(other: L): L;
}

const appends = 1_000_000;

/** Tasks that append singletons one by one, on one side or the other, to one list or to ten, and then read them. */
function appending<L extends List<L>>(name: string, empty: L, singleton: (item: number) => L): Entry {
  const nested = (lists: number, join: (sofar: L, next: L) => L) =>
    task({
      inputs: () => [appends / lists],
      run(length) {
        const built = times(lists, (part) => {
          let list = empty;
          for (let index = 0; index < length; index++) list = join(list, singleton(part * length + index));
          return list;
        });
        return Folds.sum.run(built.map((list) => list.fold(Folds.sum)));
      },
    });
  return {
    [`${name}Left`]: nested(1, (sofar, next) => sofar.append(next)),
    [`${name}LeftInTen`]: nested(10, (sofar, next) => sofar.append(next)),
    [`${name}Right`]: nested(1, (sofar, next) => next.append(sofar)),
    [`${name}RightInTen`]: nested(10, (sofar, next) => next.append(sofar)),
  };
}

export default {
  ...appending("DList", DList.empty<number>(), (item) => DList.singleton(item)),
  ...appending("Unfoldr", Unfoldr.empty<number>(), (item) => Unfoldr.singleton(item)),
  ...appending("LazyList", LazyList.empty<number>(), (item) => LazyList.singleton(item)),
} satisfies Entry;
