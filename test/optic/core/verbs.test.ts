import {
  builder,
  eitherInstances,
  folding,
  getter,
  grate,
  iso,
  Just,
  Left,
  maybeInstances,
  Nothing,
  optic,
  Right,
  setter,
  validationApplicative,
} from "bifocal";
import { describe, expect, test, vi } from "vitest";
import { coldAndHot, frozen, increment } from "../../support/optics.js";

const root = optic();
const each = root.each();
const same = (x) => x;

describe("reading", () => {
  test("preview gives a null focus, and stops at the first", () => {
    const test = vi.fn(() => true);
    const passing = each.when(test);
    coldAndHot(() => expect(passing.preview([null, 1])).toBe(null));
    expect(test).toHaveBeenCalledTimes(300);
    expect(each.preview([])).toBeUndefined();
  });

  test("the readers work detached", () => {
    const { get, preview, has, toArray } = root.prop("n");
    const rows = Array.from({ length: 600 }, (_, n) => ({ n }));
    const numbers = rows.map((_, n) => n);
    expect([rows.map(get), rows.map(preview), rows.flatMap(toArray)]).toEqual([numbers, numbers, numbers]);
    expect(rows.every(has)).toBe(true);
  });

  test("a frozen optic still works once hot", () => {
    const n = Object.freeze(root.prop("n"));
    coldAndHot(() => expect(n.get(n.set({ n: 1 }, 2))).toBe(2));
  });
});

describe("writing", () => {
  test("undefined is a value and a source like any other", () => {
    expect(root.prop("a").set({ a: 1 }, undefined)).toStrictEqual({ a: undefined });
    expect(root.prop("a").set(undefined)({ a: 1 })).toStrictEqual({ a: undefined });
    expect(root.withDefault(1).modify(undefined, increment)).toBe(2);
  });

  test("a function is a value and a source like any other", () => {
    expect(root.prop("a").set(increment)({ a: 1 })).toEqual({ a: increment });
    expect(root.modify(increment, (f) => f(1))).toBe(2);
  });

  test("a function is given the focus alone, and an update takes the source alone", () => {
    coldAndHot(() => expect(each.modify(["10", "10"], parseInt)).toEqual([10, 10]));
    expect([[1], [2]].map(each.modify(increment))).toEqual([[2], [3]]);
  });

  test("the writers work detached", () => {
    const { set, modify, remove } = root.prop("n");
    expect([set({ n: 1 }, 5), modify({ n: 1 }, increment), remove({ n: 1 })]).toEqual([{ n: 5 }, { n: 2 }, {}]);
  });

  test("transform", () => {
    expect(root.path("a.b").transform({ a: { b: "123" } }, Number)).toEqual({ a: { b: 123 } });
  });

  test("an optic can be used from inside its own update", () => {
    const deep = (x) => (Array.isArray(x) ? each.modify(x, deep) : x + 1);
    coldAndHot(() => expect(deep([1, [2, [3]], 4])).toEqual([2, [3, [4]], 5]));
  });

  test("a million elements", () => {
    const source = Array.from({ length: 1_000_000 }, (_, n) => ({ n }));
    const n = each.prop("n");
    for (let round = 0; round < 2; round++) {
      expect(n.toArray(n.modify(source, increment)).every((x, i) => x === i + 1)).toBe(true);
    }
    expect(each.when((row) => row.n % 2).remove(source)).toHaveLength(500_000);
  });
});

describe("effects", () => {
  test("Maybe and Either stop at the first failure", () => {
    const check = vi.fn((n) => (n > 0 ? Right(-n) : Left(n)));
    expect(each.traverse(eitherInstances(), [1, 0, -1], check)).toEqual(Left(0));
    expect(check).toHaveBeenCalledTimes(2);
    expect(each.traverse(eitherInstances(), check)(frozen({ a: 1 }))).toEqual(Right({ a: -1 }));
    expect(each.traverse(maybeInstances, [1], () => Nothing)).toBe(Nothing);
  });

  test("Validation gathers every error", () => {
    expect(each.traverse(validationApplicative(), [0, 1, -1], (n) => (n > 0 ? Right(n) : Left([n])))).toEqual(
      Left([0, -1]),
    );
  });

  test("an effect that changes nothing gives the source itself", async () => {
    const source = { a: [1] };
    expect(each.each().traverse(maybeInstances, source, Just).value).toBe(source);
    expect(await each.each().modifyAsync(source, async (n) => n)).toBe(source);
  });

  test("a user's own lazy applicative, over 100,000 elements", () => {
    const state = {
      of: (a) => (s) => [a, s],
      map: (fa, f) => state.map2(fa, state.of(), f),
      map2: (fa, fb, f) => (s) => {
        const [a, next] = fa(s);
        const [b, last] = fb(next);
        return [f(a, b), last];
      },
    };
    const number = each.traverse(state, Array(100_000).fill("x"), (x) => (n) => [x + n, n + 1]);
    for (const start of [0, 5]) {
      const [result, end] = number(start);
      expect(end).toBe(start + 100_000);
      expect(result.filter((x, i) => x === `x${start + i}`)).toHaveLength(100_000);
    }
  });

  test("modifyAsync keeps the order, over 100,000 elements", async () => {
    const source = Array.from({ length: 100_000 }, (_, n) => n);
    const slowFirst = (n) => (n ? n + 1 : new Promise((resolve) => setTimeout(resolve, 5, 1)));
    expect(await each.modifyAsync(slowFirst)(source)).toEqual(source.map(increment));
  });

  test("modifyAsync rejects with the first failure, and handles the others", async () => {
    const fail = (n) => {
      if (n === 2) throw new Error("at once");
      return new Promise((_, reject) => setTimeout(reject, 1, new Error("later")));
    };
    await expect(each.modifyAsync([1, 2, 3], fail)).rejects.toThrow("at once");
    // The runner fails on an unhandled rejection, which would come by now.
    await new Promise((resolve) => setTimeout(resolve, 20));
  });
});

describe("kinds", () => {
  const kinds = {
    Iso: iso(same, same),
    Lens: root.withDefault(0),
    Prism: root.nonNull(),
    Optional: root.when(() => true),
    Traversal: root
      .compose(
        iso(
          (x) => [x],
          ([x]) => x,
        ),
      )
      .each(),
    Getter: getter(same),
    Fold: folding((x) => [x]),
    Grate: grate((part) => part(same)),
    Setter: setter((x, f) => f(x)),
    Review: builder(same),
  };
  const traversals = ["Iso", "Lens", "Prism", "Optional", "Traversal"];
  const readers = [...traversals, "Getter", "Fold"];
  const writers = [...traversals, "Grate", "Setter"];
  const verbs = {
    get: [["Iso", "Lens", "Getter"], [1], 1],
    preview: [readers, [1], 1],
    has: [readers, [1], true],
    toArray: [readers, [1], [1]],
    review: [["Iso", "Prism", "Review"], [1], 1],
    set: [writers, [1, 2], 2],
    modify: [writers, [1, increment], 2],
    transform: [writers, [1, String], "1"],
    traverse: [traversals, [maybeInstances, 1, Just], Just(1)],
    modifyAsync: [traversals, [1, increment], expect.any(Promise)],
  };
  const pairs = Object.keys(kinds).flatMap((first) => Object.keys(kinds).map((second) => [first, second]));

  test.each(Object.keys(kinds))("%s has its own verbs, and names those it lacks", (kind) => {
    expect(kinds[kind].kind).toBe(kind);
    for (const [verb, [allowed, args, result]] of Object.entries(verbs)) {
      const use = () => kinds[kind][verb](...args);
      if (allowed.includes(kind)) expect(use()).toEqual(result);
      else {
        expect(use).toThrow(TypeError);
        expect(use).toThrow(`${verb} cannot be used with this ${kind}; it needs one of ${allowed.join(", ")}`);
      }
    }
  });

  test("a composition has the verbs that both parts have", () => {
    for (const [first, second] of pairs) {
      const common = Object.values(verbs).filter(([allowed]) => allowed.includes(first) && allowed.includes(second));
      const compose = () => kinds[first].compose(kinds[second]);
      if (!common.length) expect(compose).toThrow(`${second} cannot be used with this ${first}`);
      else expect(Object.values(verbs).filter(([allowed]) => allowed.includes(compose().kind))).toEqual(common);
    }
  });
});
