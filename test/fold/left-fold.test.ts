import { derive, fromCompare, HashMap, Just, Nothing, numberOrder, orderBy, t } from "bifocal";
import { arrayMonoid, Folds, leftFold } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, watched } from "../algebra/effects.js";
import { holds, small, smalls } from "../algebra/laws.js";
import { models } from "./models.js";

async function* streamed(items) {
  yield* items;
}

describe.each(Object.entries(models))("%s", (_, [fold, model]) => {
  it("answers as the array does, however it is run and however often", async () => {
    const property = fc.asyncProperty(smalls, async (items) => {
      const byHand = fold.start();
      items.forEach(byHand.step);
      const stepped = items.reduce((paused, item) => paused.step(item), fold);
      const answers = [fold.run(items), fold.run(items.values()), byHand.result(), stepped.extract()];
      answers.push(await fold.runAsync(streamed(items)));
      for (const answer of answers) expect(answer).toEqual(model(items));
    });
    await fc.assert(property, { numRuns: 50 });
  });

  it("scans to the answer for each prefix", () => {
    holds(smalls, (items) => {
      expect([...fold.scan(items)]).toEqual([[], ...items.map((_, index) => items.slice(0, index + 1))].map(model));
    });
  });

  it("resumes twice from one pause, and from a fork", () => {
    holds(smalls, smalls, smalls, (before, one, other) => {
      const expected = [one, other].map((after) => model([...before, ...after]));
      const paused = fold.duplicate().run(before);
      expect([paused.run(one), paused.run(other)]).toEqual(expected);
      const run = fold.start();
      before.forEach(run.step);
      const fork = run.fork();
      one.forEach(run.step);
      other.forEach(fork.step);
      expect([run.result(), fork.result()]).toEqual(expected);
    });
  });
});

describe("stopping early", () => {
  const three = Folds.elem(3);
  it.each([
    ["head", Folds.head(), 1],
    ["isEmpty", Folds.isEmpty, 1],
    ["any", Folds.any((n) => n > 2), 4],
    ["all", Folds.all((n) => n < 2), 3],
    ["and", Folds.and.premap((n) => n < 1), 2],
    ["or", Folds.or.premap(Boolean), 2],
    ["notElem", Folds.notElem(5), 6],
    ["prefilter", Folds.head().prefilter((n) => n > 6), 8],
    ["duplicate", three.duplicate(), 4],
    ["a struct, once its slowest part has", Folds.struct({ three, head: Folds.head(), c: Folds.constant(1) }), 4],
  ])("%s", async (_, fold, read) => {
    const [plain, stream] = [watched(), watched()];
    fold.run(plain);
    await fold.runAsync(streamed(stream));
    for (const source of [plain, stream]) expect(source).toMatchObject({ read, closed: true });
  });

  it("reads nothing if the answer is settled from the start", async () => {
    const source = watched();
    expect(Folds.tuple(Folds.constant(1), three.step(3), Folds.struct({})).run(source)).toEqual([1, true, {}]);
    expect(await Folds.constant(1).premap(String).runAsync(source)).toBe(1);
    expect(source.read).toBe(0);
  });

  it("no longer calls the functions of a part that is done", () => {
    const seen = [];
    const noting = Folds.head().premap((n) => seen.push(n));
    Folds.tuple(noting, Folds.sum).run([7, 8, 9]);
    expect(seen).toEqual([7]);
  });

  it("says so when stepped by hand", () => {
    const run = Folds.tuple(three, Folds.head()).start();
    expect([run.done, run.step(1), run.done, run.step(3), run.done]).toEqual([false, true, false, false, true]);
  });

  it("scans no further than it is asked to", async () => {
    const [plain, stream] = [watched(), watched()];
    const [, , third] = Folds.length.scan(plain);
    for await (const count of Folds.length.scanAsync(streamed(stream))) if (count === 2) break;
    expect(third).toBe(2);
    for (const source of [plain, stream]) expect(source).toMatchObject({ read: 2, closed: true });
  });
});

describe("minimum and maximum", () => {
  it("of numbers agree with the general fold on NaN, infinities and zeros", () => {
    const general = fromCompare(numberOrder.compare);
    holds(fc.array(fc.oneof(fc.constantFrom(NaN, 0, -0, Infinity, -Infinity), small)), (items) => {
      expect(Folds.maximum().run(items)).toEqual(Folds.maximum(general).run(items));
      expect(Folds.minimum().run(items)).toEqual(Folds.minimum(general).run(items));
    });
    expect(Folds.tuple(Folds.minimum(), Folds.maximum()).run([NaN, 1])).toEqual([Just(1), Just(NaN)]);
  });
  it("keep the earliest of a tie", () => {
    const bySize = orderBy(numberOrder, Math.abs);
    expect(Folds.tuple(Folds.minimum(bySize), Folds.maximum(bySize)).run([-1, 2, 1, -2])).toEqual([Just(-1), Just(2)]);
  });
});

describe("keys and equality", () => {
  const point = derive(t.struct({ x: t.number }));
  it("groups by structural keys, in the order first seen", () => {
    const groups = Folds.groupBy((n) => ({ x: n % 2 }), Folds.toArray(), point).run([1, 2, 3]);
    expect(groups).toBeInstanceOf(HashMap);
    expect([...groups]).toEqual([
      [{ x: 1 }, [1, 3]],
      [{ x: 0 }, [2]],
    ]);
  });
  it("finds NaN, and equal values by an Eq", () => {
    expect(Folds.elem(NaN).run([NaN])).toBe(true);
    expect(Folds.tuple(Folds.elem({ x: 1 }), Folds.elem({ x: 1 }, point)).run([{ x: 1 }])).toEqual([false, true]);
  });
  it("treats every key of a struct as data", () => {
    const symbol = Symbol("s");
    const answer = Folds.struct({ ["__proto__"]: Folds.toArray(), [symbol]: Folds.sum }).run([1]);
    expect(Object.getPrototypeOf(answer)).toBe(Object.prototype);
    expect([Object.entries(answer), answer[symbol]]).toEqual([[["__proto__", [1]]], 1]);
  });
  it("keeps undefined items", () => {
    expect(Folds.tuple(Folds.head(), Folds.last()).run([undefined])).toEqual([Just(undefined), Just(undefined)]);
    expect(Folds.head().run([])).toBe(Nothing);
  });
});

it("reads 1,000,000 items in one pass, or one step at a time", () => {
  const source = watched(million);
  const joined = Folds.mconcat(arrayMonoid()).premap((n) => [n]);
  const [count, all] = Folds.tuple(Folds.length, joined).run(source);
  expect([count, all.length, all.at(-1), source.read]).toEqual([million, million, million - 1, million]);
  let paused = Folds.length;
  for (let n = 0; n < million; n++) paused = paused.step(n);
  expect(paused.extract()).toBe(million);
});

it("names bad input", () => {
  expect(() => Folds.struct({ first: Folds.head })).toThrow(/the field "first" must be a LeftFold.*Call it/);
  expect(() => Folds.tuple(Folds.sum, 3)).toThrow("Folds.tuple: argument 2 must be a LeftFold, but it is 3");
  expect(() => Folds.groupBy(String)).toThrow("Folds.groupBy: the fold for each group must be a LeftFold");
  expect(() => Folds.maximum((x, y) => x - y)).toThrow("Folds.maximum: expected an order");
  expect(() => Folds.sum.run(streamed([]))).toThrow(/LeftFold.run: expected an iterable.*runAsync/);
  expect(() => leftFold({ start: 0, step: Math.max, finish: String })).toThrow("leftFold: start must be a function");
});
