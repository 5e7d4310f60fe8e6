import { runInNewContext as far, runInThisContext as near } from "node:vm";
import { derive, optic, parse, t } from "bifocal";
import { expect, test, vi } from "vitest";
import { isInstance, kindOf } from "../../src/value/kind.js";
import { coldAndHot, expectUpdate, increment } from "../support/optics.js";

const root = optic();
const anything = derive(t.unknown);

test("an optic reads and writes the collections of another realm", () => {
  const map = far("new Map([['a', 1]])");
  const set = far("new Set([1])");
  const first = root.key("a");
  coldAndHot(() => expect(first.preview(map)).toBe(1));
  expectUpdate(root.entry("b").set(2), map, new Map(Object.entries({ a: 1, b: 2 })));
  expectUpdate(first.remove(), map, new Map());
  expectUpdate(root.each().modify(increment), set, new Set([2]));
  expectUpdate(root.each().modify(increment), far("[1, 2]"), [2, 3]);
  expectUpdate(root.prop("n").set(2), far("({ n: 1, f: () => this })"), { n: 2, f: expect.anything() });
  expect([[...map], [...set]]).toEqual([[["a", 1]], [1]]);
});

test("a subclass from another realm stays one", () => {
  const stack = far("class Stack extends Map { label = 'x'; top() { return this.get('a') } }; new Stack([['a', 1]])");
  const updated = root.key("a").set(stack, 2);
  expect([updated.top(), updated.label, stack.top()]).toEqual([2, "x", 1]);
});

test("a Date and an Error from another realm are copied, and a RegExp is refused", () => {
  const n = root.prop("n");
  expect(n.set(far("new Date(7)"), 1).getTime()).toBe(7);
  expect(String(n.set(far("new RangeError('far')"), 1))).toBe("RangeError: far");
  expect(() => n.set(far("/a/"), 1)).toThrow("n: cannot copy this RegExp");
});

test.each([
  ["new Date(0)", t.date],
  ["new Map([['a', 1]])", t.map(t.string, t.number)],
  ["new Set([1])", t.set(t.number)],
  ["[1]", t.array(t.number)],
  ["({ a: 1 })", t.record(t.number)],
])("%s from another realm parses", (code, description) => {
  expect(parse(description, far(code)).tag).toBe("Right");
});

test.each(["new Map([['a', 1]])", "new Set([1])", "new Date(0)", "/a/", "Promise.resolve()", "new WeakMap()"])(
  "%s from another realm is no record and no struct",
  (code) => {
    expect([parse(t.record(t.unknown), far(code)).tag, parse(t.struct({}), far(code)).tag]).toEqual(["Left", "Left"]);
  },
);

test.each([
  "({ a: [1] })",
  "new Map([[{ a: 1 }, 2]])",
  "new Set([1])",
  "new Date(1)",
  "/a/g",
  "new Uint8Array([1])",
  "new Uint8Array([1]).buffer",
  "new TypeError('a', { cause: 1 })",
  "Object(1)",
])("%s equals its twin from another realm", (code) => {
  const [here, there] = [near(code), far(code)];
  expect([anything.equals(here, there), anything.compare(here, there)]).toEqual([true, 0]);
  expect([anything.hash(there), anything.show(there)]).toEqual([anything.hash(here), anything.show(here)]);
});

test("a name or a tag does not make a built-in object", () => {
  for (const name of ["Map", "Set", "Date", "RegExp", "Error", "URL", "Headers", "Promise", "Uint8Array", "Request"]) {
    const named = far(`new (class ${name} { n = 1 })()`);
    const tagged = far(`new (class { n = 1; get [Symbol.toStringTag]() { return "${name}" } })()`);
    const literal = { n: 1, [Symbol.toStringTag]: name };
    const assigned = Object.assign(Object.create({ [Symbol.toStringTag]: name }), { n: 1 });
    for (const value of [named, tagged, literal, assigned]) {
      expect([kindOf(value), root.prop("n").set(value, 2).n]).toEqual(["object", 2]);
    }
  }
});

test("a tag does not hide a built-in object", () => {
  const tagged = (Base) => new (far(`(Base) => class extends Base { [Symbol.toStringTag] = "Mine" }`)(Base))();
  expect([Map, Set, Date, RegExp, Error].map((Base) => kindOf(tagged(Base)))).toEqual([
    "Map",
    "Set",
    "Date",
    "RegExp",
    "Error",
  ]);
});

test("an instance of a built-in class from another realm is an instance of ours", () => {
  const error = far("new (class extends TypeError {})()");
  const classes = [TypeError, Error, Object, RangeError, Map, far("(class TypeError {})")];
  expect(classes.map((type) => isInstance(error, type))).toEqual([true, true, true, false, false, false]);
  expect([isInstance(far("[]"), Array), isInstance(far("new Uint8Array()"), Uint8Array)]).toEqual([true, true]);
  expect([isInstance(far("new (class Map {})()"), Map), isInstance(1, Number)]).toEqual([false, false]);
});

test("a polyfill that is installed as the global URL makes URLs, as in React Native", () => {
  const polyfill = far("(class t { _url = 'http://a/' })");
  vi.stubGlobal("URL", polyfill);
  const kind = kindOf(new polyfill());
  vi.unstubAllGlobals();
  expect(kind).toBe("URL");
});

test("process.env, a module and an object with no prototype are records", async () => {
  for (const value of [process.env, await import("node:vm"), Object.create(null), Object.create({ inherited: 1 })]) {
    expect(parse(t.record(t.unknown), value).tag).toBe("Right");
  }
  expect(root.entry("ONLY_IN_THE_COPY").set(process.env, "1").ONLY_IN_THE_COPY).toBe("1");
  expect(process.env.ONLY_IN_THE_COPY).toBeUndefined();
});
