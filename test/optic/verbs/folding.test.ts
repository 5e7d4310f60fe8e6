import fc from "fast-check";
import {
  countOf,
  everyOf,
  findOf,
  fociOf,
  folding,
  foldMapOf,
  foldOf,
  maximumOf,
  minimumOf,
  numberOrder,
  optic,
  orderBy,
  setter,
  someOf,
  sumOf,
} from "bifocal";
import { arrayMonoid, Folds } from "bifocal/fold";
import { expect, test } from "vitest";

const cells = optic().each().each();
const negative = (n) => n < 0;

test("folds agree with the array of the foci", () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.integer())), (rows) => {
      const all = rows.flat();
      const sorted = [...all].sort((a, b) => a - b);
      expect(foldMapOf(arrayMonoid(), cells, rows, (n) => [n])).toEqual(all);
      expect([...fociOf(cells, rows)]).toEqual(all);
      expect([countOf(cells, rows), sumOf(cells, rows)]).toEqual([all.length, all.reduce((a, b) => a + b, 0)]);
      expect(foldOf(cells, rows, Folds.struct({ n: Folds.length }))).toEqual({ n: all.length });
      expect([minimumOf(numberOrder, cells, rows), maximumOf(numberOrder, cells, rows)]).toEqual([
        sorted[0],
        sorted.at(-1),
      ]);
      expect([someOf, everyOf, findOf].map((fold) => fold(cells, rows, negative))).toEqual([
        all.some(negative),
        all.every(negative),
        all.find(negative),
      ]);
    }),
  );
});

test("they stop early, and close the source", () => {
  let closed = 0;
  const countdown = folding(function* (from) {
    try {
      for (;;) yield from--;
    } finally {
      closed++;
    }
  });
  expect([someOf(countdown, 3, negative), everyOf(countdown, 3, Boolean), findOf(countdown, 3, negative)]).toEqual([
    true,
    false,
    -1,
  ]);
  expect(foldOf(countdown, 3, Folds.any(negative))).toBe(true);
  const [first, second] = fociOf(countdown, 3);
  expect([first, second, closed]).toEqual([3, 2, 5]);
});

test("the first of equals wins", () => {
  const byLength = orderBy(numberOrder, (text) => text.length);
  expect([minimumOf, maximumOf].map((fold) => fold(byLength, cells, [["a", "b", "cd", "ef"]]))).toEqual(["a", "cd"]);
});

test("an optic that cannot be read is refused by name", () => {
  expect(() =>
    sumOf(
      setter((s) => s),
      1,
    ),
  ).toThrow("sumOf cannot be used with this Setter");
  expect(() => countOf([1], cells)).toThrow("countOf expected an optic, found object");
});
