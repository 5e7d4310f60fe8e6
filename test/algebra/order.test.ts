import { bigintOrder, booleanOrder, chainOrders, clamp, dateOrder, derive, fromCompare, max, min } from "bifocal";
import { numberOrder, optic, orderBy, reverseOrder, sort, stringOrder, t, unique } from "bifocal";
import { checkOrd } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { upTo } from "./effects.js";
import { holds, small, smalls } from "./laws.js";

const few = { numRuns: 20 };
const bySize = orderBy(numberOrder, Math.abs);
const numbers = fc.oneof(fc.double(), fc.constantFrom(NaN, 0, -0, Infinity, -Infinity));
const dates = fc.oneof(
  fc.date(),
  fc.constantFrom(0, NaN).map((time) => new Date(time)),
);

it.each([
  ["number", numberOrder, numbers],
  ["string", stringOrder, fc.string({ unit: fc.constantFrom("a", "B", "é", "😀", "\uffff"), maxLength: 2 })],
  ["bigint", bigintOrder, fc.bigInt()],
  ["boolean", booleanOrder, fc.boolean()],
  ["date", dateOrder, dates],
])("the %s order is lawful, and is the derived one", (name, order, values) => {
  const derived = derive(t[name]);
  checkOrd(order, values, few);
  holds(values, values, (x, y) => order.compare(x, y) === derived.compare(x, y));
});

describe("orders made from others", () => {
  it.each([
    ["fromCompare", fromCompare((x, y) => (x - y) / 10)],
    ["orderBy", bySize],
    ["reverseOrder", reverseOrder(bySize)],
    ["chainOrders", chainOrders(bySize, reverseOrder(numberOrder))],
    ["no orders chained", chainOrders()],
  ])("%s is lawful", (_, order) => checkOrd(order, small, few));

  it("reverse, and break ties in turn", () => {
    const order = chainOrders(reverseOrder(bySize), numberOrder);
    holds(smalls, (items) => {
      expect(sort(order, items)).toEqual(items.toSorted((x, y) => Math.abs(y) - Math.abs(x) || x - y));
    });
  });

  it("read a key through an optic, or anything with a get", () => {
    const byAge = orderBy(numberOrder, optic().prop("age"));
    expect(sort(byAge, [{ age: 9 }, { age: 2 }])).toEqual([{ age: 2 }, { age: 9 }]);
    const byRank = orderBy(
      numberOrder,
      new Map([
        ["low", 0],
        ["high", 1],
      ]),
    );
    expect(sort(byRank, ["high", "low"])).toEqual(["low", "high"]);
  });
});

it("min and max keep the first of a tie", () => {
  holds(small, small, (x, y) => min(numberOrder, x, y) === Math.min(x, y) && max(numberOrder, x, y) === Math.max(x, y));
  expect([min(bySize, -1, 1), max(bySize, -1, 1)]).toEqual([-1, -1]);
});

it("clamp keeps a value within its bounds, and refuses crossed ones", () => {
  holds(small, small, fc.nat(5), (n, low, width) => {
    expect(clamp(numberOrder, n, low, low + width)).toBe(Math.min(Math.max(n, low), low + width));
  });
  expect(clamp(bySize, -2, 2, 2)).toBe(-2);
  expect(() => clamp(numberOrder, 0, 2, 1)).toThrow("clamp: the lower bound comes after the upper bound");
});

describe("sort and unique", () => {
  it("are stable, and leave their input alone", () => {
    holds(smalls.map(Object.freeze), (items) => {
      const sizes = items.map(Math.abs);
      expect(sort(bySize, items)).toEqual(items.toSorted(bySize.compare));
      expect(unique(bySize, items)).toEqual(items.filter((n, index) => sizes.indexOf(Math.abs(n)) === index));
    });
  });
  it("let the order place undefined", () => {
    const optional = derive(t.optional(t.number));
    expect(sort(optional, [2, undefined, 1])).toStrictEqual([undefined, 1, 2]);
    expect(unique(optional, [undefined, 1, undefined])).toStrictEqual([undefined, 1]);
  });
  it("make O(n log n) comparisons", () => {
    let comparisons = 0;
    const counting = fromCompare((x, y) => (comparisons++, x - y));
    expect(
      unique(
        counting,
        upTo(4096).map((n) => (n * 797) % 2048),
      ),
    ).toHaveLength(2048);
    expect(comparisons).toBeLessThan(4096 * 14);
  });
});

it("names a bad order or key", () => {
  const bare = (x, y) => x - y;
  for (const f of [orderBy, reverseOrder, chainOrders, sort, unique]) {
    expect(() => f(bare, [])).toThrow(`${f.name}: expected an order`);
  }
  expect(() => orderBy(numberOrder, "age")).toThrow("orderBy: the key must be a function, or an optic that has get");
});
