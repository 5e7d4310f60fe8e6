import { derive, Left, newtype, numberOrder, ParseError, Right, t } from "bifocal";
import { arbitrary, checkMonoid, checkOrd, checkPrism } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { Password, Range } from "../types.js";

const Count = newtype("Count", t.number, { check: (n) => Number.isInteger(n) && n >= 0 });

it("normalizes, then checks", () => {
  expect(Password.parse(" abcdef ")).toEqual(Right("abcdef"));
  expect(Password.parse(" abcde ")).toEqual(Left([{ path: [], message: "needs at least 6 characters" }]));
  expect(Count.parse(-1).value[0].message).toBe("is not a valid Count");
  expect(() => Count.make(-1)).toThrow(/^Not a valid Count$/);
  expect(Count.parse("1").value[0].message).toBe("expected a number, got a string");
});

it("throws every issue from make", () => {
  expect(() => Range.make({})).toThrow(ParseError);
  expect(() => Range.make({})).toThrow("Not a valid Range: low: is missing; high: is missing");
  expect(() => newtype("Counts", t.array(Count)).make(Array(12).fill(-1))).toThrow(/\[9\]: [^;]*; and 2 more$/);
});

it("is its base at run time, but not the object that it was made from", () => {
  const base = { low: 1, high: 2 };
  const range = Range.make(base);
  base.low = 3;
  expect(range).toStrictEqual({ low: 1, high: 2 });
  expect(Range.unwrap(range)).toBe(range);
});

it("knows only values that are already normal", () => {
  expect(["abcdef", " abcdef", "abc", 123456].map(Password.is)).toEqual([true, false, false, false]);
  const Sorted = newtype("Sorted", t.array(t.struct({ n: t.number })), {
    normalize: (items) => [...items].sort((x, y) => x.n - y.n),
  });
  expect(
    [
      [{ n: 1 }, { n: 2, extra: 0 }],
      [{ n: 2 }, { n: 1 }],
    ].map(Sorted.is),
  ).toEqual([true, false]);
  const Day = newtype("Day", t.date, { normalize: (date) => new Date(new Date(date).setUTCHours(0, 0, 0, 0)) });
  expect([new Date(0), new Date(1)].map(Day.is)).toEqual([true, false]);
  fc.assert(fc.property(arbitrary(Range), Range.is));
});

it("takes no answer but true for a pass", () => {
  for (const check of [() => 1, () => "", () => undefined, async () => true]) {
    expect(newtype("T", t.number, { check }).parse(1).tag).toBe("Left");
  }
});

it("keeps the checks of a newtype that it is built on", () => {
  const Even = newtype("Even", Count, { check: (n) => n % 2 === 0 });
  expect([2, 3, -2].map(Even.is)).toEqual([true, false, false]);
  const Less = newtype("Less", Count, { normalize: (n) => n - 1 });
  expect(Less.parse(0).tag).toBe("Left");
});

it("refuses a misspelt option", () => {
  expect(() => newtype("T", t.string, { redacted: true })).toThrow('has no "redacted"');
});

describe("its optics", () => {
  it("find only what passes", () => {
    expect([1, -1].map(Count.prism.preview)).toEqual([1, undefined]);
    checkPrism(Count.prism, { source: t.number, focus: Count });
  });

  it("check what is written inside", () => {
    const low = Range.lens.prop("low");
    const range = Range.make({ low: 1, high: 2 });
    expect(low.set(range, 2)).toEqual({ low: 2, high: 2 });
    expect(low.set(range, 1)).toBe(range);
    expect(() => low.set(range, 3)).toThrow("Not a valid Range: is backwards");
    expect(Password.lens.set(Password.make("abcdef"), " ghijkl ")).toBe("ghijkl");
  });

  it("share what a write does not touch", () => {
    const Ranges = newtype("Ranges", t.array(Range));
    const ranges = Ranges.make([
      { low: 1, high: 2 },
      { low: 3, high: 4 },
    ]);
    expect(Ranges.lens.at(0).compose(Range.lens).prop("low").set(ranges, 0)[1]).toBe(ranges[1]);
  });
});

describe("lift", () => {
  const sum = { empty: 0, concat: (x, y) => x + y };

  it("gives lawful instances", () => {
    checkMonoid(Count.lift(sum), fc.nat().map(Count.make));
    checkOrd(Count.lift(numberOrder), Count);
  });

  it("never breaks the check", () => {
    expect(() => Count.lift({ empty: -Infinity, concat: Math.max })).toThrow("Not a valid Count");
    expect(() => Count.lift({ concat: (x, y) => x - y }).concat(1, 2)).toThrow("Not a valid Count");
    const { negate } = Count.lift({ ...sum, negate: (n) => 0 - n }, "negate");
    expect(negate(0)).toBe(0);
    expect(() => negate(1)).toThrow("Not a valid Count");
    expect(() => Count.lift(sum, "negate")).toThrow("Count.lift found no negate");
  });

  it("keeps a secret", () => {
    const secret = Password.make("abcdef");
    expect(Password.lift(derive(t.string)).show(secret)).toBe(derive(Password).show(secret));
  });
});

describe("over another library's schema", () => {
  const Cents = newtype(
    "Cents",
    z.number().transform((n) => n * 100),
  );
  const cents = Cents.make(1.5);
  const twice = "would transform the value a second time";

  it("never applies a transform twice", () => {
    expect(cents).toBe(150);
    expect(() => Cents.lens.modify(cents, (n) => n + 1)).toThrow(twice);
    expect(() => Cents.prism.modify(1.5, (n) => n + 1)).toThrow(twice);
    expect(() => Cents.lift({ concat: (x, y) => x + y }).concat(cents, cents)).toThrow(twice);
  });

  it("never does so to a field that was not written, or where the result happens to be stable", () => {
    const Line = newtype("Line", t.struct({ price: t.lazy(() => Cents), note: t.string }));
    expect(() => Line.lens.prop("note").set(Line({ price: 1, note: "" }), "a")).toThrow(twice);
    const Capped = newtype(
      "Capped",
      z.number().transform((n) => Math.min(n * 100, 1000)),
    );
    expect(() => Capped.lens.modify(Capped(1.5), (n) => n + 1)).toThrow(twice);
  });

  it("writes through one that only normalizes", () => {
    const Code = newtype("Code", z.string().trim().toUpperCase());
    expect(Code.lens.modify(Code("a"), (text) => `${text}b `)).toBe("AB");
    expect(Code.prism.review(Code("a"))).toBe("A");
    expect(Code.lift({ concat: (x, y) => `${x}x${y}` }).concat("A", "B")).toBe("AXB");
  });
});
