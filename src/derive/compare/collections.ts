// Sets, Maps and records are ordered as their sorted members or entries are.
import type { Ordering } from "../../algebra/classes/instances.js";
import { compareNumber } from "../../shape/leaves/number.js";
import { comparePrimitive } from "../../shape/leaves/primitive.js";
import type { Dictionary } from "../dictionary.js";
import { checkCollection, sameObject } from "../walk/checks.js";
import { answerAll, type Questions } from "../walk/questions.js";

type Compare<A> = (x: A, y: A) => Ordering;

/** A merge sort. The engine's sort would make its comparisons on the call stack, and in an order of its own. */
export function* sorting<A>(unsorted: A[]): Questions<A, Ordering, A[]> {
  let items = unsorted;
  for (let width = 1; width < items.length; width *= 2) {
    const merged: A[] = [];
    for (let start = 0; start < items.length; start += 2 * width) {
      const middle = Math.min(start + width, items.length);
      const end = Math.min(middle + width, items.length);
      for (let left = start, right = middle; left < middle || right < end;) {
        const takeLeft = right === end || (left < middle && (yield [items[left] as A, items[right] as A]) <= 0);
        merged.push(items[takeLeft ? left++ : right++] as A);
      }
    }
    items = merged;
  }
  return items;
}

function compareLists<A>(xs: readonly A[], ys: readonly A[], compare: Compare<A>): Ordering {
  for (let i = 0; i < xs.length && i < ys.length; i++) {
    const order = compare(xs[i] as A, ys[i] as A);
    if (order !== 0) return order;
  }
  return compareNumber(xs.length, ys.length);
}

function compareUnordered<A>(x: Iterable<A>, y: Iterable<A>, compare: Compare<A>): Ordering {
  if (x === y) return 0;
  checkCollection(x);
  checkCollection(y);
  return compareLists(answerAll(sorting([...x]), compare), answerAll(sorting([...y]), compare), compare);
}

/** The order of two Sets. */
export function compareSet<A>(x: ReadonlySet<A>, y: ReadonlySet<A>, compare: Compare<A>): Ordering {
  return compareUnordered(x, y, compare);
}

/** The order of two Maps. */
export function compareMap<K, V>(
  x: Iterable<readonly [K, V]>,
  y: Iterable<readonly [K, V]>,
  compareKey: Compare<K>,
  compareValue: Compare<V>,
): Ordering {
  return compareUnordered(x, y, (a, b) => compareKey(a[0], b[0]) || compareValue(a[1], b[1]));
}

/** The keys of a record, in order. */
export const sortedKeys = (record: object): string[] => Object.keys(record).sort();

/** The order of two records. */
export function compareRecord<V>(x: Dictionary<V>, y: Dictionary<V>, compare: Compare<V>): Ordering {
  if (sameObject(x, y)) return 0;
  return compareLists(
    sortedKeys(x),
    sortedKeys(y),
    (a, b) => comparePrimitive(a, b) || compare(x[a as never], y[b as never]),
  );
}
