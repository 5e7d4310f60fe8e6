import type { Eq, Hash } from "../../algebra/classes/instances.js";
import { HashMap } from "../../hash/hash-map.js";
import { type Cell, later, walk } from "./cell.js";
import { filter } from "./transform.js";

/** The indices of the items that pass, in order. */
export function* indicesWhere<A>(items: Iterable<A>, predicate: (item: A) => boolean): Generator<number, void> {
  let index = 0;
  for (const item of items) {
    if (predicate(item)) yield index;
    index++;
  }
}

/** Removes one item of `cell` for each equal item of `others`. */
export function difference<A, B>(cell: Cell<A>, others: Cell<B>, eq?: Eq<A | B> & Partial<Hash<A | B>>): Cell<A> {
  return later(() => {
    // With no hash, every item falls in one bucket and is found by `equals` alone.
    const owed = eq
      ? new HashMap<A | B, number>({ equals: eq.equals, hash: eq.hash ?? (() => 0) })
      : new Map<A | B, number>();
    for (const item of walk(others)) owed.set(item, (owed.get(item) ?? 0) + 1);
    // Cells are worked out once each and in order, so the tally can be spent in place.
    return filter(cell, (item) => {
      const count = owed.get(item);
      if (count) owed.set(item, count - 1);
      return !count;
    });
  });
}

export function intersectBy<A, B>(cell: Cell<A>, others: Cell<B>, same: (a: A, b: B) => boolean): Cell<A> {
  return filter(cell, (item) => !indicesWhere(walk(others), (other) => same(item, other)).next().done);
}
