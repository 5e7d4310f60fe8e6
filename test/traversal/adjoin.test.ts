import fc from "fast-check";
import * as B from "bifocal";
import { describe, expect, test } from "vitest";
import { growthOf } from "../support/steps.js";
import { expectUpdate, frozen } from "../support/optics.js";

const { adjoin, optic } = B;
const root = optic();
const every = root.each();

describe("removing through adjoin", () => {
  const index = fc.integer({ min: -4, max: 4 });
  const count = fc.nat(3);
  const elements = fc.oneof(
    index.map((i) => root.at(i)),
    count.map((n) => root.find((row) => row.n === n)),
    count.map((n) => every.when((row) => row.n >= n)),
    fc.tuple(index, index).map(([start, end]) => B.slice(start, end)),
    count.map((n) => B.taking(every, n)),
    count.map((n) => B.dropping(every, n)),
  );
  const branch = fc.oneof(
    elements,
    elements.map((rows) => rows.prop("label")),
    fc.tuple(elements, index).map(([rows, i]) => rows.prop("cells").at(i)),
  );
  const row = fc.record(
    { n: count, label: fc.constant("x"), cells: fc.array(count, { maxLength: 3 }) },
    { noNullPrototype: true },
  );

  /** `value` without what lies at the paths. */
  function without(value, paths) {
    if (typeof value !== "object") return value;
    const kept = Object.entries(value).flatMap(([key, part]) => {
      const here = paths.filter(([head]) => String(head) === key).map(([, ...rest]) => rest);
      return here.some((rest) => rest.length === 0) ? [] : [[key, without(part, here)]];
    });
    return Array.isArray(value) ? kept.map(([, part]) => part) : Object.fromEntries(kept);
  }

  test("takes out just the foci that were there before", () => {
    const branches = fc.array(branch, { minLength: 2, maxLength: 4 });
    const property = fc.property(branches, fc.array(row, { maxLength: 5 }), (optics, rows) => {
      const all = optics.map((rest) => root.prop("rows").compose(rest)).reduce((x, y) => adjoin(x, y));
      const source = frozen({ rows });
      const paths = B.pathsOf(all, source).map(({ path }) => path);
      expect(all.remove(source)).toEqual(without(source, paths));
    });
    fc.assert(property, { numRuns: 400 });
  });

  const firstTwo = (start) => adjoin(start.at(0), start.at(1));

  test.each([
    ["an array", firstTwo(root), ["a", "b", "c"], ["c"]],
    ["a Just", firstTwo(B.just()), B.Just([1, 2, 3]), B.Just([3])],
    ["JSON text", firstTwo(B.json()), "[1, 2, 3]", "[3]"],
    ["a Map's value", firstTwo(root.key(1)), new Map([[1, [1, 2, 3]]]), new Map([[1, [3]]])],
    [
      "the same field by two steps",
      adjoin(root.prop("a").at(0), root.key("a").nonNull().at(1)),
      { a: [1, 2, 3] },
      { a: [3] },
    ],
    ["slots", adjoin(root.prop(0), root.prop(1)), [1, 2, 3], [3]],
    ["a Set", adjoin(B.taking(every, 1), B.dropping(every, 2)), new Set([1, 2, 3]), new Set([2])],
    ["a record", adjoin(root.key("a"), B.dropping(every, 2)), { a: 1, b: 2, c: 3 }, { b: 2 }],
    ["text", adjoin(B.taking(B.chars(), 1), B.dropping(B.chars(), 2)), "abc", "b"],
    ["steps after it", firstTwo(root).when((n) => n < 3), [1, 2, 3], [3]],
    ["unrelated custom steps", adjoin(B.pick("a").prop("a"), root.prop("b")), { a: 1, b: 2, c: 3 }, { c: 3 }],
  ])("from %s", (_, target, source, expected) => expectUpdate(target.remove(), frozen(source), expected));

  test("is refused where two custom steps turn out to lead to one array", () => {
    const list = () =>
      B.lens(
        (s) => s.list,
        (_, list) => ({ list }),
      );
    const target = adjoin(list().at(0), list().at(1));
    expect(() => target.remove({ list: ["a", "b", "c"] })).toThrow("the parts must not depend on each other");
  });

  test("takes linear time, however wide or deep the value is", () => {
    const odds = adjoin(
      every.when((n) => n % 4 === 1),
      every.when((n) => n % 4 === 3),
    );
    const wide = (size) => {
      const numbers = Array.from({ length: size }, (_, n) => n);
      return () => odds.remove(numbers);
    };
    const nodes = B.lazy(() => adjoin(root, root.prop("next").nonNull().compose(nodes)));
    const deep = (size) => {
      let list = null;
      for (let i = 0; i < size; i++) list = { a: 1, b: 2, next: list };
      return () => adjoin(nodes.prop("a"), nodes.prop("b")).remove(list);
    };
    expect(growthOf(wide, 200)).toBeLessThan(11);
    expect(growthOf(deep, 100)).toBeLessThan(11);
  });
});

describe("a focus that is left as it is keeps its text", () => {
  const exact = '{"id": 12345678901234567890}';
  const texts = [exact, "1"];
  const values = every.compose(B.json());
  const bump = (x) => (x === 1 ? 2 : x);

  test.each([
    ["modifyAsync", () => values.modifyAsync(texts, async (x) => bump(x))],
    ["modifyAsyncWith", () => B.modifyAsyncWith(values, texts, bump, { concurrency: 1 })],
    ["traverse", () => values.traverse(B.maybeInstances, texts, (x) => B.Just(bump(x))).value],
    ["validate", () => B.validate(values, texts, (x) => B.Right(bump(x))).value],
    ["modifyWithPath", () => B.modifyWithPath(values, texts, bump)],
    ["taking", () => B.taking(values, 2).modify(texts, bump)],
    ["adjoin", () => adjoin(root.at(0).compose(B.json()), root.at(1).compose(B.json())).modify(texts, bump)],
    ["lazy", () => B.lazy(() => B.dropping(values, 0)).modify(texts, bump)],
    ["orElse", () => B.orElse(values, values).modify(texts, bump)],
    ["partsOf", () => B.partsOf(values).modify(texts, (all) => all.map(bump))],
  ])("%s", async (_, write) => expect(await write()).toEqual([exact, "2"]));
});
