import { Folds, leftFoldMonoid, sumMonoid } from "bifocal/fold";
import fc from "fast-check";
import { expect, it } from "vitest";
import { million, watched } from "../algebra/effects.js";
import { holds, small, smalls } from "../algebra/laws.js";
import { models } from "./models.js";
import { nested } from "./pipelines.js";

/** The same fold, under so many idle levels that all that is built on it runs by loops. */
const buried = (fold) => nested(fold, (inner) => inner.map((answer) => answer), 101);

/** Functions that build one random fold, with `wrap` around each stock fold in it. */
const { builder } = fc.letrec((tie) => {
  const over = (argument, apply) =>
    fc.tuple(tie("builder"), argument).map(
      ([build, x]) =>
        (wrap) =>
          apply(build(wrap), x),
    );
  return {
    builder: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...Object.values(models)).map(
        ([fold]) =>
          (wrap) =>
            wrap(fold),
      ),
      over(small, (fold, n) => fold.map((answer) => [n, answer])),
      over(small, (fold, n) => fold.premap((item) => item + n)),
      over(small, (fold, n) => fold.prefilter((item) => item < n)),
      fc
        .array(tie("builder"), { maxLength: 3 })
        .map((all) => (wrap) => Folds.tuple(...all.map((build) => build(wrap)))),
    ),
  };
});

it("a deep fold answers, stops and resumes as a shallow one does", () => {
  const observe = (fold, items, more) => {
    const run = fold.start();
    const paused = fold.duplicate().run(items);
    const steps = items.map((item) => [run.done, run.step(item), run.result()]);
    return [steps, paused.run(more), paused.run(items)];
  };
  holds(builder, smalls, smalls, (build, items, more) => {
    expect(observe(build(buried), items, more)).toEqual(
      observe(
        build((fold) => fold),
        items,
        more,
      ),
    );
  });
});

it("a deep fold leaves alone the parts that are done", () => {
  const [seen, source] = [[], watched()];
  Folds.tuple(
    buried(Folds.head()).premap((n) => seen.push(n)),
    Folds.elem(3),
  ).run(source);
  expect([seen, source.read]).toEqual([[0], 4]);
});

it("takes 1,000,000 nested maps, premaps and prefilters", () => {
  const next = (n) => n + 1;
  const step = (fold, n) =>
    n % 4 === 0 ? fold.map(next) : n % 4 === 1 ? fold.prefilter(Number.isFinite) : fold.premap(next);
  expect(nested(Folds.sum, step).run([0])).toBe((3 * million) / 4);
});

it("takes 50,000 folds combined one by one, on either side", () => {
  const { empty, concat } = leftFoldMonoid(sumMonoid);
  const step = (fold, n) => (n % 2 ? concat(fold, Folds.sum) : concat(Folds.sum, fold));
  expect(nested(empty, step, 50_000).run([1, 2])).toBe(150_000);
});
