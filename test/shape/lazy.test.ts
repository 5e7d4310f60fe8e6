import { data, derive, descendants, parse, t } from "bifocal";
import { expect, test } from "vitest";
import { holdsRedacted, isEndless, reachable } from "../../src/shape/graph.js";
import { expectation } from "../../src/shape/wording.js";
import { nest } from "../adt/types.js";

const Tree = (item) => data("Tree", { Node: { item, kids: t.array(t.lazy(() => Tree(item))) } });
const Fork = () => t.struct({ left: t.optional(t.lazy(Fork)), right: t.optional(t.lazy(Fork)) });

test.each([Tree(t.number), Fork()])("a type that applies itself is endless, and the error points to self", (type) => {
  expect(isEndless(type["~shape"])).toBe(true);
  expect(() => reachable([type["~shape"]])).toThrow("as self does");
});

test("values of such a type can be deeper than the point at which it counts as endless", () => {
  const Forks = Fork();
  const value = nest(1500, {}, (left) => ({ left }));
  expect(parse(Forks, value).tag).toBe("Right");
  expect(descendants(Forks).toArray(value)).toHaveLength(1501);
});

test("a long chain of types that exist already is not endless", () => {
  const links = Array.from({ length: 3000 }, (_, i) =>
    t.struct({ next: t.lazy(() => links[i + 1] ?? t.redact(t.string)) }),
  );
  expect([isEndless(links[0]["~shape"]), holdsRedacted(links[0]["~shape"])]).toEqual([false, true]);
});

test("a lazy type that makes another that refers back is not endless", () => {
  const Outer = t.lazy(() => t.struct({ next: t.optional(t.lazy(() => Outer)) }));
  expect([isEndless(Outer["~shape"]), holdsRedacted(Outer["~shape"])]).toEqual([false, false]);
});

test.each([(self) => self, t.nullable, t.ignore, (self) => t.union(t.number, self)])(
  "a type that unfolds without ever coming to an object is refused (%#)",
  (wrap) => {
    const make = () => wrap(t.lazy(make));
    expect(() => expectation(make()["~shape"])).toThrow("unfolds without end");
  },
);

test("such a type is parsed however often it is used, and its instances are refused at once", () => {
  const Numbers = Tree(t.number);
  const tree = (item) => Numbers.Node({ item: 0, kids: [Numbers.Node({ item, kids: [] })] });
  for (let item = 0; item < 1000; item++) expect(Numbers.parse(tree(item)).tag).toBe("Right");
  expect(() => derive(Numbers).equals(tree(1), tree(1))).toThrow("as self does");
});
