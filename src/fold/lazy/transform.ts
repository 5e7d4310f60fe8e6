import { cellsOf } from "./build.js";
import { append, type Cell, cons, later, nil, walk, whenItem } from "./cell.js";

export function map<A, B>(cell: Cell<A>, f: (item: A) => B): Cell<B> {
  return whenItem(cell, (head, tail) => cons(f(head), map(tail, f)));
}

export function filter<A>(cell: Cell<A>, predicate: (item: A) => boolean): Cell<A> {
  return whenItem(cell, (head, tail) => {
    const rest = filter(tail, predicate);
    return predicate(head) ? cons(head, rest) : rest;
  });
}

export function flatMap<A, B>(cell: Cell<A>, f: (item: A) => Cell<B>): Cell<B> {
  return whenItem(cell, (head, tail) => append(f(head), flatMap(tail, f)));
}

export function zipWith<A, B, C>(left: Cell<A>, right: Cell<B>, f: (a: A, b: B) => C): Cell<C> {
  return whenItem(left, (a, lefts) => whenItem(right, (b, rights) => cons(f(a, b), zipWith(lefts, rights, f))));
}

export function scanl<A, B>(cell: Cell<A>, state: B, step: (state: B, item: A) => B): Cell<B> {
  const rest = whenItem(cell, (head, tail) => scanl(tail, step(state, head), step));
  return cons(state, rest);
}

export function scanr<A, B>(cell: Cell<A>, initial: B, step: (item: A, state: B) => B): Cell<B> {
  return later(() => {
    let state = initial;
    const states = [initial];
    for (const item of [...walk(cell)].reverse()) states.push((state = step(item, state)));
    return cellsOf(states.reverse());
  });
}

/** A row that has run out is left out of the later columns. */
export function transpose<A>(rows: Cell<Cell<A>>): Cell<Cell<A>> {
  const links = flatMap(rows, (row) => whenItem(row, (head, tail) => cons({ head, tail }, nil)));
  return whenItem(links, () => {
    const heads = map(links, (link) => link.head);
    return cons(heads, transpose(map(links, (link) => link.tail)));
  });
}
