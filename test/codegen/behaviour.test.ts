import { derive, Just, maybeInstances, Nothing, parse, ParseError, t } from "bifocal";
import fc from "fast-check";
import { arbitrary } from "bifocal/laws";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { fullProject, project } from "./support.js";

let model, generic, tagged, packages, source;
beforeAll(async () => {
  const user = fullProject("typescript7");
  [model, generic, tagged, packages] = await Promise.all(
    ["model", "generic", "tagged", "packages"].map((name) => user.load(`${name}.derived.ts`)),
  );
  source = await user.load("model.ts");
});

describe("instances", () => {
  test("literals are ordered as declared, not as the checker lists them", () => {
    expect(["high", "low", "medium"].sort(model.compareLevel)).toEqual(["low", "medium", "high"]);
  });

  test("inherited fields come first", () => {
    expect(model.showTask({ priority: 1, done: true, level: "low", id: 7 })).toBe(
      '{ id: 7, level: "low", done: true, priority: 1 }',
    );
  });

  test("an alias may recur through an array", () => {
    expect(model.equalsBranch([["a"], []], [["a"], []])).toBe(true);
    expect(model.equalsBranch([["a"], []], [["a"], ""])).toBe(false);
  });

  test("a class is its public data", () => {
    expect(model.showPoint(new source.Point(1, 2))).toBe('{ tag: "", x: 1, y: 2 }');
    expect(model.Point.lenses.x.set(new source.Point(0, 4), 3).length).toBe(5);
  });

  test("a wrong value is an error that names the path", () => {
    expect(() => model.hashList({ head: 1, tail: { head: 2 } })).toThrow(/at \.tail\.tail/);
  });

  test("only what a tag names is derived", () => {
    expect(
      Object.keys(model)
        .filter((name) => name.endsWith("ApiUser"))
        .sort(),
    ).toEqual(["ApiUser", "compareApiUser", "equalsApiUser"]);
  });

  test("a list 1,000,000 long is answered, and a cycle is named", () => {
    const list = (last) =>
      Array.from({ length: 1e6 }).reduce((tail) => ({ head: 0, tail }), { head: last, tail: null });
    const [a, b] = [list(1), list(2)];
    expect([model.equalsList(a, b), model.compareList(a, b)]).toEqual([false, -1]);
    expect(model.hashList(a)).not.toBe(model.hashList(b));
    expect(model.showList(a).length).toBeGreaterThan(1e7);
    const loop: any = { head: 0 };
    loop.tail = loop;
    expect(() => model.hashList(loop)).toThrow(/cycl/);
  });

  test("what is redacted is never shown, and a newtype keeps its check", () => {
    const account = { email: "a@b.c", password: "hunter2", pin: 8642, seen: 1 };
    expect(tagged.showAccount(account)).toContain('Email("a@b.c")');
    expect(tagged.showAccount(account)).not.toMatch(/hunter2|8642/);
    expect(parse(tagged.Account, account).tag).toBe("Right");
    expect(parse(tagged.Account, { ...account, email: "nobody" }).tag).toBe("Left");
  });

  test("doc tags let a type hold what cannot be derived", () => {
    const link = (href) => ({ target: new URL(href), onClick: () => {} });
    expect(tagged.equalsLink(link("https://example.com"), link("https://example.com/"))).toBe(true);
    expect(tagged.equalsLink(link("https://example.com"), link("https://example.org"))).toBe(false);
    expect(tagged.showLink(link("https://example.com"))).toBe('{ target: new URL("https://example.com/") }');
  });

  test("estree's literals, which share a tag, are told apart", () => {
    const regex = (pattern) => ({ type: "Literal", value: null, regex: { pattern, flags: "" } });
    expect(packages.equalsNode(regex("a"), regex("a"))).toBe(true);
    expect(packages.equalsNode(regex("a"), regex("b"))).toBe(false);
    expect(packages.equalsNode(regex("a"), { type: "Literal", value: null })).toBe(false);
  });

  test("GeoJSON takes the functions of its geometry and its properties", () => {
    const equals = packages.equalsGeoJSON(packages.equalsGeometry, packages.equalsGeoJsonProperties);
    const point = (x) => ({ type: "Point", coordinates: [x, 0] });
    const map = (x, name) => ({
      type: "FeatureCollection",
      features: [{ type: "Feature", geometry: point(x), properties: { name } }],
    });
    expect([equals(map(1, ["a"]), map(1, ["a"])), equals(point(1), point(1))]).toEqual([true, true]);
    expect([equals(map(1, "a"), map(2, "a")), equals(map(1, "a"), map(1, "b")), equals(point(1), map(1, "a"))]).toEqual(
      [false, false, false],
    );
  });
});

describe("the parser", () => {
  test.each(["Expr", "Task", "Containers", "Loose"])("of %s agrees with parse, on right and wrong input", (name) => {
    const inputs = fc.oneof(arbitrary(model[name]), fc.anything());
    fc.assert(
      fc.property(inputs, (input) => void expect(model[`parse${name}`](input)).toEqual(parse(model[name], input))),
    );
  });

  test("gives way to one that the source exports, unless it is asked for", () => {
    const output = (tag) =>
      project({ "a.ts": `/** @derive ${tag} */ export type A = 1 | 2;\nexport const parseA = Number;` })
        .derive("a.ts")
        .read("a.derived.ts");
    expect(["", "Parse"].map((tag) => output(tag).includes("export function parseA("))).toEqual([false, true]);
  });
});

describe("the companion", () => {
  test("checks input when it is called, as its assert does", () => {
    expect([model.Level("low"), model.Level.assert("high")]).toEqual(["low", "high"]);
    expect(() => generic.Remote(t.string, t.number).assert({ tag: "Done" })).toThrow(ParseError);
  });

  test("keeps the constructors of cases called name, length and assert", () => {
    const { Reserved } = model;
    expect([Reserved.name("a"), Reserved.length, Reserved.assert({ holds: true })]).toEqual([
      { tag: "name", value: "a" },
      { tag: "length" },
      { tag: "assert", holds: true },
    ]);
    expect(() => Reserved({ tag: "other" })).toThrow(ParseError);
  });

  test("builds, matches and focuses as `data` does", () => {
    const { Expr } = model;
    const sum = Expr.Add({ left: Expr.Num(1), right: Expr.Hole });
    expect(sum).toEqual({ tag: "Add", left: { tag: "Num", value: 1 }, right: { tag: "Hole" } });
    expect(Object.isFrozen(Expr.Hole)).toBe(true);
    expect(Expr.tags).toEqual(["Num", "Add", "Hole"]);
    expect([Expr.is.Add(sum), Expr.is.Num(sum)]).toEqual([true, false]);
    expect(Expr.match(sum.left, { Num: ({ value }) => value, _: () => 0 })).toBe(1);
    expect(Expr.prisms.Add.prop("left").compose(Expr.prisms.Num).set(sum, 2).left).toEqual(Expr.Num(2));
    expect(() => Expr.match({ tag: "Mul" }, { _: () => 0 })).toThrow(/Mul/);
    expect(derive(Expr).show(sum)).toBe(model.showExpr(sum));
  });

  test("takes a tag that is an enum member, a boolean or a number", () => {
    const circle = model.Figure.circle({ label: "a", radius: 1 });
    expect(model.Figure.lenses.label.set(circle, "b")).toEqual({ kind: "circle", label: "b", radius: 1 });
    expect(Object.keys(model.Figure.lenses)).toEqual(["label"]);
    expect(model.Outcome.true("yes")).toEqual({ ok: true, value: "yes" });
    expect(model.Reply.tags).toEqual([404, 200]);
    expect(model.Reply.match({ status: 404 }, { 404: () => "gone", 200: () => "here" })).toBe("gone");
  });

  test("keeps odd tags as text, and its members before any constructor", () => {
    const { Odd } = model;
    expect(Odd.tags).toEqual(['say "hi"\n', "*/ `${x}`", "match", "__proto__"]);
    expect(Object.getPrototypeOf(Odd)).toBe(Function.prototype);
    expect(Odd["__proto__"]).toEqual({ "the kind": "__proto__" });
    expect(Odd.match(Odd.prisms.match.review(1), { match: ({ value }) => value, _: () => 0 })).toBe(1);
  });

  test("of a generic type has constructors, match, optics and a description", () => {
    const { Remote } = generic;
    expect(Remote.match(Remote.Done(1), { Loading: () => 0, Failed: () => -1, Done: ({ value }) => value })).toBe(1);
    expect(Remote.prisms.Done().preview(Remote.Done(1))).toBe(1);
    expect(derive(Remote(t.string, t.number)).show(Remote.Done(1))).toBe("Done(1)");
    expect(() => Remote(t.string)).toThrow("Argument 2 of Remote must be a description");
  });

  test("generates no code, however hot", () => {
    const compile = vi.spyOn(globalThis, "Function");
    const isHole = model.Expr.match({ Hole: () => true, _: () => false });
    const value = model.Expr.Num(1);
    for (let i = 0; i < 10_000; i++)
      for (const call of [isHole, model.hashExpr, model.showExpr, model.parseExpr]) call(value);
    expect(compile).not.toHaveBeenCalled();
    compile.mockRestore();
  });
});

describe("map, foldMap, traverse and bimap", () => {
  const array = { empty: [], concat: (x, y) => [...x, ...y] };

  test.each(["Tree", "Rose", "Bag"])("of %s are lawful, and visit the same values in the same order", (name) => {
    const [map, foldMap, traverse] = ["map", "foldMap", "traverse"].map((verb) => generic[verb + name]);
    const [f, g] = [(text) => `${text}!`, (text) => [text]];
    fc.assert(
      fc.property(arbitrary(generic[name](t.string)), (value) => {
        const before = structuredClone(value);
        expect(map(value, (a) => a)).toBe(value);
        expect(map(map(value, f), g)).toEqual(map(value, (a) => g(f(a))));
        expect(foldMap(array, map(value, f), g)).toEqual(foldMap(array, value, g).map(f));
        expect(traverse(maybeInstances, value, (a) => Just(f(a)))).toEqual(Just(map(value, f)));
        expect(structuredClone(value)).toEqual(before);
      }),
    );
  });

  test("reach every place of the parameter, and no other", () => {
    const bag = (a, b, c, d) => ({
      byName: new Map([["k", a]]),
      members: new Set([b]),
      table: { x: c, y: null },
      pair: [0, d],
      size: 9,
    });
    expect(generic.mapBag(bag(1, 2, 3, 4), String)).toEqual(bag("1", "2", "3", "4"));
    expect(generic.foldMapBag(array, bag(1, 2, 3, 4), (n) => [n])).toEqual([1, 2, 3, 4]);
    expect(generic.traverseBag(maybeInstances, bag(1, 2, 3, 4), (n) => (n < 4 ? Just(n) : Nothing))).toBe(Nothing);
    expect(generic.mapPage({ items: [{ id: "a" }] }, String)).toStrictEqual({ items: [{ id: "a" }] });
    expect(generic.mapIndex({ entries: { a: 1 } }, String)).toEqual({ entries: { a: "1" } });
    expect(generic.bimapIndex).toBeUndefined();
  });

  test("map changes the last parameter, and bimap both", () => {
    const { Remote, mapRemote, bimapRemote } = generic;
    const failed = Remote.Failed({ error: 1, retries: 2 });
    expect(mapRemote(failed, String)).toBe(failed);
    expect(bimapRemote(failed, String, Boolean)).toEqual(Remote.Failed({ error: "1", retries: 2 }));
    expect(bimapRemote(Remote.Done(1), String, Boolean)).toEqual(Remote.Done(true));
  });

  test("a parameter that is a whole member of a union is told from the others", () => {
    const point = { type: "Point", coordinates: [0, 0] };
    const feature = { type: "Feature", geometry: point, properties: 1 };
    const line = () => ({ type: "LineString", coordinates: [] });
    expect(packages.bimapGeoJSON(point, line, String)).toEqual(line());
    expect(packages.bimapGeoJSON(feature, line, String)).toEqual({
      type: "Feature",
      geometry: line(),
      properties: "1",
    });
  });

  test("take any depth, and refuse a cycle but not a shared value", () => {
    const { Tree, mapTree, foldMapTree } = generic;
    const sum = { empty: 0, concat: (x, y) => x + y };
    const deep = Array.from({ length: 1_000_000 }).reduce(
      (left) => Tree.Node({ left, item: 1, right: Tree.Leaf }),
      Tree.Leaf,
    );
    expect(
      foldMapTree(
        sum,
        mapTree(deep, (n) => n * 2),
        Number,
      ),
    ).toBe(2_000_000);
    const shared = Tree.Node({ left: Tree.Leaf, item: 1, right: Tree.Leaf });
    expect(foldMapTree(sum, Tree.Node({ left: shared, item: 1, right: shared }), Number)).toBe(3);
    shared.left = shared;
    expect(() => mapTree(shared, String)).toThrow("found a cycle");
  });
});
