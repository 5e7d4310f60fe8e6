import fc from "fast-check";
import { arrayInstances, Just, Left, maybeInstances, Nothing, Right, traverse } from "bifocal";
import { stringMonoid } from "bifocal/fold";
import * as carriers from "bifocal/profunctor";
import { describe, expect, test } from "vitest";

const { fanin, fanout, splitChoice, splitStrong } = carriers;
const same = (x) => x;
const fn = fc.func(fc.integer());
const called = (p, input) => p(input);

/** Each carrier, random arrows of it, and all that can be seen of an arrow at one input. */
const cases = {
  function: [carriers.functionProfunctor, fn, called],
  forget: [carriers.forgetProfunctor(stringMonoid), fc.func(fc.string()), called],
  star: [carriers.starProfunctor(arrayInstances), fc.func(fc.array(fc.integer(), { maxLength: 2 })), called],
  tagged: [carriers.taggedProfunctor, fc.integer(), same],
  zipping: [carriers.zippingProfunctor, fn, (p, input) => p(input, input)],
  shop: [carriers.shopProfunctor(), fc.record({ get: fn, set: fn }), (p, input) => [p.get(input), p.set(input, 1)]],
  market: [
    carriers.marketProfunctor(),
    fc.record({ match: fc.func(fc.oneof(fc.integer().map(Left), fc.integer().map(Right))), build: fn }),
    (p, input) => [p.match(input), p.build(1)],
  ],
};

describe.each(Object.entries(cases))("%s", (_, [P, arrows, observe]) => {
  const law = (sides) =>
    fc.assert(
      fc.property(arrows, fc.integer(), fn, fn, fn, fn, (p, n, ...fs) => {
        const [x, y, input = n] = sides(p, n, ...fs);
        expect(observe(x, input)).toEqual(observe(y, input));
      }),
    );

  test("dimap keeps identity and composition", () => {
    law((p) => [P.dimap(p, same, same), p]);
    law((p, _, f, g, h, i) => [
      P.dimap(P.dimap(p, f, g), h, i),
      P.dimap(
        p,
        (s) => f(h(s)),
        (b) => i(g(b)),
      ),
    ]);
  });

  if (P.first)
    test("first acts on the first slot", () => {
      law((p, n) => [P.dimap(P.first(p), same, ([b]) => b), P.dimap(p, ([a]) => a, same), [n, "rest"]]);
      law((p, n, f) => [
        P.dimap(P.first(p), ([a, c]) => [a, f(c)], same),
        P.dimap(P.first(p), same, ([b, c]) => [b, f(c)]),
        [n, 3],
      ]);
    });

  if (P.right)
    test("right acts on the Right", () => {
      law((p) => [P.dimap(P.right(p), Right, same), P.dimap(p, same, Right)]);
      const onLeft = (f) => (e) => (e.tag === "Left" ? Left(f(e.value)) : e);
      law((p, n, f) => [P.dimap(P.right(p), onLeft(f), same), P.dimap(P.right(p), same, onLeft(f)), Left(n)]);
    });

  if (P.closed)
    test("closed acts on a function's results", () => {
      law((p) => [
        P.dimap(
          P.closed(p),
          (a) => () => a,
          (f) => f(0),
        ),
        p,
      ]);
    });

  if (P.wander)
    test("wander of one part is the arrow", () => {
      law((p) => [
        P.dimap(
          P.wander(p, traverse),
          (a) => [a],
          ([b]) => b,
        ),
        p,
      ]);
    });
});

describe("the operators", () => {
  test("on plain functions", () => {
    fc.assert(
      fc.property(fn, fn, fc.integer(), fc.integer(), (f, g, a, b) => {
        expect([Left(a), Right(b)].map(fanin(f, g))).toEqual([f(a), g(b)]);
        expect([Left(a), Right(b)].map(splitChoice(f, g))).toEqual([Left(f(a)), Right(g(b))]);
        expect(fanout(f, g)(a)).toEqual([f(a), g(a)]);
        expect(splitStrong(f, g)([a, b])).toEqual([f(a), g(b)]);
      }),
    );
  });

  test("on the arrows of a dictionary", () => {
    const maybe = carriers.kleisliProfunctor(maybeInstances);
    const half = (n) => (n % 2 ? Nothing : Just(n / 2));
    const negate = (n) => Just(-n);
    expect([Left(4), Left(3), Right(3)].map(fanin(maybe)(half, negate))).toEqual([Just(2), Nothing, Just(-3)]);
    expect(splitChoice(maybe)(half, negate)(Left(4))).toEqual(Just(Left(2)));
    expect([4, 3].map(fanout(maybe)(half, negate))).toEqual([Just([2, -4]), Nothing]);
    expect(splitStrong(maybe)(half, negate)([4, 3])).toEqual(Just([2, -3]));
  });

  test("misuse is named", () => {
    expect(() => fanin(same)).toThrow("Call fanin(f, g) with two functions, or fanin(P)(f, g)");
    expect(() => fanout(carriers.taggedProfunctor)).toThrow("a dictionary that has andThen");
    expect(() => fanin(same, same)(Just(1))).toThrow("expected a Left or a Right");
  });
});
