import type { Eq, Hash, Ord, Ordering, Show } from "../algebra/classes/instances.js";
import { arraySeed, mix } from "../hash/mix.js";
import type { Sequence } from "./sequence.js";

/** Item by item, then by length. It reads both only as far as their first difference. */
function lexicographic<A>(xs: Iterable<A>, ys: Iterable<A>, compare: (x: A, y: A) => Ordering): Ordering {
  const others = ys[Symbol.iterator]();
  try {
    for (const x of xs) {
      const y = others.next();
      const ordering = y.done ? 1 : compare(x, y.value);
      if (ordering !== 0) return ordering;
    }
    return others.next().done ? 0 : -1;
  } finally {
    others.return?.();
  }
}

/**
 * Equality of sequences, or of any iterables, from that of their items.
 *
 * @example
 * ```ts
 * import { numberOrder } from "bifocal";
 * import { DList, sequenceEq, Unfoldr } from "bifocal/fold";
 *
 * sequenceEq(numberOrder).equals(DList.from([0, 1]), Unfoldr.range(0, 2)); // => true
 * ```
 */
export function sequenceEq<A>(item: Eq<A>): Eq<Iterable<A>> {
  return { equals: (xs, ys) => lexicographic(xs, ys, (x, y) => (item.equals(x, y) ? 0 : 1)) === 0 };
}

/** The order of sequences: item by item, then by length. */
export function sequenceOrd<A>(item: Ord<A>): Ord<Iterable<A>> {
  return { ...sequenceEq(item), compare: (xs, ys) => lexicographic(xs, ys, (x, y) => item.compare(x, y)) };
}

/** The hash of finite sequences. It is the derived hash of an array of the same items. */
export function sequenceHash<A>(item: Hash<A>): Hash<Iterable<A>> {
  const hash = (items: Iterable<A>) => {
    let mixed = arraySeed;
    let length = 0;
    for (const each of items) {
      mixed = mix(mixed, item.hash(each));
      length++;
    }
    return mix(mixed, length);
  };
  return { ...sequenceEq(item), hash };
}

/**
 * Prints a finite sequence as the source text that makes it.
 *
 * @example
 * ```ts
 * import { DList, sequenceShow } from "bifocal/fold";
 *
 * sequenceShow({ show: JSON.stringify }).show(DList.from("ab")); // => 'DList.from(["a", "b"])'
 * ```
 */
export function sequenceShow<A>(item: Show<A>): Show<Sequence<A>> {
  return {
    show: (items) => {
      const texts = items.toArray().map((each) => item.show(each));
      return `${items[Symbol.toStringTag]}.from([${texts.join(", ")}])`;
    },
  };
}
