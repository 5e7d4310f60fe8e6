import { data, optic, t } from "bifocal";
import { codec } from "bifocal/json";
import { expect, test } from "vitest";
import { mode } from "../support/mode.js";
import { growthOf, stepsOf } from "../support/steps.js";
import { heat, right } from "./support.js";

const List = data("List", (self) => ({ Nil: {}, Cons: { at: t.date, tail: self } }));
const Nest = t.union(t.bigint, t.set(t.lazy(() => Nest)));
const Row = t.struct({ id: t.bigint, seen: t.map(t.string, t.date) });

const nested = (depth, leaf, wrap) => Array.from({ length: depth }).reduce(wrap, leaf);
const rows = (size, mark) =>
  Array.from({ length: size }, (_, n) => ({ id: BigInt(n + mark), seen: new Map([["a", new Date(n)]]) }));

const families = {
  list: [
    List,
    (size, mark) =>
      nested(size, List.Cons({ at: new Date(mark), tail: List.Nil }), (tail) => List.Cons({ at: new Date(0), tail })),
  ],
  unions: [Nest, (size, mark) => nested(size, BigInt(mark), (inner) => new Set([inner]))],
  unknown: [t.unknown, (size, mark) => nested(size, mark, (inner) => ({ inner }))],
  rows: [t.array(Row), rows],
};

test.runIf(mode === "uncompiled").each(Object.keys(families))("every operation on %s is linear", (name) => {
  const [type, make] = families[name];
  const { encode, decode, diff, patch } = codec(type);
  const growth = growthOf((size) => {
    const [before, after] = [make(size, 0), make(size, 1)];
    return () => [right(decode(encode(before))), right(patch(before, diff(before, after)))];
  }, 300);
  expect(growth).toBeLessThan(12);
});

test("diff and patch do not look into what is shared", () => {
  const { diff, patch } = codec(t.struct({ rows: t.array(Row), version: t.bigint }));
  const steps = (size) => {
    const before = { rows: rows(size, 0), version: 1n };
    const after = optic().prop("version").set(before, 2n);
    return stepsOf(() => right(patch(before, diff(before, after))));
  };
  steps(1);
  expect(steps(1000)).toBe(steps(10));
});

test("a hot codec outlasts the call stack, whatever its recursion is wrapped in", () => {
  const Chain = t.struct({ at: t.date, next: t.optional(t.ignore(t.lazy(() => Chain))) });
  const { encode, decode, diff } = heat(codec(Chain), { at: new Date(0) });
  const chain = nested(20_000, undefined, (next) => ({ at: new Date(0), next }));
  expect(diff(chain, right(decode(encode(chain))))).toEqual([]);
});
