import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { applyPatch } from "bifocal";
import { produce } from "immer";
import * as mobx from "mobx";
import { describe, expect, test } from "vitest";
import { frozen } from "../../../support/optics.js";
import { growthOf } from "../../../support/steps.js";

const asJson = (value) => JSON.parse(JSON.stringify(value));
const range = (size) => Array.from({ length: size }, (_, n) => n);
const one = (source, op, path, rest) => applyPatch(frozen(source), [{ op, path, ...rest }]);

const keys = ["a", "", "a/b", "~1", "0", "01", "-"];
const { value: json } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(null, 0, 1, "a", true), tie("array"), tie("record")),
  array: fc.array(tie("value"), { maxLength: 4 }),
  record: fc.dictionary(fc.constantFrom(...keys), tie("value"), { noNullPrototype: true }),
}));

const childOf = (pointer, key) => `${pointer}/${jsonPatch.escapePathComponent(key)}`;
const isContainer = (value) => typeof value === "object" && value !== null;

/** Every pointer in a document, with the value there. */
const placesIn = (value, pointer = "") => [
  [pointer, value],
  ...Object.entries(isContainer(value) ? value : {}).flatMap(([key, part]) => placesIn(part, childOf(pointer, key))),
];

/** Every pointer at which something can be added. */
const gapsIn = (document) =>
  placesIn(document).flatMap(([pointer, value]) => {
    const tokens = Array.isArray(value) ? [...range(value.length + 1).map(String), "-"] : keys;
    return isContainer(value) ? tokens.map((token) => childOf(pointer, token)) : [];
  });

/** An operation that `document` accepts, chosen by two numbers. */
function operationOn(document, [op, first, second, value]) {
  const choose = (list, n) => list[n % list.length];
  const places = placesIn(document).slice(1);
  if (op === "add" || places.length === 0) return { op: "add", path: choose(gapsIn(document), first), value };
  const [path, found] = choose(places, first);
  if (op === "copy") return { op, from: path, path: choose(gapsIn(document), second) };
  if (op !== "move") return { op, path, value: op === "test" ? asJson(found) : value };
  const rest = jsonPatch.applyOperation(asJson(document), { op: "remove", path }).newDocument;
  const targets = gapsIn(rest).filter((gap) => !gap.startsWith(`${path}/`));
  return { op, from: path, path: choose(targets, second) };
}

/** fast-json-patch looks up the target of a move before it removes the source, so a move is given as its two halves. */
function byPeer(document, operation) {
  const { op, from, path } = operation;
  const value = op === "move" && asJson(jsonPatch.getValueByPointer(document, from));
  const steps =
    op === "move"
      ? [
          { op: "remove", path: from },
          { op: "add", path, value },
        ]
      : [operation];
  return jsonPatch.applyPatch(asJson(document), asJson(steps), true).newDocument;
}

test("on random documents and patches, it gives what fast-json-patch gives", () => {
  const choice = fc.tuple(
    fc.constantFrom("add", "remove", "replace", "move", "copy", "test"),
    fc.nat(),
    fc.nat(),
    json,
  );
  fc.assert(
    fc.property(json, fc.array(choice, { maxLength: 12 }), (start, choices) => {
      let expected = { start };
      const patch = choices.map((each) => {
        const operation = operationOn(expected, each);
        expected = byPeer(expected, operation);
        return operation;
      });
      expect(applyPatch(frozen({ start }), frozen(patch))).toStrictEqual(expected);
    }),
    { numRuns: 500 },
  );
});

test("thousands of insertions, removals and moves in one array give what splice gives", () => {
  const choice = fc.tuple(fc.constantFrom("add", "add", "remove", "move", "replace"), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.nat(1500), fc.array(choice, { minLength: 3000, maxLength: 3000 }), (size, choices) => {
      const expected = range(size);
      const patch = choices.map(([wanted, first, second], value) => {
        const op = expected.length === 0 ? "add" : wanted;
        const from = first % (expected.length + Number(op === "add"));
        const to = op === "move" ? second % expected.length : from;
        const [gone] = expected.splice(from, Number(op !== "add"));
        if (op !== "remove") expected.splice(to, 0, op === "move" ? gone : value);
        return { op, from: `/${from}`, path: `/${to}`, value };
      });
      patch.splice(patch.length, 0, { op: "test", path: "", value: expected });
      expect(applyPatch(frozen(range(size)), patch)).toEqual(expected);
    }),
    { numRuns: 5 },
  );
});

describe("to the letter of the RFCs", () => {
  test("~01 is the key ~1, and the empty key and the root have pointers", () => {
    expect(one({}, "add", "/~01~1", { value: 1 })).toEqual({ "~1/": 1 });
    expect(one({ "": {} }, "add", "//", { value: 1 })).toEqual({ "": { "": 1 } });
    for (const op of ["add", "replace"]) expect(one({ a: 1 }, op, "", { value: null })).toBe(null);
    expect(one({ a: 1 }, "remove", "")).toBeUndefined();
    expect(one({ a: [1] }, "move", "", { from: "/a" })).toEqual([1]);
    expect(one({ a: 1 }, "copy", "/b", { from: "" })).toEqual({ a: 1, b: { a: 1 } });
  });

  test("test goes by JSON's equality", () => {
    const source = { a: { x: 0, y: [null] } };
    expect(one(source, "test", "/a", { value: { y: [null], x: -0 } })).toBe(source);
    for (const [found, value] of [
      [1, "1"],
      [[], {}],
      [null, false],
      [{ a: null }, { b: null }],
      [[1], [1, 1]],
    ]) {
      expect(() => one([found], "test", "/0", { value })).toThrow("not the one expected");
    }
  });

  test("a move onto itself changes nothing, and /ab is not inside /a", () => {
    const source = { a: 1 };
    expect(one(source, "move", "/a", { from: "/a" })).toBe(source);
    expect(one(source, "move", "/ab", { from: "/a" })).toEqual({ ab: 1 });
  });

  test.each([
    [{ op: "add", path: "/list/01", value: 1 }, '(add "/list/01"): "01" is not an index of the array at "/list"'],
    [{ op: "add", path: "/list/-1", value: 1 }, "is not an index"],
    [{ op: "add", path: "/list/1e0", value: 1 }, "is not an index"],
    [{ op: "add", path: "/list/", value: 1 }, "is not an index"],
    [{ op: "replace", path: "/list/length", value: 0 }, "is not an index"],
    [{ op: "add", path: "/list/3", value: 1 }, "is past the end"],
    [{ op: "remove", path: "/list/2" }, "is past the end"],
    [{ op: "remove", path: "/list/-" }, "is past the end"],
    [{ op: "replace", path: "/list/-", value: 1 }, "is past the end"],
    [{ op: "move", from: "/list/0", path: "/list/2" }, "is past the end"],
    [{ op: "replace", path: "/none", value: 1 }, 'there is nothing at "/none"'],
    [{ op: "add", path: "/none/a", value: 1 }, 'there is nothing at "/none"'],
    [{ op: "copy", from: "/none", path: "/a" }, 'there is nothing at "/none"'],
    [{ op: "move", from: "/none", path: "/none" }, 'there is nothing at "/none"'],
    [{ op: "add", path: "/text/0", value: 1 }, 'at "/text", found a string'],
    [{ op: "add", path: "/map/a", value: 1 }, "found an instance of Map"],
    [{ op: "move", from: "/list", path: "/list/0" }, "cannot be moved into itself"],
    [{ op: "add", path: "list", value: 1 }, "must be a JSON Pointer"],
    [{ op: "add", path: "/~2", value: 1 }, "must be a JSON Pointer"],
    [{ op: "add", path: "/a~", value: 1 }, "must be a JSON Pointer"],
    [{ op: "add", path: ["a"], value: 1 }, '"path" must be a string'],
    [{ op: "add", path: "/a" }, 'it has no "value"'],
    [{ op: "copy", path: "/a" }, '"from" must be a string'],
    [{ op: "_get", path: "/text" }, '"op" must be'],
    [null, "expected an object, found null"],
  ])("%j is refused by name, and nothing changes", (operation, message) => {
    const source = frozen({ list: [1, 2], text: "a", map: new Map() });
    const apply = () => applyPatch(source, [{ op: "replace", path: "/list/0", value: 0 }, operation]);
    expect(apply).toThrow(/^applyPatch: operation 1\b/);
    expect(apply).toThrow(message);
  });
});

test("__proto__ and constructor are keys like any other", () => {
  const made = applyPatch({}, [
    { op: "add", path: "/__proto__", value: {} },
    { op: "add", path: "/__proto__/x", value: 1 },
    { op: "copy", from: "/__proto__", path: "/constructor" },
  ]);
  expect(JSON.stringify(made)).toBe('{"__proto__":{"x":1},"constructor":{"x":1}}');
  for (const path of ["/__proto__/x", "/constructor/prototype/x"]) {
    expect(() => one({}, "add", path, { value: 1 })).toThrow("there is nothing at");
  }
  expect([Object.getPrototypeOf(made), {}.x]).toEqual([Object.prototype, undefined]);
});

describe("it keeps an update's promises", () => {
  test("what was not touched is shared, and no change gives the source", () => {
    const source = { rows: [{ n: 1 }, { n: 2 }], other: {} };
    const made = one(source, "replace", "/rows/1/n", { value: 3 });
    expect([made.other === source.other, made.rows[0] === source.rows[0]]).toEqual([true, true]);
    expect(applyPatch(source, [])).toBe(source);
    for (const op of ["add", "replace"]) expect(one(source, op, "/rows/0/n", { value: 1 })).toBe(source);
  });

  test("an instance stays one, and one with hidden state is refused", () => {
    class Point {
      x = 1;
    }
    class Vault extends Point {
      #code = 1;
      open() {
        return this.#code;
      }
    }
    expect(one(new Point(), "replace", "/x", { value: 2 })).toStrictEqual(Object.assign(new Point(), { x: 2 }));
    expect(() => one(new Vault(), "replace", "/x", { value: 2 })).toThrow('(replace "/x"): cannot copy this Vault');
  });

  test("a draft and an observable do not change", () => {
    const patch = [{ op: "add", path: "/rows/0/n", value: 2 }];
    const source = { rows: [{ n: 1 }] };
    expect(produce(source, (draft) => void applyPatch(draft, patch))).toBe(source);
    const observed = mobx.observable(source);
    expect([applyPatch(observed, patch), asJson(observed)]).toEqual([{ rows: [{ n: 2 }] }, source]);
  });

  test("a path may be 100,000 deep", () => {
    const deep = range(100_000).reduce((inner) => [inner], 1);
    const path = "/0".repeat(100_000);
    const made = applyPatch(deep, [{ op: "replace", path, value: 2 }]);
    expect(applyPatch(made, [{ op: "test", path, value: 2 }])).toBe(made);
  });
});

test.each([
  ["replacing every row's field", (n) => [{ op: "replace", path: `/rows/${n}/id`, value: -1 }]],
  ["removing the first row", () => [{ op: "remove", path: "/rows/0" }]],
  ["adding a key", (n) => [{ op: "add", path: `/byId/${n}`, value: n }]],
  [
    "testing and editing by turns",
    (n) => [
      { op: "test", path: `/rows/${n}`, value: { id: n } },
      { op: "replace", path: `/rows/${n}/id`, value: -1 },
    ],
  ],
])("%s again and again is linear", (_, operationsFor) => {
  const prepare = (size) => {
    const source = { rows: range(size).map((id) => ({ id })), byId: {} };
    const patch = range(size).flatMap(operationsFor);
    return () => applyPatch(source, patch);
  };
  expect(growthOf(prepare, 300)).toBeLessThan(13);
});
