import { Just, Nothing, numberOrder, orderBy } from "bifocal";
import { allMonoid, anyMonoid, arrayMonoid, dualMonoid, endoMonoid, firstMonoid, foldMap } from "bifocal/fold";
import { lastMonoid, maxMonoid, maybeMonoid, minMonoid, pairMonoid, productMonoid } from "bifocal/fold";
import { stringMonoid, structMonoid, sumMonoid } from "bifocal/fold";
import { checkMonoid } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, upTo } from "./effects.js";
import { fn, holds, maybes, small, smalls } from "./laws.js";

const text = fc.string({ maxLength: 3 });
const total = (items) => items.reduce((x, y) => x + y, 0);
const ofJusts = (f) => (items) => {
  const values = items.flatMap((maybe) => maybe.value ?? []);
  return values.length ? Just(f(values)) : Nothing;
};
const bySize = orderBy(numberOrder, Math.abs);
const firstOfSize = (pick) => (values) => values.find((n) => Math.abs(n) === pick(...values.map(Math.abs)));

describe.each([
  ["sum", sumMonoid, small, total],
  ["product", productMonoid, fc.nat(5), (items) => items.reduce((x, y) => x * y, 1)],
  ["all", allMonoid, fc.boolean(), (items) => items.every(Boolean)],
  ["any", anyMonoid, fc.boolean(), (items) => items.some(Boolean)],
  ["string", stringMonoid, text, (items) => items.join("")],
  ["array", arrayMonoid(), fc.array(smalls, { maxLength: 2 }), (items) => items.flat()],
  ["min", minMonoid(bySize), maybes, ofJusts(firstOfSize(Math.min))],
  ["max", maxMonoid(bySize), maybes, ofJusts(firstOfSize(Math.max))],
  ["first", firstMonoid(), maybes, ofJusts((values) => values[0])],
  ["last", lastMonoid(), maybes, ofJusts((values) => values.at(-1))],
  ["maybe", maybeMonoid(sumMonoid), maybes, ofJusts(total)],
  ["dual", dualMonoid(stringMonoid), text, (items) => items.toReversed().join("")],
  [
    "pair",
    pairMonoid(sumMonoid, stringMonoid),
    fc.tuple(small, text),
    (items) => [total(items.map(([n]) => n)), items.map(([, s]) => s).join("")],
  ],
  [
    "struct",
    structMonoid({ n: sumMonoid, s: stringMonoid }),
    fc.tuple(small, text).map(([n, s]) => ({ n, s })),
    (items) => ({ n: total(items.map(({ n }) => n)), s: items.map(({ s }) => s).join("") }),
  ],
])("%s", (_, monoid, values, model) => {
  it("keeps the laws", () => checkMonoid(monoid, values));
  it("combines as the array does", () => {
    holds(fc.array(values), (items) => void expect(foldMap(monoid, items, (item) => item)).toEqual(model(items)));
  });
});

describe("endo", () => {
  const endo = endoMonoid();
  it("keeps the laws", () => {
    checkMonoid(endo, { arbitrary: fn, equals: (f, g) => upTo(5).every((n) => f(n) === g(n)) });
  });
  it("runs the right function first", () => {
    holds(fn, fn, small, (f, g, n) => endo.concat(f, g)(n) === f(g(n)));
  });
  it("composes 1,000,000 functions, nested either way", () => {
    const steps = new Array(million).fill((n) => n + 1);
    expect(steps.reduce(endo.concat, endo.empty)(0)).toBe(million);
    expect(steps.reduce(dualMonoid(endo).concat, endo.empty)(0)).toBe(million);
  });
});

it("treats every key of a struct as data", () => {
  const monoid = structMonoid({ ["__proto__"]: arrayMonoid(), constructor: sumMonoid });
  const both = monoid.concat(monoid.empty, { ["__proto__"]: [1], constructor: 2 });
  expect(Object.getPrototypeOf(both)).toBe(Object.prototype);
  expect(Object.entries(both)).toEqual([
    ["__proto__", [1]],
    ["constructor", 2],
  ]);
});
