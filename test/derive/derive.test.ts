import { afterEach, expect, test, vi } from "vitest";
import { configure, data, derive, HashMap, newtype, t } from "bifocal";
import { checkHash, checkOrd } from "bifocal/laws";
import { hotAfter } from "../../src/derive/derive.js";
import { mode } from "../support/mode.js";

afterEach(() => void vi.unstubAllGlobals());

const Tree = () => data("Tree", (self) => ({ Leaf: { value: t.number }, Node: { children: t.array(self) } }));
const leaf = { tag: "Leaf", value: 1 };
const warm = (use) => Array.from({ length: 2 * hotAfter }, use);

function countCompilations() {
  const counter = { count: 0 };
  vi.stubGlobal(
    "Function",
    new Proxy(Function, { construct: (target, args) => (counter.count++, new target(...args)) }),
  );
  return counter;
}

test.runIf(mode !== "forbidden")("only an instance that is hot is compiled, once, and only where that is on", () => {
  const compilations = countCompilations();
  const description = Tree();
  const { equals, hash, show } = derive(description);
  expect([equals(leaf, leaf), show(leaf), compilations.count]).toEqual([true, "Leaf(1)", 0]);
  expect(new Set([...warm(() => hash(leaf)), ...warm(() => derive(description).hash(leaf))]).size).toBe(1);
  expect(compilations.count).toBe(mode === "compiled" ? 1 : 0);
});

test("turning compilation off after deriving still prevents it", () => {
  const { hash } = derive(Tree());
  const compilations = countCompilations();
  configure({ compile: false });
  warm(() => hash(leaf));
  expect(compilations.count).toBe(0);
});

test("the functions work detached, and take no notice of further arguments", () => {
  const { hash, show } = derive(Tree());
  const leaves = Array(1000).fill(leaf);
  expect([new Set(leaves.map(hash)).size, new Set(leaves.map(show)).size]).toEqual([1, 1]);
});

test("derived instances pass the law checks", () => {
  const Shop = data("Shop", (self) => ({
    Shut: {},
    Open: {
      stock: t.map(t.tuple(t.boolean, t.string), t.set(t.optional(t.number))),
      since: t.date,
      branches: t.record(self),
    },
  }));
  expect(() => checkOrd(derive(Shop), Shop, { numRuns: 30 })).not.toThrow();
  expect(() => checkHash(derive(Shop), Shop, { numRuns: 30 })).not.toThrow();
});

test("a value that does not fit is an error with its place, cold and hot alike", () => {
  const { hash } = derive(Tree());
  for (let round = 0; round < 2; round++) {
    expect(() => hash({ tag: "Node", children: [leaf, null] })).toThrow(
      "Cannot hash a value of type Tree: expected Tree at .children[1], but found null",
    );
    expect(() => hash({ tag: "Node" })).toThrow("expected an array at .children, but found undefined");
    expect(() => hash({ tag: "Twig" })).toThrow('expected Tree, whose tag is "Leaf" or "Node", but found another tag');
    warm(() => hash(leaf));
  }
});

test("an error from a hand-written instance comes through, and that instance is not run again", () => {
  const show = vi.fn((x) => x.toFixed());
  const derived = derive(t.array(t.custom(t.number, { show })));
  warm(() => derived.show([1]));
  show.mockClear();
  expect(() => derived.show([null])).toThrow("toFixed");
  expect(show).toHaveBeenCalledOnce();
});

test("with an own equals alone, hashing stays lawful and compare says what is missing", () => {
  const Name = t.custom(t.string, { equals: (x, y) => x.toLowerCase() === y.toLowerCase() });
  const derived = derive(t.struct({ names: t.set(Name) }));
  const [lower, upper] = [{ names: new Set(["a", "b"]) }, { names: new Set(["B", "A"]) }];
  expect(new HashMap(derived, [[lower, 1]]).get(upper)).toBe(1);
  warm(() =>
    expect(() => derived.compare(lower, lower)).toThrow(
      "Cannot derive compare for { names } at .names[…]: it has its own equals but no compare",
    ),
  );
});

test("a union that cannot be told apart is refused, unless it has instances of its own", () => {
  const Contact = t.union(newtype("Email", t.string), newtype("Password", t.string, { redact: true }));
  expect(() => derive(t.struct({ to: Contact })).show({ to: "secret" })).toThrow(
    "at .to: the union's members 0 (Email) and 1 (Password) cannot be told apart: both are a string at run time",
  );
  expect(derive(t.custom(Contact, { show: () => "…" })).show("secret")).toBe("…");
});

test("what is no description, or describes nothing, is refused", () => {
  expect(() => derive({ x: t.number })).toThrow("The argument of derive");
  const endless = t.lazy(() => endless);
  expect(() => derive(endless).hash(1)).toThrow("leads back to itself");
});

test("a type can be derived before what its lazy part names is declared", () => {
  const { show } = derive(t.array(t.lazy(() => Later)));
  const Later = t.boolean;
  expect(show([true])).toBe("[true]");
});
