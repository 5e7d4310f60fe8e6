import { arrayInstances, eitherInstances, identityMonad, Just, Left, maybeInstances, Nothing, Right } from "bifocal";
import { applyN, arrayMonoid, foldable, foldlDefault, foldM, foldMap, foldrDefault } from "bifocal/fold";
import { iterableFoldable, kleisli, kleisliAll, sequence, sumMonoid } from "bifocal/fold";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { million, promise, state, upTo, watched, writer } from "./effects.js";
import { foldableLaws, holds, maybes, small, smalls } from "./laws.js";

const same = (x) => x;

describe("iterables", () => {
  foldableLaws(
    iterableFoldable,
    smalls.map((items) => new Set(items)),
    (set) => [...set],
  );
  it("joins n arrays with O(n log n) copying", () => {
    let copied = 0;
    const { empty, concat } = arrayMonoid();
    const counting = { empty, concat: (x, y) => ((copied += x.length + y.length), concat(x, y)) };
    expect(foldMap(counting, upTo(4096), (n) => [n])).toEqual(upTo(4096));
    expect(copied).toBe(4096 * 12);
  });
});

describe.each(["foldMap", "foldl", "foldr"])("a Foldable from %s alone", (name) => {
  const whole = foldable({ [name]: iterableFoldable[name] });
  foldableLaws(whole, fc.array(small, { maxLength: 40 }), same);
  it("keeps what it was given", () => expect(whole[name]).toBe(iterableFoldable[name]));
  it("folds 1,000,000 elements", () => {
    const ones = new Array(million).fill(1);
    const add = (x, y) => x + y;
    const totals = [whole.foldl(ones, 0, add), whole.foldr(ones, 0, add), whole.foldMap(sumMonoid, ones, same)];
    expect(totals).toEqual([million, million, million]);
  });
});

describe("the defaults, from a foldMap that nests to one side", () => {
  const nesting = (monoid, items, f) => items.reduce((m, item) => monoid.concat(m, f(item)), monoid.empty);
  const defaults = { foldMap: nesting, foldl: foldlDefault(nesting), foldr: foldrDefault(nesting) };
  foldableLaws(defaults, smalls, same);
  it("need no stack", () => {
    expect(defaults.foldl(upTo(million), -1, (_, n) => n)).toBe(million - 1);
    expect(defaults.foldr(upTo(million), -1, (n) => n)).toBe(0);
  });
  it("need something to start from", () =>
    expect(() => foldable({})).toThrow("at least one of foldMap, foldl and foldr"));
});

describe("foldM", () => {
  const choices = fc.array(small, { maxLength: 2 });
  const { halts, ...opaqueArrays } = arrayInstances;
  it.each([
    ["Maybe", maybeInstances, maybes],
    ["arrays", arrayInstances, choices],
    ["arrays that do not say when they halt", opaqueArrays, choices],
    ["a writer", writer, fc.tuple(small, choices)],
  ])("is a chain of flatMap for %s", (_, monad, effects) => {
    holds(smalls, fc.func(effects), (items, step) => {
      const chained = items.reduce((effect, item) => monad.flatMap(effect, (b) => step(b, item)), monad.of(0));
      expect(foldM(monad, items, 0, step)).toEqual(chained);
    });
  });
  it("stops reading at a failure", () => {
    const source = watched();
    const step = (total, n) => (n < 4 ? Right(total + n) : Left(total));
    expect(foldM(eitherInstances(), source, 0, step)).toEqual(Left(6));
    expect(source).toMatchObject({ read: 5, closed: true });
  });
  it("reads an item only when its asynchronous step is due", async () => {
    const source = watched();
    const step = async (total, n) => (n < 4 ? total + n : Promise.reject(new Error(`at ${total}`)));
    await expect(foldM(promise, source, 0, step)).rejects.toThrow("at 6");
    expect(source.read).toBe(5);
  });
  it("can run a lazy effect twice over a generator", () => {
    const effect = foldM(state, watched(3)[Symbol.iterator](), "", (text, n) => (s) => [text + (n + s), s]);
    expect([effect(0)[0], effect(1)[0]]).toEqual(["012", "123"]);
  });
  it("takes 1,000,000 steps, strict or lazy", () => {
    const items = upTo(million);
    expect(foldM(maybeInstances, items, 0, (count) => Just(count + 1))).toEqual(Just(million));
    expect(foldM(identityMonad, items, 0, (count) => count + 1)).toBe(million);
    expect(foldM(state, items, 0, (count) => (s) => [count + 1, s - 1])(0)).toEqual([million, -million]);
  });
});

describe("Kleisli composition", () => {
  const arrows = fc.func(fc.tuple(small, smalls));
  it("runs the first arrow first", () => {
    expect(
      kleisli(
        writer,
        (n) => [n + 1, ["f"]],
        (n) => [n * 2, ["g"]],
      )(1),
    ).toEqual([4, ["f", "g"]]);
  });
  it("of a list is that of its arrows in turn", () => {
    holds(fc.array(arrows), small, (all, a) => {
      expect(kleisliAll(writer, all)(a)).toEqual(all.reduce((f, g) => kleisli(writer, f, g), writer.of)(a));
    });
  });
  it("joins 1,000,000 arrows, given once", () => {
    const joined = kleisliAll(state, new Array(million).fill((n) => state.of(n + 1)).values());
    expect([joined(0)("s"), joined(1)("s")]).toEqual([
      [million, "s"],
      [million + 1, "s"],
    ]);
  });
});

it("sequence gathers results, or the failure", () => {
  expect(sequence(maybeInstances, [Just(1), Just(2)])).toEqual(Just([1, 2]));
  expect(sequence(maybeInstances, [Just(1), Nothing])).toEqual(Nothing);
  expect(sequence(maybeInstances, [])).toEqual(Just([]));
});

it("applyN applies a function that many times", () => {
  expect([0, 1, million].map((count) => applyN((n) => n + 1, count)(0))).toEqual([0, 1, million]);
  for (const count of [-1, 0.5, NaN, Infinity, "2"])
    expect(() => applyN(same, count)).toThrow("applyN: the count must be");
});
