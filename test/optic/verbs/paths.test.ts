import fc from "fast-check";
import {
  adjoin,
  both,
  dropping,
  explain,
  folding,
  fromProfunctor,
  Just,
  just,
  keys,
  lazy,
  Left,
  modifyWithPath,
  optic,
  pathsOf,
  Right,
  slice,
  taking,
  traversal,
  validate,
} from "bifocal";
import { describe, expect, test } from "vitest";
import { frozen } from "../../support/optics.js";
import { growthOf } from "../../support/steps.js";

const root = optic();
const each = root.each();
const paths = (target, source) => pathsOf(target, source).map(({ path }) => path);

describe("paths", () => {
  test("each path leads to its focus", () => {
    const step = fc.constantFrom(
      each,
      root.at(-1),
      root.find((x) => x !== undefined),
      slice(-2),
      dropping(each, 1),
      adjoin(root.at(2), root.at(0)),
    );
    fc.assert(
      fc.property(step, step, fc.dictionary(fc.string(), fc.array(fc.array(fc.nat()))), (outer, inner, source) => {
        const target = each.compose(outer).compose(inner);
        const found = pathsOf(target, source);
        expect(found.map(({ value }) => value)).toEqual(target.toArray(source));
        for (const { path, value } of found) expect(path.reduce((x, key) => x[key], source)).toBe(value);
        expect(target.toArray(modifyWithPath(target, source, (_, path) => path))).toEqual(paths(target, source));
      }),
    );
  });

  test("what each sort of step adds", () => {
    const key = {};
    expect(paths(each.each(), new Map([[key, new Set(["a", "b"])]]))).toEqual([
      [key, 0],
      [key, 1],
    ]);
    expect(paths(root.path("a.0").nonNull().entry("k"), { a: [{}] })).toEqual([["a", 0, "k"]]);
    expect(paths(both(), Left(1))).toEqual([["value"]]);
    expect(paths(keys(), { a: 1 })).toEqual([["a"]]);
    expect(
      paths(
        traversal(
          (s) => [s, s],
          ([s]) => s,
        ),
        1,
      ),
    ).toEqual([[0], [1]]);
    expect(paths(fromProfunctor("Lens", (P) => (p) => P.first(p)).prop("a"), [{ a: 1 }, 2])).toEqual([["a"]]);
  });

  test("a record of 100,000 entries", () => {
    const source = Object.fromEntries(Array.from({ length: 100_000 }, (_, n) => [`k${n}`, n]));
    expect(pathsOf(each, source).every(({ path, value }) => path[0] === `k${value}`)).toBe(true);
  });

  test("modifyWithPath shares what it does not change", () => {
    const source = [{ a: 1 }];
    expect(modifyWithPath(each.each(), source, (x) => x)).toBe(source);
  });
});

describe("explain", () => {
  test.each([
    [root.prop("xs").at(5), { xs: [1] }, "at(5) found nothing in xs: the array's length is 1"],
    [root.key("k"), {}, 'key("k") found nothing in the whole: there is no such key'],
    [root.prop("a").nonNull().prop("b"), { a: null }, "nonNull() found nothing in a: the value is null"],
    [
      root.variant("type", "A"),
      { type: "B" },
      'variant("type", "A") found nothing in the whole: the value\'s type is "B"',
    ],
    [root.when(() => false), "secret", "when(...) found nothing in the whole: the value fails the test"],
    [root.find(Boolean), [0], "find(...) found nothing in the whole: no element passes the test"],
    [just().compose(just()), Just(Left(1)), "just() found nothing in the whole: the value does not match"],
    [
      each.nonNull().prop("xs").each(),
      [null, { xs: [] }, { xs: [] }],
      "each() found nothing in 1.xs: the collection is empty",
    ],
  ])("%s", (target, source, message) => expect(explain(target, source).message).toBe(message));

  test("gives the parts too, and nothing where there is a focus", () => {
    expect(explain(each.at(0), [[]])).toMatchObject({ step: "at(0)", path: [0], reason: "the array's length is 0" });
    expect(explain(each.at(0), [[], [undefined]])).toBeUndefined();
  });

  test("at a depth of 100,000", () => {
    const deepest = lazy(() => adjoin(root.key("leaf"), root.key("in").compose(deepest)));
    let source = {};
    for (let depth = 0; depth < 100_000; depth++) source = { in: source };
    expect(explain(deepest, source).path).toHaveLength(100_000);
  });
});

describe("validate", () => {
  const trimmed = (text) => (text.trim() ? Right(text.trim()) : Left("blank"));

  test("gives every error with its path, or the new whole", () => {
    expect(validate(each.each(), frozen({ a: ["", "x"], b: [" "] }), trimmed)).toEqual(
      Left([
        { path: ["a", 0], error: "blank" },
        { path: ["b", 0], error: "blank" },
      ]),
    );
    expect(validate(each.each(), { a: [" x"] }, trimmed)).toEqual(Right({ a: ["x"] }));
  });

  test("refuses a check that gives no Either", () => {
    expect(() => validate(each, [1], () => true)).toThrow("must return Left or Right, found boolean");
  });
});

test("paths under find take linear time", () => {
  const searching = (size) => {
    const numbers = Array.from({ length: size }, (_, n) => n);
    const rows = numbers.map((n) => ({ isLast: n === size - 1, ys: numbers }));
    return () =>
      pathsOf(
        optic()
          .find((row) => row.isLast)
          .prop("ys")
          .each(),
        rows,
      );
  };
  expect(searching(2)().map(({ path }) => path)).toEqual([
    [1, "ys", 0],
    [1, "ys", 1],
  ]);
  expect(growthOf(searching, 100)).toBeLessThan(11);
});

test("the paths of the first few foci of an endless fold are found", () => {
  const forever = folding(function* (n) {
    for (;;) yield n;
  });
  expect(pathsOf(taking(forever, 2), 7).map(({ path }) => path)).toEqual([[0], [1]]);
});
