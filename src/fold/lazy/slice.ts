import type { Maybe } from "../../algebra/sums/maybe.js";
import { type Cell, cons, nil, whenForced, whenItem } from "./cell.js";

export function take<A>(cell: Cell<A>, count: number): Cell<A> {
  return count === 0 ? nil : whenItem(cell, (head, tail) => cons(head, take(tail, count - 1)));
}

export function drop<A>(cell: Cell<A>, count: number): Cell<A> {
  return count === 0 ? cell : whenItem(cell, (_, tail) => drop(tail, count - 1));
}

export function takeWhile<A>(cell: Cell<A>, predicate: (item: A) => boolean): Cell<A> {
  return whenItem(cell, (head, tail) => (predicate(head) ? cons(head, takeWhile(tail, predicate)) : nil));
}

export function dropWhile<A>(cell: Cell<A>, predicate: (item: A) => boolean): Cell<A> {
  return whenItem(cell, (head, tail) => (predicate(head) ? dropWhile(tail, predicate) : cons(head, tail)));
}

/** The rest is found by walking beside the prefix, so that the predicate sees each item once. */
export function span<A>(cell: Cell<A>, predicate: (item: A) => boolean): [Cell<A>, Cell<A>] {
  const prefix = takeWhile(cell, predicate);
  return [prefix, beyond(prefix, cell)];
}

function beyond<A>(prefix: Cell<A>, cell: Cell<A>): Cell<A> {
  return whenForced(prefix, (link) => (link ? whenItem(cell, (_, tail) => beyond(link.tail, tail)) : cell));
}

export function groupBy<A>(cell: Cell<A>, same: (first: A, item: A) => boolean): Cell<Cell<A>> {
  return whenItem(cell, (head, tail) => {
    const [others, rest] = span(tail, (item) => same(head, item));
    return cons(cons(head, others), groupBy(rest, same));
  });
}

export function insertAt<A>(cell: Cell<A>, index: number, item: A): Cell<A> {
  if (index === 0) return cons(item, cell);
  return whenForced(cell, (link) => (link ? cons(link.head, insertAt(link.tail, index - 1, item)) : cons(item, nil)));
}

export function alterAt<A, B>(cell: Cell<A>, index: number, f: (item: A) => Maybe<B>): Cell<A | B> {
  return whenItem<A, A | B>(cell, (head, tail) => {
    if (index > 0) return cons(head, alterAt(tail, index - 1, f));
    const altered = f(head);
    return altered.tag === "Just" ? cons<A | B>(altered.value, tail) : tail;
  });
}
