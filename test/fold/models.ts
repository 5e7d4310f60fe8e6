import { Just, Nothing, numberOrder, reverseOrder } from "bifocal";
import { Folds, leftFold, stringMonoid } from "bifocal/fold";

const total = (items) => items.reduce((x, y) => x + y, 0);
const ifAny = (f) => (items) => (items.length ? Just(f(items)) : Nothing);
const positive = (n) => n > 0;
const groups = (items) =>
  new Map(items.map(Math.sign).map((sign) => [sign, items.filter((n) => Math.sign(n) === sign)]));

const distinct = leftFold({
  start: () => new Set(),
  step: (seen, n) => seen.add(n),
  finish: (seen) => [...seen],
  done: (seen) => seen.size === 3,
  copy: (seen) => new Set(seen),
});

/** Folds over small integers, each beside what it should give for an array. */
export const models = {
  length: [Folds.length, (items) => items.length],
  sum: [Folds.sum, total],
  product: [Folds.product, (items) => items.reduce((x, y) => x * y, 1)],
  mean: [Folds.mean, ifAny((items) => total(items) / items.length)],
  minimum: [Folds.minimum(), ifAny((items) => Math.min(...items))],
  maximum: [Folds.maximum(), ifAny((items) => Math.max(...items))],
  "maximum by an order": [Folds.maximum(reverseOrder(numberOrder)), ifAny((items) => Math.min(...items))],
  head: [Folds.head(), ifAny((items) => items[0])],
  last: [Folds.last(), ifAny((items) => items.at(-1))],
  isEmpty: [Folds.isEmpty, (items) => items.length === 0],
  and: [Folds.and.premap(positive), (items) => items.every(positive)],
  or: [Folds.or.premap(positive), (items) => items.some(positive)],
  any: [Folds.any(positive), (items) => items.some(positive)],
  all: [Folds.all(positive), (items) => items.every(positive)],
  elem: [Folds.elem(2), (items) => items.includes(2)],
  notElem: [Folds.notElem(2), (items) => !items.includes(2)],
  mconcat: [Folds.mconcat(stringMonoid).premap(String), (items) => items.join("")],
  toArray: [Folds.toArray(), (items) => items],
  constant: [Folds.constant("c"), () => "c"],
  groupBy: [Folds.groupBy(Math.sign, Folds.toArray()), groups],
  prefilter: [Folds.sum.prefilter(positive), (items) => total(items.filter(positive))],
  map: [Folds.sum.map(String), (items) => String(total(items))],
  "one's own, changed in place": [distinct, (items) => [...new Set(items)].slice(0, 3)],
  "a tuple in a struct": [
    Folds.struct({ total: Folds.sum, both: Folds.tuple(Folds.toArray(), Folds.any(positive)) }),
    (items) => ({ total: total(items), both: [items, items.some(positive)] }),
  ],
};
