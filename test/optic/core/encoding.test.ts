import {
  arrayInstances,
  builder,
  fromProfunctor,
  getter,
  iso,
  Just,
  just,
  Left,
  maybeInstances,
  Nothing,
  optic,
  Right,
  setter,
  traverse,
} from "bifocal";
import { marketProfunctor, shopProfunctor, starProfunctor, taggedProfunctor } from "bifocal/profunctor";
import { describe, expect, test, vi } from "vitest";
import { coldAndHot, expectUnchanged, expectUpdate, increment } from "../../support/optics.js";

const root = optic();

/** A profunctor that the library does not ship: a function that also threads a counter. */
const counting = {
  dimap: (p, before, after) => (s, n) => {
    const [b, next] = p(before(s), n);
    return [after(b), next];
  },
  first:
    (p) =>
    ([a, c], n) =>
      counting.dimap(
        p,
        (x) => x,
        (b) => [b, c],
      )(a, n),
  right: (p) => (e, n) => (e.tag === "Right" ? counting.dimap(p, (x) => x, Right)(e.value, n) : [e, n]),
  wander: (p, walk) => (s, n) => {
    const F = {
      of: (a) => (m) => [a, m],
      map: (fa, f) => F.map2(fa, F.of(), f),
      map2: (fa, fb, f) => (m) => {
        const [a, next] = fa(m);
        const [b, last] = fb(next);
        return [f(a, b), last];
      },
    };
    return walk(F, s, (a) => (m) => p(a, m))(n);
  },
};
const numbered = (text, n) => [text + n, n + 1];

describe("an optic is a profunctor transformer", () => {
  test("at a profunctor of the user's own", () => {
    const names = root.prop("rows").each().variant("A").prop("name");
    const source = { rows: [{ tag: "A", name: "x" }, { tag: "B" }, { tag: "A", name: "y" }] };
    expect(names.run(counting)(numbered)(source, 7)).toEqual([
      { rows: [{ tag: "A", name: "x7" }, { tag: "B" }, { tag: "A", name: "y8" }] },
      9,
    ]);
  });

  test("asking only for what its kind needs", () => {
    const { dimap, first, right } = counting;
    expect(iso(String, Number).run({ dimap })(numbered)(1, 2)).toEqual([12, 3]);
    expect(root.entry("a").withDefault("").run({ dimap, first })(numbered)({}, 0)).toEqual([{ a: "0" }, 1]);
    expect(just().nonNull().run({ dimap, right })(numbered)(Just("a"), 0)).toEqual([Just("a0"), 1]);
    expect(root.at(3).run({ dimap, first, right })(numbered)(["a"], 0)).toEqual([["a"], 0]);
  });

  test("at the library's carriers", () => {
    const shop = root.path("a.b").run(shopProfunctor())({ get: (a) => a, set: (_, b) => b });
    expect([shop.get({ a: { b: 1 } }), shop.set({ a: { b: 1 } }, 2)]).toEqual([1, { a: { b: 2 } }]);
    const market = just().compose(just()).run(marketProfunctor())({ match: Right, build: (b) => b });
    expect([market.match(Just(Just(1))), market.match(Just(Nothing)), market.build(1)]).toEqual([
      Right(1),
      Left(Just(Nothing)),
      Just(Just(1)),
    ]);
    expect(just().compose(builder(String)).run(taggedProfunctor)(1)).toEqual(Just("1"));
  });

  test("the verb traverse is the optic at Star", () => {
    const target = root.each().nonNull().prop("n");
    const source = [{ n: 1 }, null, { n: 2 }];
    const signs = (n) => [n, -n];
    const expected = target.run(starProfunctor(arrayInstances))(signs)(source);
    expect(expected).toHaveLength(4);
    expect(target.traverse(arrayInstances, source, signs)).toEqual(expected);
  });
});

describe("a hand-written transformer", () => {
  const x = fromProfunctor(
    "Lens",
    (P) => (p) =>
      P.dimap(
        P.first(p),
        (s) => [s.x, s],
        ([x, s]) => ({ ...s, x }),
      ),
  );
  const success = fromProfunctor("Prism", (P) => (p) => P.right(p));
  const backwards = fromProfunctor(
    "Traversal",
    (P) => (p) => P.wander(p, (F, s, f) => F.map(traverse(F, [...s].reverse(), f), (values) => values.reverse())),
  );
  const target = root.prop("list").compose(backwards).compose(success).compose(x).prop("n");
  const source = { list: [Right({ x: { n: 1 } }), Left(0), Right({ x: { n: 2 } })] };

  test("composes with built-in steps, and has their verbs", () => {
    expect(target.kind).toBe("Traversal");
    expectUpdate(target.modify(increment), source, { list: [Right({ x: { n: 2 } }), Left(0), Right({ x: { n: 3 } })] });
    coldAndHot(() => expect([target.toArray(source), target.preview(source), x.get({ x: 5 })]).toEqual([[2, 1], 2, 5]));
    expect(target.traverse(maybeInstances, source, () => Nothing)).toBe(Nothing);
    expect(just().compose(success).review(1)).toEqual(Just(Right(1)));
    expect(target.compose(getter(String)).toArray(source)).toEqual(["2", "1"]);
  });

  test("runs at the user's profunctor in turn", () => {
    expect(root.compose(backwards).run(counting)(numbered)(["a", "b"], 0)).toEqual([["a1", "b0"], 2]);
  });

  test("may be made of other optics", () => {
    const wrapped = fromProfunctor("Traversal", (P) => root.each().prop("n").run(P));
    expectUpdate(wrapped.modify(increment), [{ n: 1 }], [{ n: 2 }]);
    expect(wrapped.toArray([{ n: 1 }])).toEqual([1]);
  });

  test("gives the same object when no focus changed", () => {
    expectUnchanged(
      target.modify((n) => n),
      source,
    );
    expectUnchanged(target.set(0), { list: [Left(0)] });
    expectUnchanged(
      setter((list, f) => list.map(f)).modify((n) => n),
      [1],
    );
  });

  test("is not cut short when it maps later", async () => {
    expect(await setter((promise, f) => promise.then(f)).modify(Promise.resolve(1), increment)).toBe(2);
  });

  test("lets preview stop early", () => {
    const test = vi.fn(() => true);
    backwards.when(test).preview([1, 2, 3]);
    expect(test).toHaveBeenCalledTimes(1);
  });

  test("needs a real kind", () => {
    expect(() => fromProfunctor("lens", () => (p) => p)).toThrow("lens is not a kind; use one of Iso, Lens");
  });
});
