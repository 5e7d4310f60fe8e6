import { traverse } from "bifocal";
import { distributed, fieldsDistributive, foldMap, Folds, leftFoldInstances, leftFoldMonoid } from "bifocal/fold";
import { leftFoldProfunctor, readerDistributive, stringMonoid, sumMonoid } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { upTo, watched } from "../algebra/effects.js";
import { applicativeLaws, fn, holds, small, smalls } from "../algebra/laws.js";
import { models } from "./models.js";

const folds = fc.constantFrom(...Object.values(models).map(([fold]) => fold));
const instances = leftFoldInstances();
const id = (x) => x;

describe("as an applicative", () => {
  applicativeLaws(instances, folds, (fold) => [...fold.scan([1, -2, 2, 0, 5])]);
  it("makes one pass of 20,000 folds", () => {
    const source = watched(3);
    const answers = traverse(instances, upTo(20_000), (n) => Folds.elem(n)).run(source);
    expect([answers.length, answers.lastIndexOf(true), source.read]).toEqual([20_000, 2, 3]);
  });
});

describe("as a comonad", () => {
  const { extract, extend } = instances;
  const readers = smalls.map((more) => (fold) => fold.run(more));
  it("has extract as the identity of extend, on both sides", () => {
    holds(folds, readers, smalls, (fold, f, items) => {
      expect(extend(fold, extract).run(items)).toEqual(fold.run(items));
      expect(extract(extend(fold, f))).toEqual(f(fold));
    });
  });
  it("extends associatively", () => {
    holds(folds, readers, readers, smalls, (fold, f, g, items) => {
      expect(extend(extend(fold, f), g).run(items)).toEqual(extend(fold, (paused) => g(extend(paused, f))).run(items));
    });
  });
});

describe("as a monoid", () => {
  it("combines the answers in order", () => {
    const monoid = leftFoldMonoid(stringMonoid);
    holds(fc.array(folds), smalls, (all, items) => {
      const texts = all.map((fold) => fold.map(JSON.stringify));
      const expected = texts.map((fold) => fold.run(items)).join("");
      expect(texts.reduce(monoid.concat, monoid.empty).run(items)).toBe(expected);
      expect(texts.reduceRight((y, x) => monoid.concat(x, y), monoid.empty).run(items)).toBe(expected);
    });
  });
  it("combines 20,000 folds", () => {
    expect(foldMap(leftFoldMonoid(sumMonoid), upTo(20_000), () => Folds.sum).run([1, 2])).toBe(60_000);
  });
});

describe("as a profunctor", () => {
  const { dimap, closed } = leftFoldProfunctor;
  it("adapts the items and the answer", () => {
    holds(folds, fn, fn, smalls, (fold, before, after, items) => {
      expect(dimap(fold, id, id).run(items)).toEqual(fold.run(items));
      expect(dimap(fold, before, after).run(items)).toEqual(after(fold.run(items.map((n) => before(n)))));
    });
  });
  it("is closed: it folds what functions return", () => {
    holds(folds, fc.array(fn), small, (fold, functions, x) => {
      const expected = fold.run(functions.map((f) => f(x)));
      expect(closed(fold).run(functions)(x)).toEqual(expected);
      expect(distributed(readerDistributive(), fold).run(functions)(x)).toEqual(expected);
    });
  });
  it("folds each field of a record", () => {
    holds(folds, fc.array(fc.record({ x: small, y: small })), (fold, points) => {
      const [x, y] = ["x", "y"].map((key) => fold.run(points.map((point) => point[key])));
      expect(distributed(fieldsDistributive(["x", "y"]), fold).run(points)).toEqual({ x, y });
    });
  });
});
