import { inspect } from "node:util";
import { derive, iso, Left, lens, optic, optional, prism, Right, t, traversal } from "bifocal";
import {
  checkEq,
  checkHash,
  checkIso,
  checkLens,
  checkMonoid,
  checkOptional,
  checkOrd,
  checkPrism,
  checkTraversal,
  LawError,
} from "bifocal/laws";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Expr, Password } from "../adt/types.js";

const int = fc.integer({ min: -20, max: 20 });
const ints = { source: int, focus: int };
const box = { source: fc.record({ n: int, edits: fc.nat(3) }), focus: int };
const list = { source: fc.array(int), focus: int };
const equals = (x, y) => x === y;
const getN = ({ n }) => n;
const head = (all) => (all.length ? Right(all[0]) : Left(all));

function breach(check) {
  try {
    check();
  } catch (error) {
    if (error instanceof LawError) return error;
    throw error;
  }
  throw new Error("the check passed");
}

it("passes what is lawful", () => {
  checkIso(
    iso(
      (n) => n + 1,
      (n) => n - 1,
    ),
    ints,
  );
  checkLens(optic().prop("n"), box);
  checkPrism(Expr.prisms.Num, { source: Expr, focus: t.number });
  checkOptional(optic().at(1), list);
  checkTraversal(optic().each(), list);
  checkOrd(derive(Expr), Expr, { numRuns: 20 });
  checkHash(derive(Expr), Expr, { numRuns: 20 });
  checkMonoid({ empty: [], concat: (x, y) => [...x, ...y] }, t.array(t.string));
});

// prettier-ignore
it.each([
  ["Iso", "review-get", () => checkIso(iso((n) => n * 2, (n) => Math.floor(n / 2)), ints)],
  ["Iso", "get-review", () => checkIso(iso((n) => Math.floor(n / 2), (n) => n * 2), ints)],
  ["Lens", "purity", () => checkLens(lens(getN, (s, n) => Object.assign(s, { n })), box)],
  ["Lens", "set-get", () => checkLens(lens(getN, (s, n) => ({ ...s, n: Math.abs(n) })), box)],
  ["Lens", "get-set", () => checkLens(lens(getN, (_, n) => ({ n, edits: 0 })), box)],
  ["Lens", "set-set", () => checkLens(lens(getN, (s, n) => ({ n, edits: s.edits + (n - s.n) ** 3 })), box)],
  ["Prism", "review-preview", () => checkPrism(prism((n) => (n > 0 ? Right(n) : Left(n)), (n) => n), ints)],
  ["Prism", "preview-review", () => checkPrism(prism(head, (n) => [n]), list)],
  ["Optional", "set-get", () => checkOptional(optic().find((n) => n > 0), list)],
  ["Optional", "get-set", () => checkOptional(optional(head, (_, n) => [n]), list)],
  ["Traversal", "set-get", () => checkTraversal(traversal(({ n }) => [n, n], (s, [n]) => ({ ...s, n })), box)],
  ["Traversal", "get-set", () => checkTraversal(traversal((all) => all.slice(0, 1), (_, values) => values), list)],
  ["Traversal", "set-set", () => checkTraversal(traversal(({ n }) => [n], (s, [n]) => ({ n, edits: s.edits + (n - s.n) ** 3 })), box)],
  ["Eq", "reflexivity", () => checkEq({ equals }, t.number)],
  ["Eq", "symmetry", () => checkEq({ equals: (x, y) => x <= y }, int)],
  ["Eq", "transitivity", () => checkEq({ equals: (x, y) => Math.abs(x - y) <= 1 }, int)],
  ["Ord", "range", () => checkOrd({ equals, compare: (x, y) => x - y }, int)],
  ["Ord", "antisymmetry", () => checkOrd({ equals, compare: (x, y) => (x < y ? -1 : 1) }, int)],
  ["Ord", "agreement", () => checkOrd({ equals, compare: (x, y) => Math.sign(x * x - y * y) }, int)],
  ["Ord", "transitivity", () => checkOrd({ equals, compare: (x, y) => [0, 1, -1][(x - y + 3) % 3] }, fc.nat(2))],
  ["Hash", "range", () => checkHash({ equals, hash: (n) => n / 2 }, int)],
  ["Hash", "agreement", () => checkHash({ ...derive(t.string), equals: (x, y) => x.toLowerCase() === y.toLowerCase() }, t.string)],
  ["Hash", "agreement", (ids = new Map()) => checkHash({ ...derive(t.date), hash: (x) => ids.get(x) ?? ids.set(x, ids.size).get(x) }, t.date)],
  ["Semigroup", "associativity", () => checkMonoid({ empty: 0, concat: (x, y) => x - y }, int)],
  ["Monoid", "left identity", () => checkMonoid({ empty: 0, concat: (x) => x }, int)],
  ["Monoid", "right identity", () => checkMonoid({ empty: 0, concat: (_, y) => y }, int)],
])("finds a broken %s by its law %s", (subject, law, check) => {
  const error = breach(check);
  expect(error.law).toBe(law);
  expect(error.message).toContain(`The ${subject} law "${law}" is broken`);
});

it("shows a shrunk counter-example and the seed", () => {
  const error = breach(() => checkMonoid({ empty: 0, concat: Math.max }, fc.integer(), { seed: 7 }));
  expect(error.counterexample).toEqual({ x: -1 });
  expect(error.message).toBe(
    'The Monoid law "left identity" is broken: concat(empty, x) equals x\n  x = -1\nTo repeat this, pass { seed: 7 }.',
  );
});

it("reports what an instance throws", () => {
  const error = breach(() => checkEq({ equals: (x) => x.a.b }, int));
  expect(error.message).toContain('"reflexivity" threw TypeError');
  expect(error.cause).toBeInstanceOf(TypeError);
});

it("prints no redacted value", () => {
  const error = breach(() => checkEq({ equals: () => false }, Password));
  expect(inspect(error)).toContain("x = Password(<redacted>)");
  expect(inspect(error)).not.toContain(error.counterexample.x);
});

it("takes an equality of one's own", () => {
  const sum = { empty: 0, concat: (x, y) => x + y };
  const arbitrary = fc.nat(100).map((n) => n / 10);
  expect(breach(() => checkMonoid(sum, arbitrary)).law).toBe("associativity");
  checkMonoid(sum, { arbitrary, equals: (x, y) => Math.abs(x - y) < 1e-9 });
});

it("does not pass an optic that it never saw find a focus", () => {
  expect(() => checkOptional(optic().at(99), list)).toThrow("no source had a focus");
  expect(() => checkTraversal(optic().each(), { source: fc.constant([]), focus: int })).toThrow(
    "no source had a focus",
  );
});

it("refuses the wrong kind of optic, or no values", () => {
  expect(() => checkLens(optic().each(), list)).toThrow("checkLens cannot be used with this Traversal");
  expect(() => checkLens(optic().prop("n"), { focus: int })).toThrow("source must be a description, an arbitrary");
});
