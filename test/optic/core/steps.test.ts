import { optic } from "bifocal";
import { describe, expect, test } from "vitest";
import { coldAndHot, expectUnchanged, expectUpdate, frozen, increment } from "../../support/optics.js";

const root = optic();
const even = (n) => n % 2 === 0;

describe("steps", () => {
  test("path is a run of props", () => {
    expectUpdate(root.path("a.0.c").modify(increment), frozen({ a: [{ c: 1 }] }), { a: [{ c: 2 }] });
  });

  test("at", () => {
    expectUpdate(root.at(-1).set(9), frozen([1, 2]), [1, 9]);
    for (const index of [2, 5, -3]) expectUnchanged(root.at(index).set(9), [1, 2]);
    expect(root.at(0).has([undefined])).toBe(true);
  });

  test("key never inserts", () => {
    expectUpdate(root.key("a").set(2), frozen({ a: undefined }), { a: 2 });
    expectUnchanged(root.key("b").set(2), { a: 1 });
    expectUnchanged(root.key("size").set(2), new Map());
    expect(root.key(1).toArray(new Map([[1, undefined]]))).toEqual([undefined]);
  });

  test("entry inserts and deletes", () => {
    expectUpdate(root.entry("b").set(2), frozen({ a: 1 }), { a: 1, b: 2 });
    expectUpdate(root.entry("a").set(undefined), { a: 1 }, {});
    expectUpdate(root.entry("a").set(undefined), new Map([["a", 1]]), new Map());
    expectUnchanged(root.entry("b").set(undefined), { a: 1 });
  });

  test("each", () => {
    const bump = root.each().modify(increment);
    expectUpdate(bump, frozen({ a: 1, b: 2 }), { a: 2, b: 3 });
    expectUpdate(bump, frozen([1, 2]), [2, 3]);
    expectUpdate(bump, new Map([["a", 1]]), new Map([["a", 2]]));
    expectUpdate(bump, new Set([1, 2]), new Set([2, 3]));
  });

  test("variant", () => {
    const shapes = frozen([{ tag: "A", type: 1 }, { tag: "B", type: 2 }, "neither"]);
    expect(root.each().variant("B").toArray(shapes)).toEqual([shapes[1]]);
    expect(root.each().variant("type", 1).toArray(shapes)).toEqual([shapes[0]]);
    expect(root.variant("A").review(shapes[0])).toBe(shapes[0]);
  });

  test("when and find", () => {
    expectUpdate(root.each().when(even).set(0), [1, 2, 4], [1, 0, 0]);
    expectUpdate(root.find(even).set(0), [1, 2, 4], [1, 0, 4]);
    expectUnchanged(root.find(even).set(0), [1]);
  });

  test("nonNull and withDefault", () => {
    const values = [null, undefined, 0];
    expect(root.each().nonNull().toArray(values)).toEqual([0]);
    expectUpdate(root.each().withDefault(7).modify(increment), values, [8, 8, 1]);
  });

  test("a step leaves the optic that it started from as it was", () => {
    const a = root.prop("a");
    expect([a.prop("b").get({ a: { b: 1 } }), a.compose(a).get({ a: { a: 2 } }), a.get({ a: 3 })]).toEqual([1, 2, 3]);
  });

  test("an optic reads as its path", () => {
    const radii = root.prop("shapes").each().variant("Circle").prop("radius");
    expect(String(radii)).toBe('shapes.each().variant("Circle").radius');
    expect(String(root.prop("a b").at(-1).variant("type", 1).when(even))).toBe(
      'prop("a b").at(-1).variant("type", 1).when(...)',
    );
    expect(String(root)).toBe("(root)");
  });
});

describe("remove", () => {
  test.each([
    ["an optional field", root.prop("a"), { a: 1 }, {}],
    ["a field that holds undefined", root.prop("a"), { a: undefined }, {}],
    ["an element", root.at(0), [1], []],
    ["the last element", root.at(-1), [1, 2], [1]],
    ["what was found", root.find(even), [1, 2, 4], [1, 4]],
    ["what passes", root.each().when(even), [2, 1, 4, 3], [1, 3]],
    ["from a record", root.each().when(even), { a: 1, b: 2 }, { a: 1 }],
    ["from a Map", root.key("a"), new Map([["a", 1]]), new Map()],
    ["from a Set", root.each().when(even), new Set([1, 2]), new Set([1])],
    ["a variant", root.each().variant("A"), [{ tag: "A" }, { tag: "B" }], [{ tag: "B" }]],
    ["from each", root.each().entry("a"), [{ a: 1, b: 2 }], [{ b: 2 }]],
  ])("%s", (_, target, source, expected) => {
    expect(target.remove(frozen(source))).toStrictEqual(expected);
    expect(target.remove()(source)).toStrictEqual(expected);
  });

  test("what is not there leaves the source as it is", () => {
    const source = { list: [1] };
    for (const target of [root.prop("a"), root.entry("a"), root.prop("list").at(3), root.prop("a").withDefault(1)]) {
      expect(target.remove(source)).toBe(source);
    }
  });

  test("the whole cannot be removed", () => {
    expect(() => root.when(even).remove(2)).toThrow("when(...): remove needs a field, an element or an entry");
  });
});

describe("bad input names the cause and the place", () => {
  test.each([
    [
      root.path("user.address.city"),
      { user: { address: null } },
      "user.address.city: expected an object at user.address, found null",
    ],
    [root.prop("a"), undefined, "a: expected an object at (root), found undefined"],
    [root.prop("a").each(), { a: null }, "a.each(): expected an object at a, found null"],
    [root.prop("a").at(0), { a: {} }, "a.at(0): expected an array at a, found object"],
    [root.prop("a").key("k"), { a: "secret" }, 'a.key("k"): expected an object at a, found string'],
    [root.each().variant("A"), [null], 'each().variant("A"): expected an object at each(), found null'],
  ])("%s", (target, source, message) => {
    frozen(source);
    coldAndHot(() => {
      expect(() => target.toArray(source)).toThrow(new TypeError(message));
      expect(() => target.preview(source)).toThrow(message);
      expect(() => target.set(source, 1)).toThrow(message);
    });
  });

  test("a primitive can be read but not written", () => {
    const length = root.path("name.length");
    coldAndHot(() => {
      expect(length.get({ name: "ab" })).toBe(2);
      expect(() => length.set({ name: "ab" }, 1)).toThrow("name.length: expected an object at name, found string");
    });
  });

  test("wrong arguments", () => {
    const a = root.prop("a");
    expect(() => a.prop()).toThrow("a: prop expected a key, found undefined");
    expect(() => a.at(1.5)).toThrow("a: at expected an integer");
    expect(() => a.when("x")).toThrow("a: when expected a function, found string");
    expect(() => a.compose((x) => x)).toThrow("compose expected an optic, found function");
    expect(() => a.modify({ a: 1 })).toThrow("a: modify expected a function, found object");
    expect(() => a.modify(increment, { a: 1 })).toThrow("a: modify expected a function, found object");
  });
});
