import { arrayInstances, eitherBifunctor, eitherInstances, identityMonad, Just, Left, maybeInstances } from "bifocal";
import { Nothing, pairBifunctor, Right, traverse, validationApplicative } from "bifocal";
import { foldMap1, isNonEmpty, nonEmpty, nonEmptyInstances, nonEmptySemigroup } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { promise, state, upTo, watched } from "./effects.js";
import { applicativeLaws, bifunctorLaws, foldableLaws, holds, maybes, monadLaws } from "./laws.js";
import { small, smalls, traversableLaws } from "./laws.js";

const eithers = fc.oneof(small.map(Left), small.map(Right));
const held = (tag) => (value) => (value.tag === tag ? [value.value] : []);

describe("Maybe", () => {
  monadLaws(maybeInstances, maybes);
  traversableLaws(maybeInstances, maybes, held("Just"));
  it("nests, and has one frozen Nothing", () => {
    expect(maybeInstances.map(Just(1), () => Nothing)).toEqual({ tag: "Just", value: { tag: "Nothing" } });
    expect(Object.isFrozen(Nothing)).toBe(true);
  });
});

describe("Either", () => {
  monadLaws(eitherInstances(), eithers);
  traversableLaws(eitherInstances(), eithers, held("Right"));
  bifunctorLaws(eitherBifunctor, eithers);
  it("keeps the first Left, and maps each side with its own function", () => {
    expect(eitherInstances().map2(Left(1), Left(2), Math.max)).toEqual(Left(1));
    const sides = [Left(-1), Right(-1)].map((either) => eitherBifunctor.bimap(either, String, Math.abs));
    expect(sides).toEqual([Left("-1"), Right(1)]);
  });
});

describe("Validation", () => {
  const validations = fc.oneof(smalls.map(Left), small.map(Right));
  applicativeLaws(validationApplicative(), validations);
  it("gathers every error in order", () => {
    holds(fc.array(validations), (all) => {
      const failures = all.flatMap(held("Left"));
      const expected = failures.length ? Left(failures.flat()) : Right(all.flatMap(held("Right")));
      expect(traverse(validationApplicative(), all, (each) => each)).toEqual(expected);
    });
  });
  it("gathers 100,000 errors", () => {
    expect(traverse(validationApplicative(), upTo(100_000), (n) => Left([n]))).toEqual(Left(upTo(100_000)));
  });
});

describe("pairs", () => {
  bifunctorLaws(pairBifunctor, fc.tuple(small, small));
  it("maps each slot with its own function", () => {
    expect(pairBifunctor.bimap([-1, -2], String, Math.abs)).toEqual(["-1", 2]);
  });
});

describe("identity", () => monadLaws(identityMonad, small));

describe("arrays", () => {
  monadLaws(arrayInstances, smalls);
  traversableLaws(arrayInstances, smalls, (items) => items);
  it("passes no index to the function", () => {
    expect(arrayInstances.map(["10", "10"], parseInt)).toEqual([10, 10]);
  });
});

describe("non-empty arrays", () => {
  const full = fc.array(small, { minLength: 1, maxLength: 5 });
  monadLaws(nonEmptyInstances, full);
  traversableLaws(nonEmptyInstances, full, (items) => items);
  foldableLaws(nonEmptyInstances, full, (items) => items);
  it("come only from arrays that have an element", () => {
    expect([isNonEmpty([]), isNonEmpty([undefined])]).toEqual([false, true]);
    expect([nonEmpty([]), nonEmpty(new Set([1]))]).toEqual([Nothing, Just([1])]);
  });
  it("fold with a semigroup", () => {
    holds(fc.array(full, { minLength: 1 }), (rows) => {
      expect(foldMap1(nonEmptySemigroup(), rows, (row) => row)).toEqual(rows.flat());
    });
    expect(() => foldMap1(nonEmptySemigroup(), [], (row) => row)).toThrow("foldMap1: the array is empty");
  });
});

describe("traverse", () => {
  it("threads a lazy applicative through 100,000 elements", () => {
    const length = 100_000;
    const numbered = traverse(state, upTo(length), (n) => (count) => [n + count, count + 1]);
    const [results, count] = numbered(0);
    expect([results.length, count]).toEqual([length, length]);
    expect(results.every((result, index) => result === 2 * index)).toBe(true);
  });
  it("gives each run of a lazy effect its own array", () => {
    const numbered = traverse(state, "ab", (letter) => (count) => [letter + count, count + 1]);
    expect([numbered(0)[0], numbered(5)[0]]).toEqual([
      ["a0", "b1"],
      ["a5", "b6"],
    ]);
  });
  it("gives every combination under the array effect", () => {
    expect(traverse(arrayInstances, [1, 2], (n) => [n, -n])).toEqual([
      [1, 2],
      [1, -2],
      [-1, 2],
      [-1, -2],
    ]);
  });
  it("keeps results that are themselves arrays", () => {
    expect(traverse(identityMonad, [0, 1, 2], upTo)).toEqual([[], [0], [0, 1]]);
  });
  it("stops reading at a failure", () => {
    const source = watched();
    expect(traverse(eitherInstances(), source, (n) => (n < 3 ? Right(n) : Left(n)))).toEqual(Left(3));
    expect(source).toMatchObject({ read: 4, closed: true });
  });
  it("works with promises", async () => {
    expect(await traverse(promise, [1, 2, 3], async (n) => n * 2)).toEqual([2, 4, 6]);
  });
});
