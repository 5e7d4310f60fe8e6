// How an optic looks from outside: to a console, to a test runner, to Vue, and to a second copy of the package.
import assert from "node:assert";
import { inspect } from "node:util";
import * as B from "bifocal";
import { describe, expect, test, vi } from "vitest";
import { reactive } from "vue";
import { coldAndHot, expectUpdate, increment } from "../../support/optics.js";

const { optic } = B;

test("console.log shows the kind and the path", () => {
  expect(inspect(optic().prop("a").each())).toBe("Traversal<a.each()>");
  expect(inspect({ title: optic().at(2).compose(B.just()) })).toBe("{ title: Optional<at(2).just()> }");
  expect(inspect(optic())).toBe("Iso<(root)>");
});

describe("deep equality", () => {
  const isOdd = (n) => n % 2;
  const custom = [
    B.lens(
      (s) => s,
      (_, a) => a,
    ),
    B.lens(
      (s) => s,
      (s) => s,
    ),
  ];
  const makers = [
    () => optic(),
    () => optic().prop("a"),
    () => optic().prop("b"),
    () => optic().prop(0),
    () => optic().prop("a").prop("b"),
    () => optic().prop("b").prop("a"),
    () => optic().prop("a").at(0),
    () => optic().at(0).prop("a"),
    () => optic().at(0),
    () => optic().at(1),
    () => optic().key("a"),
    () => optic().entry("a"),
    () => optic().each(),
    () => optic().variant("A"),
    () => optic().variant("type", "A"),
    () => optic().when(isOdd),
    () => optic().when(Boolean),
    () => optic().find(isOdd),
    () => optic().withDefault({ n: 1 }),
    () => optic().withDefault({ n: 2 }),
    B.just,
    B.right,
    B.append,
    B.prepend,
    () => B.insertAt(0),
    () => optic().compose(custom[0]),
    () => optic().compose(custom[1]),
  ];

  test.each([
    ["Vitest's toEqual", (x, y) => expect(x).toEqual(y)],
    ["Vitest's toStrictEqual", (x, y) => expect(x).toStrictEqual(y)],
    ["Node's deepStrictEqual", assert.deepStrictEqual],
  ])("%s finds optics equal only if they have the same steps", (_, assertEqual) => {
    makers.forEach((make, i) => {
      assertEqual(make(), make());
      for (const other of makers.slice(0, i)) expect(() => assertEqual(make(), other())).toThrow();
    });
  });

  test("use and composition make no difference", () => {
    const used = optic().prop("a").compose(optic().prop("b"));
    coldAndHot(() => used.get({ a: {} }));
    expect(used).toStrictEqual(optic().path("a.b"));
    assert.deepStrictEqual(used, optic().path("a.b"));
  });
});

test("an optic kept in reactive Vue state still works", () => {
  const state = reactive({ selected: optic().prop("a") });
  expectUpdate((source) => state.selected.at(0).set(source, 2), { a: [1] }, { a: [2] });
});

describe("an optic from a second copy of the package", async () => {
  vi.resetModules();
  const other = await import("../../../src/index.js");
  other.configure({ compile: process.env.BIFOCAL_MODE !== "uncompiled" });
  const theirs = other.optic().prop("xs").each().compose(other.just()).key("k").find(Boolean);
  const ours = optic().prop("in").compose(theirs);
  const source = (...found) => ({ in: { xs: [B.Nothing, B.Just({ k: [0, ...found] })] } });

  test("composes, either way round, cold and hot", () => {
    expect(other.optic).not.toBe(optic);
    expectUpdate(ours.modify(increment), source(1), source(2));
    expectUpdate(ours.remove(), source(1), source());
    expectUpdate((whole) => other.optic().compose(ours).set(whole, 5), source(1), source(5));
    expect(String(ours)).toBe('in.xs.each().just().key("k").find(...)');
  });

  test("is taken by the functions and combinators", () => {
    expect(B.pathsOf(ours, source(1))).toEqual([{ path: ["in", "xs", 1, "k", 1], value: 1 }]);
    expect(B.sumOf(theirs, source(3).in)).toBe(3);
    expect(B.explain(theirs, source().in).reason).toBe("no element passes the test");
    expect(B.adjoin(other.optic().at(0), optic().at(1)).remove(["a", "b", "c"])).toEqual(["c"]);
  });
});
