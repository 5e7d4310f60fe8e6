import fc from "fast-check";
import {
  append,
  headAndTail,
  initAndLast,
  instanceOf,
  json,
  Just,
  just,
  Left,
  left,
  matching,
  Nothing,
  nothing,
  numeric,
  only,
  optic,
  optional,
  orElse,
  prepend,
  prism,
  Right,
  right,
  t,
  variants,
} from "bifocal";
import { checkLens, checkOptional, checkPrism } from "bifocal/laws";
import { describe, expect, test } from "vitest";
import { expectUnchanged, expectUpdate, frozen, increment } from "../support/optics.js";

const root = optic();
const n = fc.integer({ min: -2, max: 2 });
const unit = fc.constant(undefined);
const list = fc.array(n);
const tagged = (...tags) => fc.constantFrom(...tags).map((tag) => ({ tag }));
const half = prism(
  (x) => (x % 2 ? Left(x) : Right(x / 2)),
  (x) => x * 2,
);
const head = optional(
  (xs) => (xs.length ? Right(xs[0]) : Left(xs)),
  (xs, x) => [x, ...xs.slice(1)],
);
const jsonValue = fc.jsonValue().map((value) => JSON.parse(JSON.stringify(value)));

describe("laws", () => {
  test.each([
    ["prism", checkPrism, half, fc.integer(), n],
    ["optional", checkOptional, head, list, n],
    ["just", checkPrism, just(), t.maybe(t.number), t.number],
    ["nothing", checkPrism, nothing(), t.maybe(t.number), unit],
    ["left", checkPrism, left(), t.either(t.string, t.number), t.string],
    ["right", checkPrism, right(), t.either(t.string, t.number), t.number],
    ["only", checkPrism, only(1), n, unit],
    ["instanceOf", checkPrism, instanceOf(Date), n, fc.date()],
    ["variants", checkPrism, variants(["A", "B"]), tagged("A", "B", "C"), tagged("A", "B")],
    [
      "numeric",
      checkPrism,
      numeric(),
      fc.stringMatching(/^[-0-9.e ]{0,4}$/),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ],
    ["json", checkPrism, json(), fc.constantFrom("", "{", "nul"), jsonValue],
    ["headAndTail", checkPrism, headAndTail(), list, fc.tuple(n, list)],
    ["initAndLast", checkPrism, initAndLast(), list, fc.tuple(list, n)],
    ["orElse", checkOptional, orElse(root.at(2), root.at(0)), list, n],
    ["orElse, ending in a lens", checkLens, orElse(root.at(2), root.prop(0)), fc.array(n, { minLength: 1 }), n],
  ])("%s", (_, check, target, source, focus) => check(target, { source, focus }));

  test("append and prepend add one element, as the lawful prisms do", () => {
    fc.assert(
      fc.property(list, n, (xs, x) => {
        expect(append().set(frozen(xs), x)).toEqual(initAndLast().review([xs, x]));
        expect(prepend().set(xs, x)).toEqual([x, ...xs]);
        expect(append().set(xs, undefined)).toBe(xs);
      }),
    );
  });
});

test("a prism updates its case and returns any other as it is", () => {
  expectUpdate(root.each().compose(half).modify(increment), [3, 4], [3, 6]);
  expectUnchanged(prism((s) => Left({ ...s }), Just).set(1), { tag: "Other" });
  expectUnchanged(
    just().modify((x) => x),
    Just(1),
  );
  expectUnchanged(
    headAndTail().modify(([x, xs]) => [x, xs]),
    [1, 2],
  );
  expectUnchanged(
    json().modify((x) => x),
    "[ 1 ]",
  );
  expect(
    root
      .each()
      .compose(just())
      .remove([Just(1), Nothing]),
  ).toEqual([Nothing]);
});

test("numeric matches only text that it would write itself", () => {
  expect(
    ["1", "-1.5", "", " 1", "01", "1.0", "0x1", "NaN", "Infinity", "-0", "9007199254740993"].filter(numeric().has),
  ).toEqual(["1", "-1.5"]);
});

test("variants takes another discriminant", () => {
  expect([{ k: 1 }, { k: 2 }, { k: 3 }].filter(variants("k", [1, 3]).has)).toEqual([{ k: 1 }, { k: 3 }]);
});

test("orElse of traversals takes the first that has a focus, in each whole", () => {
  const either = root.each().compose(orElse(root.prop("a").each(), root.prop("b").each()));
  expectUpdate(
    either.modify(increment),
    [
      { a: [1], b: [5] },
      { a: [], b: [5] },
    ],
    [
      { a: [2], b: [5] },
      { a: [], b: [6] },
    ],
  );
  // What follows finds nothing in `a`, which must not send it on to `b`.
  expect(either.when((x) => x > 1).toArray([{ a: [1], b: [5] }])).toEqual([]);
});

test("matching keeps the failure side", () => {
  expect([Just(undefined), Nothing].map((m) => matching(just(), m))).toEqual([Right(undefined), Left(Nothing)]);
});

test("bad input is named", () => {
  expect(() =>
    root
      .prop("a")
      .compose(prism((x) => x, String))
      .has({ a: 1 }),
  ).toThrow("a.prism(): match must return Left or Right, found number");
  expect(() => numeric().set("1", NaN)).toThrow("only finite numbers, not NaN");
  expect(() => json().set("1", undefined)).toThrow("cannot write a value of type undefined");
  expect(() => just().has(null)).toThrow("just(): expected an object at (root), found null");
  expect(() => append().set("text", 1)).toThrow("expected an array");
  expect(() => variants("A", "B")).toThrow("as an array");
  expect(() => matching(root.each(), [])).toThrow("matching cannot be used with this Traversal");
});
