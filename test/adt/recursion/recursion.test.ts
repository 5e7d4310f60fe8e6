import { cata, children, data, descendants, everywhere, newtype, rewrite, t, transform } from "bifocal";
import { arbitrary, checkTraversal } from "bifocal/laws";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { describe as fromShape } from "../../../src/adt/describe/describe.js";
import { checkDepth } from "./depth.js";
import { Everything, Expr, Forest, Json, List, nest, Password, Range, Tree } from "../types.js";

const { Num, Hole } = Expr;
const add = (left, right) => Expr.Add({ left, right });

const childrenByHand = Expr.match({
  Add: ({ left, right }) => [left, right],
  Call: ({ args, fallback }) => (fallback ? [...args, fallback] : args),
  _: () => [],
});
const before = (e) => [e, ...childrenByHand(e).flatMap(before)];
const after = (e) => [...childrenByHand(e).flatMap(after), e];

it("agrees with recursion by hand", () => {
  fc.assert(
    fc.property(arbitrary(Expr), (e) => {
      expect(children(Expr).toArray(e)).toEqual(childrenByHand(e));
      expect(descendants(Expr).toArray(e)).toEqual(before(e));
      const seen = [];
      expect(transform(Expr, e, (node) => (seen.push(node), node))).toBe(e);
      expect(seen).toEqual(after(e));
      expect(cata(Expr, e, (node) => childrenByHand(node).reduce((x, y) => x + y, 1))).toBe(seen.length);
    }),
  );
});

it("gives lawful traversals", () => {
  checkTraversal(children(Expr), { source: Expr, focus: Expr }, { numRuns: 30 });
  checkTraversal(children(Json), { source: Json, focus: Json }, { numRuns: 30 });
  checkTraversal(everywhere(Everything, t.boolean), { source: Everything, focus: t.boolean }, { numRuns: 20 });
});

it("goes through another type to reach its own", () => {
  const leaf = Tree.Node({ label: 2, forest: Forest.Empty });
  const tree = Tree.Node({ label: 1, forest: Forest.Trees({ first: leaf, rest: Forest.Empty }) });
  expect(children(Tree).toArray(tree)).toEqual([leaf]);
  expect(descendants(Json).toArray({ a: [1, null] })).toEqual([{ a: [1, null] }, [1, null], 1, null]);
});

it("reads descendants no further than asked", () => {
  expect(
    descendants(Expr)
      .compose(Expr.prisms.Num)
      .preview(add(Num(1), "never entered")),
  ).toBe(1);
});

describe("everywhere", () => {
  it("tells types apart by their descriptions, not their values", () => {
    const Type = t.struct({ a: t.string, b: Password, c: t.literal("x"), d: t.set(t.ignore(t.string)), e: t.unknown });
    const value = { a: "a", b: "abcdef", c: "x", d: new Set(["d"]), e: "e" };
    expect(everywhere(Type, t.string).toArray(value)).toEqual(["a", "d"]);
    expect(everywhere(Type, Password).toArray(value)).toEqual(["abcdef"]);
    expect(everywhere(t.array(data("Other", { Hole: {} })), Expr).toArray([Hole])).toEqual([]);
  });

  it("knows a generic type that is applied afresh", () => {
    const Type = t.tuple(List(t.number), List(t.string));
    const lists = [List(t.number).Cons({ head: 1, tail: { tag: "Nil" } }), { tag: "Nil" }];
    expect(everywhere(Type, List(t.number)).toArray(lists)).toEqual([lists[0]]);
    const Stream = (a) => t.struct({ head: a, tail: t.optional(t.lazy(() => Stream(a))) });
    expect(
      descendants(Stream(t.number))
        .prop("head")
        .toArray({ head: 1, tail: { head: 2 } }),
    ).toEqual([1, 2]);
  });

  it("finds the cases of a generated union in fields of narrower types", () => {
    const lazy = (get) => ({ kind: "lazy", get });
    const name = { tag: "Name", fields: [{ name: "text", shape: { kind: "string" } }] };
    const not = { tag: "Not", fields: [{ name: "of", shape: lazy(() => expression) }] };
    const id = {
      kind: "struct",
      fields: [...name.fields, { name: "type", shape: { kind: "literal", values: ["Name"] } }],
    };
    const expression = { kind: "data", name: "Expression", discriminant: "type", variants: [name, not] };
    const define = {
      tag: "Let",
      fields: [
        { name: "id", shape: id },
        { name: "init", shape: expression },
      ],
    };
    const Node = fromShape({ ...expression, name: "Node", variants: [define, not, name] });
    const x = { type: "Name", text: "x" };
    const program = { type: "Let", id: x, init: { type: "Not", of: x } };
    expect(descendants(Node).prop("type").toArray(program)).toEqual(["Let", "Name", "Not", "Name"]);
  });

  it("keeps what it copies what it was, and shares the rest", () => {
    class Box {
      size = 1;
      extra = "kept";
    }
    class Prices extends Map {}
    const Type = t.struct({
      box: t.struct({ size: t.number }),
      prices: t.map(t.string, t.number),
      odd: t.record(t.number),
      names: t.array(t.string),
    });
    const odd = Object.assign(Object.create(null), JSON.parse('{"__proto__":3}'));
    const value = Object.freeze({
      box: new Box(),
      prices: new Prices([
        ["b", 1],
        ["a", 2],
      ]),
      odd,
      names: ["x"],
    });
    const next = everywhere(Type, t.number).modify(value, (n) => n * 10);
    expect(next.box).toStrictEqual(Object.assign(new Box(), { size: 10 }));
    expect(next.prices).toBeInstanceOf(Prices);
    expect([...next.prices]).toEqual([
      ["b", 10],
      ["a", 20],
    ]);
    expect([Object.getPrototypeOf(next.odd), Object.entries(next.odd)]).toEqual([null, [["__proto__", 30]]]);
    expect(next.names).toBe(value.names);
    expect(value.box.size).toBe(1);
    expect(everywhere(Type, t.number).modify(value, (n) => n)).toBe(value);
  });

  it("never breaks the check of a newtype that it passes through", () => {
    const numbers = everywhere(t.array(Range), t.number);
    const ranges = [Range.make({ low: 1, high: 2 })];
    expect(numbers.modify(ranges, (n) => n + 1)).toEqual([{ low: 2, high: 3 }]);
    expect(() => numbers.modify(ranges, (n) => -n)).toThrow("Not a valid Range: is backwards");
  });
});

it("checks a newtype on the way up in transform, but not in cata", () => {
  const Node = data("Node", (self) => ({
    Leaf: { value: t.number },
    Pair: { value: newtype("Leaves", t.array(self), { check: (all) => all.every(({ tag }) => tag === "Leaf") }) },
  }));
  const pair = Node.Pair([Node.Leaf(1), Node.Leaf(2)]);
  expect(() => transform(Node, pair, () => pair)).toThrow("Not a valid Leaves");
  expect(cata(Node, pair, ({ tag, value }) => (tag === "Leaf" ? value : value[0] + value[1]))).toBe(3);
});

describe("rewrite", () => {
  const rotate = (e) =>
    e.tag === "Add" && e.left.tag === "Add" ? add(e.left.left, add(e.left.right, e.right)) : undefined;

  it("leaves nothing for its rule to do, and loses no leaf", () => {
    const leaves = (e) => before(e).filter(({ tag }) => tag === "Num" || tag === "Hole");
    fc.assert(
      fc.property(arbitrary(Expr), (e) => {
        const result = rewrite(Expr, e, rotate);
        expect(before(result).filter(rotate)).toEqual([]);
        expect(leaves(result)).toEqual(leaves(e));
        expect(rewrite(Expr, result, rotate)).toBe(result);
      }),
    );
  });

  it("does not walk again what is done", () => {
    let calls = 0;
    const swap = (e) => (calls++, e.tag === "Add" && e.right === Hole ? add(e.left, Num(0)) : e);
    rewrite(
      Expr,
      nest(1000, Num(1), (inner) => add(inner, Hole)),
      swap,
    );
    expect(calls).toBeLessThan(4000);
  });

  it("takes a long run of rewrites at one node", () => {
    expect(rewrite(Expr, Num(1e5), ({ value }) => (value > 0 ? Num(value - 1) : undefined))).toEqual(Num(0));
  });

  it("stops a rule that never ends", () => {
    for (const rule of [() => Num(1), (e) => add(e, e)]) {
      expect(() => rewrite(Expr, Hole, rule, { limit: 100 })).toThrow(
        "rewrite of Expr reached no fixed point in 100 steps",
      );
    }
  });
});

const schemes = {
  descendants: (e) => descendants(Expr).toArray(e),
  everywhere: (e) => everywhere(Expr, t.number).toArray(e),
  transform: (e) => transform(Expr, e, (node) => node),
  rewrite: (e) => rewrite(Expr, e, () => undefined),
  cata: (e) => cata(Expr, e, () => 0),
};

it.each(Object.entries(schemes))("%s names a cycle or a misfit, and takes a shared value", (name, run) => {
  const loop = add(Hole, Hole);
  expect(() => run(add(loop, add(loop, loop)))).not.toThrow();
  loop.right = nest(5, loop, (inner) => add(Hole, inner));
  expect(() => run(nest(9, loop, (inner) => add(inner, Hole)))).toThrow(`${name} found a cycle: Expr holds itself`);
  expect(() => run(add(Hole, null))).toThrow(`${name} expected Expr, found null`);
  expect(() => run({ tag: "Sub" })).toThrow("found an object with an unknown tag");
});

it("works deeper than the call stack goes", () => checkDepth(20_000));
