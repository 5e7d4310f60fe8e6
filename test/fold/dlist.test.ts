import { inspect } from "node:util";
import { Just, Nothing } from "bifocal";
import { DList } from "bifocal/fold";
import fc from "fast-check";
import { expect, it } from "vitest";
import { million } from "../algebra/effects.js";
import { holds, small, smalls } from "../algebra/laws.js";
import { count, countsToMillion, nested } from "./pipelines.js";

/** Lists built in every way, each as `[list, array]`. */
const { built } = fc.letrec((tie) => ({
  built: fc.oneof(
    { maxDepth: 5 },
    smalls.map((items) => [DList.from(items), items]),
    count.map((n) => [DList.replicate(7, n), new Array(n).fill(7)]),
    fc.tuple(tie("built"), tie("built")).map(([[x, xs], [y, ys]]) => [x.append(y), [...xs, ...ys]]),
    fc.tuple(tie("built"), small).map(([[list, items], n]) => [list.cons(n), [n, ...items]]),
    fc.tuple(tie("built"), small).map(([[list, items], n]) => [list.snoc(n), [...items, n]]),
    tie("built").map(([list, items]) => [list.tail().value ?? DList.empty(), items.slice(1)]),
  ),
}));

function* byTail(list) {
  for (let rest = list.tail(); rest.tag === "Just"; list = rest.value, rest = list.tail()) yield list.head().value;
}

it("holds what the array does, however it was built", () => {
  holds(built, smalls, ([list, items], rest) => {
    expect([list.toArray(), [...list], [...byTail(list)], list.size]).toEqual([items, items, items, items.length]);
    expect(list.apply(rest)).toEqual([...items, ...rest]);
  });
});

it("concatenates and intercalates", () => {
  holds(fc.array(built, { maxLength: 4 }), smalls, (all, separator) => {
    const [lists, arrays] = [all.map(([list]) => list), all.map(([, items]) => items)];
    const separated = arrays.flatMap((items, index) => (index ? [...separator, ...items] : items));
    expect(DList.concat(lists).toArray()).toEqual(arrays.flat());
    expect(DList.intercalate(lists, separator.values()).toArray()).toEqual(separated);
  });
});

it("unfolds", () => {
  expect(DList.unfoldr(3, (n) => (n ? Just([n, n - 1]) : Nothing)).toArray()).toEqual([3, 2, 1]);
});

it("shares no array with its caller", () => {
  const items = [1];
  const list = DList.from(items);
  items.push(2);
  list.toArray().push(3);
  expect(list.toArray()).toEqual([1]);
});

it("logs and serialises as its items", () => {
  const list = DList.singleton(2).cons(1);
  expect([inspect(list), JSON.stringify(list)]).toEqual(["{ DList: [ 1, 2 ] }", "[1,2]"]);
});

it("has no tail when empty, and no negative length", () => {
  expect(DList.empty().tail()).toBe(Nothing);
  expect(() => DList.replicate(0, -2)).toThrow("DList.replicate: the count must be a whole number of 0 or more");
});

it("is taken apart by 1,000,000 tails", () => {
  expect(countsToMillion(byTail(nested(DList.empty(), (list, n) => list.snoc(n))))).toBe(true);
});

it("serves as a queue for 1,000,000 turns", () => {
  const queue = nested(DList.replicate(0, 1000), (list, n) => list.snoc(n).tail().value);
  expect([queue.size, queue.head()]).toEqual([1000, Just(million - 1000)]);
});
