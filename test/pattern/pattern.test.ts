import { data, Just, Nothing, optic, t } from "bifocal";
import { checkPrism } from "bifocal/laws";
import { fromPattern, patterns } from "bifocal/pattern";
import { isMatching, match, P } from "ts-pattern";
import { expect, it } from "vitest";
import { Expr } from "../adt/types.js";

const { Num, Add, Hole } = patterns(Expr);
const sum = Expr.Add({ left: Expr.Num(0), right: Expr.Hole });

it("matches nested constructors", () => {
  const fitting = [Add(), Add({}), Add({ right: Hole }), Add({ left: Num() }), Add({ left: Num(P.number.lt(1)) })];
  const others = [Num(), Hole, Add({ left: Num(1) }), Add({ right: Num() })];
  expect(fitting.filter((pattern) => isMatching(pattern, sum))).toEqual(fitting);
  expect(others.filter((pattern) => isMatching(pattern, sum))).toEqual([]);
  expect(
    match(sum)
      .with(Add({ left: Num(P.select()) }), (n) => [n])
      .run(),
  ).toEqual([0]);
});

it("tells a pattern of undefined from no pattern", () => {
  const maybe = patterns(t.maybe(t.unknown));
  expect([Just(undefined), Just(1), Nothing].map((value) => isMatching(maybe.Just(undefined), value))).toEqual([
    true,
    false,
    false,
  ]);
});

it("uses the type's discriminant", () => {
  expect(patterns(data("A", { set: { to: t.number } }, { discriminant: "type" })).set({ to: 1 })).toEqual({
    type: "set",
    to: 1,
  });
});

it("makes a prism that composes", () => {
  const right = optic()
    .each()
    .compose(fromPattern()(Add({ left: Num(0) })))
    .prop("right");
  const others = [Expr.Hole, Expr.Add({ left: Expr.Num(1), right: Expr.Hole })];
  expect(right.set([sum, ...others], Expr.Num(2))).toEqual([{ ...sum, right: Expr.Num(2) }, ...others]);
  expect(right.set(others, Expr.Num(2))).toBe(others);
  checkPrism(fromPattern()(P.string), { source: t.union(t.number, t.string), focus: t.string });
});

it("says how it is misused", () => {
  expect(() => fromPattern(P.string)).toThrow("in a second call");
  expect(() => patterns(t.number)).toThrow("patterns takes a tagged union, not a number");
  expect(() => Add(P.select())).toThrow("takes an object with a pattern for each field, not one pattern for them all");
});
