import {
  cata,
  children,
  data,
  derive,
  descendants,
  everywhere,
  HashMap,
  HashSet,
  newtype,
  t,
  transform,
} from "bifocal";
import { Decimal } from "decimal.js";
import { enableMapSet, produce } from "immer";
import { observable } from "mobx";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { reactive } from "vue";
import { describe as fromShape } from "../../../src/adt/describe/describe.js";
import { growthOf } from "../../support/steps.js";
import { Expr, nest } from "../types.js";

const Positive = newtype("Positive", t.number, { check: (n) => n > 0 });
const double = (n) => n * 2;
const numbers = (whole) => everywhere(whole, t.number);

describe("in a union, a value belongs to the first member whose check it passes", () => {
  it.each([
    ["the base", t.union(Positive, t.number), [-1, 2]],
    ["another newtype", t.union(Positive, newtype("Other", t.number)), [-1, 2]],
    ["a literal", t.union(Positive, t.literal(-1)), [-1, 2]],
    ["unknown", t.union(Positive, t.unknown), [-1, 2]],
    ["a union further in", t.union(t.string, t.nullable(t.union(Positive, t.number))), [-1, null, 2]],
    ["a struct that looks alike", t.union(t.struct({ n: Positive }), t.struct({ n: t.number })), [{ n: -1 }, { n: 2 }]],
    ["an array that looks alike", t.union(t.array(Positive), t.array(t.number)), [[1, -1], [2]]],
    ["unknown, inside a struct", t.union(t.struct({ n: Positive }), t.unknown), [{ n: -1 }, { n: 2 }]],
  ])("beside %s", (_, union, values) => {
    expect(everywhere(t.array(union), Positive).toArray(values)).toEqual([2]);
  });

  it("and the rest belong to the base", () => {
    expect(numbers(t.array(t.union(Positive, t.number))).modify([-1, 2], double)).toEqual([-2, 2]);
  });

  it("as it stands, without normalizing", () => {
    const Lower = newtype("Lower", t.string, { normalize: (text) => text.toLowerCase() });
    expect(everywhere(t.array(t.union(Lower, t.string)), Lower).toArray(["A", "b"])).toEqual(["b"]);
  });
});

describe("collections that are not this realm's own", () => {
  const Store = t.struct({ map: t.map(t.string, t.number), set: t.set(t.number), list: t.array(t.number) });
  const source = "({ map: new Map([['a', 1]]), set: new Set([2]), list: [3] })";
  const local = () => ({ map: new Map([["a", 1]]), set: new Set([2]), list: [3] });

  function check(store) {
    const { map, set, list } = numbers(Store).modify(store, double);
    expect([[...map], [...set], [...list]]).toEqual([[["a", 2]], [4], [6]]);
    expect(numbers(Store).toArray(store)).toEqual([1, 2, 3]);
    expect(numbers(Store).modify(store, (n) => n)).toBe(store);
  }

  it("from another realm", () => check(runInNewContext(source)));
  it("under MobX", () => check(observable(local())));
  it("under Vue", () => check(reactive(local())));
  it("in an Immer draft", () => {
    enableMapSet();
    const store = local();
    expect(produce(store, check)).toBe(store);
  });

  it("a HashSet or HashMap stays one, unless cata fills it with results", () => {
    const Tree = data("Tree", (self) => ({
      Leaf: { value: t.number },
      Bag: { value: t.set(self) },
      Keyed: { value: t.map(self, t.number) },
    }));
    const hash = derive(Tree);
    const tree = Tree.Bag(new HashSet(hash, [Tree.Leaf(1), Tree.Keyed(new HashMap(hash, [[Tree.Leaf(2), 0]]))]));
    expect(numbers(Tree).modify(tree, double).value.has(Tree.Leaf(2))).toBe(true);
    const sum = (node) => (node.tag === "Leaf" ? node.value : [...node.value.keys()].reduce((x, y) => x + y));
    expect(cata(Tree, tree, sum)).toBe(3);
  });
});

describe("class instances", () => {
  const Sized = t.array(t.struct({ size: t.number }));

  it("run their setters on the copy", () => {
    class Capped {
      inner = 1;
      get size() {
        return this.inner;
      }
      set size(size) {
        this.inner = Math.min(size, 5);
      }
    }
    const before = [new Capped()];
    expect([numbers(Sized).set(before, 9)[0].size, before[0].size]).toEqual([5, 1]);
  });

  it("are read but not copied if they have hidden state", () => {
    class Sealed {
      #id = 0;
      size = 1;
      id() {
        return this.#id;
      }
    }
    expect(numbers(Sized).toArray([new Sealed()])).toEqual([1]);
    expect(() => numbers(Sized).set([{ size: 0 }, new Sealed()], 2)).toThrow(
      "everywhere at [1]: cannot copy this Sealed",
    );
  });

  it("are found by their class, and not entered", () => {
    const money = () => t.instance(Decimal, { as: t.string, to: String, from: (text) => new Decimal(text) });
    const Order = t.struct({ id: t.string, total: money(), error: t.instance(Error), link: t.url });
    const order = { id: "a", total: new Decimal(1), error: new Error(), link: new URL("https://example.com") };
    expect(everywhere(Order, money()).toArray(order)).toEqual([order.total]);
    expect(everywhere(Order, t.string).toArray(order)).toEqual(["a"]);
    expect(everywhere(Order, t.url).toArray(order)).toEqual([order.link]);
  });
});

it("keeps a declared field that is not enumerable", () => {
  const Node = t.struct({ size: t.number, names: t.array(t.string) });
  const node = Object.defineProperty({ size: 1 }, "names", { get: () => ["a"] });
  const copy = numbers(Node).set(node, 2);
  expect([Object.entries(copy), copy.names]).toEqual([[["size", 2]], ["a"]]);
});

it("passes over a hole, and keeps it", () => {
  const sparse = Object.assign(Array(3), { 0: 1, 2: 3 });
  expect(numbers(t.array(t.number)).modify(sparse, double)).toStrictEqual(Object.assign(Array(3), { 0: 2, 2: 6 }));
  const call = Expr.Call({ name: "f", args: Object.assign(Array(2), { 1: Expr.Hole }) });
  expect(children(Expr).toArray(call)).toEqual([Expr.Hole]);
  const slot = t.optional(t.number);
  expect(everywhere(t.array(slot), slot).set(sparse, 0)).toEqual([0, 0, 0]);
});

it("looks through a default, and at the keys of a record if they have a type of their own", () => {
  const Id = newtype("Id", t.string);
  const Book = t.struct({
    size: t.withDefault(t.number, 1),
    byId: t.record(Id, t.number),
    any: t.record(t.string, Id),
  });
  const book = { size: 2, byId: { b: 3, a: 4 }, any: { key: "c" } };
  expect(numbers(Book).toArray(book)).toEqual([2, 3, 4]);
  expect(everywhere(Book, t.string).toArray(book)).toEqual([]);
  expect(JSON.stringify(everywhere(Book, Id).modify(book, (id) => id.toUpperCase()))).toBe(
    '{"size":2,"byId":{"B":3,"A":4},"any":{"key":"C"}}',
  );
});

it("does not follow a reference", () => {
  const fields = [
    { name: "parent", shape: { kind: "reference" } },
    { name: "kids", shape: { kind: "array", element: { kind: "lazy", get: () => Node["~shape"] } } },
  ];
  const Node = fromShape({ kind: "struct", fields });
  const root = { parent: null, kids: [] };
  root.kids.push({ parent: root, kids: [] });
  expect(descendants(Node).toArray(root)).toHaveLength(2);
});

it("names the place of a misfit, but no key that is data", () => {
  const bad = Expr.Add({ left: Expr.Call({ name: "f", args: [null, Expr.Hole] }), right: Expr.Hole });
  expect(() => descendants(Expr).toArray(bad)).toThrow("expected Expr, found null at .left.args[0]");
  expect(() => transform(Expr, bad, (node) => node)).toThrow("expected Expr, found null at .left.args[0]");
  expect(() => numbers(t.redact(t.record(Expr))).toArray({ secret: 1 })).toThrow(/found a number at \[…\]$/);
});

it.each([
  ["quotes it", (keys) => keys[0].length < 5 || `bad ${keys[0]}`],
  ["throws on it", (keys) => keys[0].length < 5 || BigInt(keys[0])],
  ["puts it in a path", (keys) => keys[0].length < 5 || { path: [keys[0]], message: "is long" }],
])("keeps a secret out of the error of a check that %s", (_, check) => {
  const Keys = newtype("Keys", t.array(t.string), { check });
  const write = () => everywhere(t.redact(t.struct({ keys: Keys })), t.string).set({ keys: ["a"] }, "hunter2");
  expect(write).toThrow("Not a valid Keys");
  expect(write).not.toThrow("hunter2");
});

it("refuses to write a node into a field whose type does not allow it", () => {
  const Name = t.struct({ type: t.literal("Name") });
  const Text = t.struct({ type: t.literal("Text") });
  const Call = t.struct({ type: t.literal("Call"), callee: Name, label: t.union(Name, Text), arg: t.lazy(() => Node) });
  const Node = t.union(Name, Text, Call);
  const [name, other, text] = [{ type: "Name" }, { type: "Name" }, { type: "Text" }];
  const call = { type: "Call", callee: name, label: other, arg: other };
  const quote = (found) => (node) => (node === found ? text : node);
  expect(transform(Node, call, quote(other))).toEqual({ ...call, label: text, arg: text });
  expect(() => transform(Node, call, quote(name))).toThrow("transform cannot write this node at .callee");
  expect(() => children(Node).set(call, text)).toThrow("children cannot write this node at .callee");
  expect(cata(Node, call, (node) => node.callee ?? node.type)).toBe("Name");
});

it("tells apart long types that differ only at their ends", () => {
  const chain = (end) => nest(300, end, (next) => t.struct({ next }));
  const Pair = t.tuple(chain(t.number), chain(t.string));
  const pair = [1, "a"].map((end) => nest(300, end, (next) => ({ next })));
  expect(everywhere(Pair, chain(t.number)).toArray(pair)).toHaveLength(1);
});

it("takes time in proportion to a generated union's cases", () => {
  function prepare(size) {
    const optional = { kind: "optional", inner: { kind: "lazy", get: () => most } };
    const variants = Array.from({ length: size }, (_, tag) => ({ tag, fields: [{ name: "next", shape: optional }] }));
    const node = { kind: "data", name: "Node", discriminant: "type", variants };
    const most = { ...node, name: "Most", variants: variants.slice(1) };
    return () => expect(descendants(fromShape(node)).toArray({ type: 0, next: { type: 1 } })).toHaveLength(2);
  }
  expect(growthOf(prepare, 50)).toBeLessThan(12);
});
