import { types } from "node:util";
import { runInThisContext as evaluate } from "node:vm";
import { transformSync as babel } from "@babel/core";
import { copy, derive, optic, pick, t } from "bifocal";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { transformSync as esbuild } from "esbuild";
import { Temporal } from "temporal-polyfill";
import ts from "typescript";
import { describe, expect, test, vi } from "vitest";
import { coldAndHot, frozen } from "../support/optics.js";

const root = optic();
const n = root.prop("n");
const v = root.prop("v");
const { equals } = derive(t.unknown);

/** An instance of a class with this body. It is text, because the library reads the source of classes. */
const instance = (body, before = "") => evaluate(`(() => { ${before}; return new (class Thing { ${body} })(); })()`);

/** Renames the helpers too, as a bundler does. */
const minified = (code) =>
  `${esbuild(`${code}; export { Thing }`, { minify: true, format: "iife", globalName: "made" }).code}; var { Thing } = made`;
const plugins = ["class-properties", "private-methods", "classes"].map((name) => `@babel/plugin-transform-${name}`);
const toEs5 = (code) => babel(code, { plugins }).code;

const compilers = {
  "as written": (code) => code,
  minified: (code) => esbuild(code, { minify: true }).code,
  "by esbuild for ES2020": (code) => esbuild(code, { target: "es2020" }).code,
  "and minified by esbuild for ES2020": (code) => minified(esbuild(code, { target: "es2020" }).code),
  "and minified from TypeScript's ES2020": (code) => minified(ts.transpile(code, { target: ts.ScriptTarget.ES2020 })),
  "by Babel for ES5": toEs5,
  "and minified from Babel's ES5": (code) => minified(toEs5(code)),
  "by TypeScript for ES2020": (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2020 }),
  "for React Native": (code) =>
    babel(code, { filename: "thing.js", presets: [["@react-native/babel-preset", { enableBabelRuntime: false }]] })
      .code,
};
const compiled = (compile, body, heading = "class Thing") =>
  evaluate(`(() => { ${compile(`${heading} { ${body} }`)}; return Thing; })()`);
const subclass = "class Base { base = 0 }; class Thing extends Base";

describe("private members", () => {
  test.each([
    "n = 1; #p = 1; same(other) { return other.#p }",
    "n = 1; #p; static has(x) { return #p in x }",
    "n = 1\n#p\nm() { const self = this; return self.#p }",
    "n = 1; #helper() {} m() { this.#helper() }",
    "n = 1; get #p() { return 1 }",
    "n = 1; async *#p() {}",
    "n = 1; quote = /['`]/; #p = 1; tick = `'`",
    "n = 1; m(a) { if (a) /[{']/.test(a); return a++ / 2 } #p = 1; half(a) { return a / 2 }",
    "n = 1; html(xs) { return `${xs.map((x) => `it's {${x}`)}` } #p = 1",
    "n = 1; url = 'http://a'; #größe = 1",
  ])("are refused: %s", (body) => {
    coldAndHot(() => expect(() => n.set(instance(body), 2)).toThrow("n: cannot copy this Thing; it needs a [copy]"));
  });

  test.each([
    'n = 1; text() { return "this.#x" }',
    "n = 1; css() { return `a {\n#id { color: #fff; }\n#b; }` }",
    "n = 1; // #note\n/* ;#x = 1; */",
    "n = 1; isColour(text) { return /{#[0-9a-f];/.test(text) }",
    "n = 1; make() { return new (class { #inner = 1 })() }",
    "n = 1; static #count = 0; static #next() { return Thing.#count++ }",
  ])("are not seen in: %s", (body) => {
    expect(n.set(instance(body), 2).n).toBe(2);
  });

  test.each(Object.entries(compilers))("are never lost when compiled %s", (name, compile) => {
    const Thing = compiled(compile, "n = 1; #p; constructor(p) { this.#p = p } read() { return this.#p }");
    expect(equals(new Thing(1), new Thing(2))).toBe(false);
    if (name === "for React Native") expect(n.set(new Thing(7), 2).read()).toBe(7);
    else expect(() => n.set(new Thing(7), 2)).toThrow("hidden state");
  });

  describe.each(Object.entries(compilers).filter(([name]) => name !== "for React Native"))(
    "compiled %s",
    (_, compile) => {
      test("a field of a subclass is found", () => {
        const Thing = compiled(
          compile,
          "n = 1; #p; constructor(p) { super(); this.#p = p } of(x) { return x.#p }",
          subclass,
        );
        expect(equals(new Thing(1), new Thing(2))).toBe(false);
        expect(() => n.set(new Thing(7), 2)).toThrow("hidden state");
      });

      test("a method stops a copy, but holds no state", () => {
        const Thing = compiled(compile, "n = 1; #twice() { return this.n * 2 } read() { return this.#twice() }");
        expect(equals(new Thing(), new Thing())).toBe(true);
        expect(() => n.set(new Thing(), 2)).toThrow("hidden state");
      });

      test("a class that only passes `this` around is copied", () => {
        const before = `const rules = { n: 1 }; const check = (x, y) => x.n >= y.n; const fill = (x, y) => Object.assign(x, y); ${subclass}`;
        const body = `static #made = 0; constructor(given) { super(); fill(this, given); check(this, rules); Thing.#made++ }
        isValid() { return check(this, rules) } isAbove(given) { return check(this, given) }`;
        const Thing = compiled(compile, body, before);
        expect(equals(n.set(new Thing({ n: 1 }), 2), new Thing({ n: 2 }))).toBe(true);
      });
    },
  );
});

describe("accessors", () => {
  const store = "const store = new WeakMap(), state = (x) => store.get(x) ?? store.set(x, {}).get(x)";

  test.each([
    "n = 1; constructor() { store.set(this, 1) } read() { return store.get(this) }",
    "n = 1; constructor() { state(this).p = 1 } read() { return state(this).p }",
    "n = 1; constructor() { this.init() } init() { store.set(this, { p: 1 }) } get p() { return store.get(this).p }",
    "n = 1; constructor() { this.init() } init() { store.set(this, 5) } get p() { return store.get(this) ?? 0 }",
    "n = 1; constructor(p = 1) { Object.defineProperty(this, 'p', { get: () => p }) }",
  ])("over hidden state are refused: %s", (body) => {
    expect(() => n.set(instance(body, store), 2)).toThrow("hidden state");
  });

  test.each([
    "get twice() { return this.n * 2 } get kind() { return 'thing' } get none() { return [] }",
    "get twice() { return this.n * 2 } get now() { return performance.now() } get abstract() { throw new Error() }",
    "get twice() { if (!store.has(this)) store.set(this, this.n * 2); return store.get(this) }",
    "get twice() { return this.n * 2 } get self() { return this } get isThing() { return this instanceof Thing }",
    "constructor() { store.set(this, 'registered') } get twice() { return this.n * 2 }",
    "constructor() { Object.defineProperty(this, 'twice', { get() { return this.n * 2 } }) }",
  ])("over own keys follow the copy: %s", (body) => {
    const original = instance(`n = 1; ${body}`, store);
    expect([original.twice, n.set(original, 5).twice]).toEqual([2, 10]);
  });

  test("an own getter and setter over own keys follow the copy", () => {
    const pair = "{ get() { return this.raw }, set(x) { this.raw = x * 2 } }";
    const original = instance(`raw = 1; constructor() { Object.defineProperty(this, "v", ${pair}) }`);
    expect([v.set(original, 5).v, original.v]).toEqual([10, 1]);
  });

  test("a getter that counts is not run on the original", () => {
    const original = instance("n = 1; reads = 0; get counted() { return ++this.reads }");
    expect([n.set(original, 2).reads, original.reads]).toEqual([0, 0]);
  });

  test("a getter with no setter is refused by name", () => {
    expect(() => v.set(instance("get v() { return 1 }"), 2)).toThrow("v: this Thing has no setter for v");
  });
});

describe("a setter", () => {
  const parts = "d = { v: 1, in: { v: 1 } }; list = [1]; map = new Map([['max', 100]]); date = new Date(0); raw = 1";
  const withSetter = (body) => instance(`${parts}; get v() { return this.raw } set v(x) { ${body} }`);

  test.each([
    "this.d.v = Math.min(x, 100)",
    "const { d } = this; d.in.v = x",
    "this.raw = x; this.list.push(x)",
    "this.list.length = 0",
    "delete this.d.v",
    "Object.assign(this.d, { v: x })",
    "this.map.set('v', x)",
    "this.date.setTime(x)",
    "for (const part of Object.values(this.d)) if (part.v) part.v = x",
    "try { this.d.v = x } catch {}",
    "this.list.push(structuredClone(this.d))",
    "this.map.set('old', structuredClone(this.d))",
    "const old = structuredClone(this.d); delete this.d.v; this.d.old = old",
    "if (this.d === this.d) this.d.in.v = x",
    "new Map([[1, this.d]]).forEach((part) => { part.v = x })",
  ])("that writes into a shared part is refused: %s", (body) => {
    const original = withSetter(body);
    coldAndHot(() => expect(() => v.set(original, 250)).toThrow("setting v would change the original"));
    expect(() => root.compose(pick("v")).set(original, { v: 250 })).toThrow("would change the original");
    expect({ ...original }).toEqual({ ...withSetter(body) });
  });

  test.each([
    "this.raw = Math.min(x, 100)",
    "this.raw = Math.min(x, this.map.get('max'))",
    "this.map.forEach((max) => { this.raw = Math.min(x, max) })",
    "this.raw = 100; this.d = { ...this.d, v: x }",
    "this.raw = 100; this.list = [...this.list, x]; this.list.reverse()",
    "this.raw = 100 + this.date.getTime(); this.map = new Map(this.map).set('v', x)",
  ])("that only reads its parts runs on the copy: %s", (body) => {
    const original = frozen(withSetter(body));
    const made = v.set(original, 250);
    expect([made.v, original.v]).toEqual([100, 1]);
    expect(made.d.in).toBe(original.d.in);
  });

  test.each(["put", "toggle", "issue"])("that calls %s on a part with private fields is refused", (name) => {
    const cell = `class Cell { #v = 1; get v() { return this.#v } ${name}(x) { this.#v = x } }`;
    const original = instance(`c = new Cell(); get v() { return 0 } set v(x) { this.c.${name}(x) }`, cell);
    expect(() => v.set(original, 2)).toThrow("would change the original");
    expect(original.c.v).toBe(1);
  });

  test("that first finds the new value among its parts is refused", () => {
    const original = withSetter("if (!Object.values(this.d).includes(x)) throw new Error(); this.list.push(x)");
    expect(() => v.set(original, original.d.in)).toThrow("would change the original");
    expect(original.list).toEqual([1]);
  });

  test("calls a callback once, after it has read a part", () => {
    const report = vi.fn();
    const original = Object.assign(withSetter("this.raw = x + this.d.v; this.report(this.raw)"), { report });
    expect([v.set(original, 2).report, report.mock.calls]).toEqual([report, [[3]]]);
  });

  test.each([Array, Set])("calls each listener once", (Collection) => {
    const listener = vi.fn();
    const original = withSetter("this.raw = x; this.listeners.forEach((each) => each(x))");
    original.listeners = Collection === Set ? new Set([listener]) : [listener];
    expect([v.set(original, 2).v, listener.mock.calls]).toEqual([2, [[2]]]);
  });

  test("that writes into a closure is undone and refused", () => {
    const original = instance("get v() { return shared } set v(x) { shared = Math.min(x, 100) }", "let shared = 1");
    expect(() => v.set(original, 250)).toThrow("would change the original");
    expect(original.v).toBe(1);
  });

  test("runs once if it reads none of its parts, and the copy shares them as plain fields", () => {
    const original = withSetter("this.raw = x; this.list = [x]; this.report(x)");
    const report = vi.fn();
    const made = v.set(Object.assign(original, { report }), 2);
    expect([report.mock.calls, made.list, original.list, Object.keys(made)]).toEqual([
      [[2]],
      [2],
      [1],
      Object.keys(original),
    ]);
    expect(Object.getOwnPropertyDescriptor(made, "d").value).toBe(original.d);
  });

  test("throws its own error", () => {
    expect(() => v.set(withSetter("throw new RangeError('too big')"), 2)).toThrow(new RangeError("too big"));
  });

  test("runs on what [copy] gives", () => {
    const original = withSetter("this.d.v = x");
    const Class = original.constructor;
    Class.prototype[copy] = () => new Class();
    expect([v.set(original, 2).d.v, original.d.v]).toEqual([2, 1]);
  });
});

describe("a function in a field", () => {
  const wrap = "const wrap = (f) => (...given) => f(...given)";

  test.each([
    "twice = () => this.n * 2",
    "twice = async () => { await 0; return this.n * 2 }",
    "constructor() { this.twice = this.twice.bind(this) } twice() { return this.n * 2 }",
    "twice = this.double.bind(this); double() { return this.n * 2 }",
    "constructor() { const me = this; this.twice = function () { return me.n * 2 } }",
    "twice = wrap(() => this.n * 2)",
    "twice = wrap(() => { const two = 2; return this.n * two })",
    "constructor() { for (const key of ['twice']) this[key] = this[key].bind(this) } twice() { return this.n * 2 }",
  ])("is refused if it is bound to the original: %s", (body) => {
    expect(() => n.set(instance(`n = 1; ${body}`, wrap), 5)).toThrow("twice is bound to the original");
  });

  describe.each(Object.entries(compilers))("compiled %s", (_, compile) => {
    test.each([
      "twice = () => this.n * 2",
      "twice = async (by) => this.n * by",
      "twice = wrap(() => this.n * 2)",
      "twice = { get: () => this.n * 2 }",
      "twice = [this.read.bind(this)]; read() { return this.n }",
      "constructor() { super(); this.init() } init() { this.twice = () => this.n * 2 }",
    ])("is refused: %s", (body) => {
      const Thing = compiled(compile, `n = 1; ${body}`, `${wrap}; wrap(wrap); ${subclass}`);
      expect(() => n.set(new Thing(), 5)).toThrow("twice is bound to the original");
    });

    test.each(["twice = (x) => x * 2", "twice = function () { return [2].map((by) => this.n * by)[0] }"])(
      "is copied: %s",
      (body) => expect(n.set(new (compiled(compile, `n = 1; ${body}`, subclass))(), 5).twice(5)).toBe(10),
    );
  });

  test.each([
    "twice = function () { return this.n * 2 }",
    "twice = () => 10; adopt(child) { child.parent = this; }",
    "constructor() { this.twice = outside } twice() { return 0 }",
    "constructor() { this.twice = outside }",
    "constructor() { this.twice = outside ?? (() => 2 * this.n) }",
    "twice = outside\n all = [1].map(() => 2 * this.n)",
    "constructor() { this.twice = outside.bind(null) } listen(on) { on(this.listen.bind(this)) }",
    "constructor() { this.twice = Math.max.bind(null, 10) }",
  ])("is copied if it is not: %s", (body) => {
    const outside = "const outside = function () { return () => this.n }.call({ n: 10 })";
    expect(n.set(instance(`n = 1; ${body}`, outside), 5).twice()).toBe(10);
  });
});

describe("a subclass", () => {
  test("of Map is refused if its set would write into a part that the copy shares", () => {
    class TwoWay extends Map {
      back = new Map();
      set(key, value) {
        this.back.set(value, key);
        return super.set(key, value);
      }
    }
    const original = new TwoWay().set("a", 1);
    expect(() => root.key("a").set(original, 2)).toThrow("its set method would change the original");
    expect([...original.back]).toEqual([[1, "a"]]);
  });

  test("of Map is copied if its set only reads a part", () => {
    class Capped extends Map {
      limits = { most: 5 };
      set(key, value) {
        return super.set(key, Math.min(value, this.limits.most));
      }
    }
    expect([...root.key("a").set(new Capped().set("a", 1), 9)]).toEqual([["a", 5]]);
  });

  test("is refused if it inherits a [copy] that makes the base class", () => {
    class Base {
      n = 1;
      [copy]() {
        return new Base();
      }
    }
    class Derived extends Base {}
    expect(n.set(new Base(), 2).n).toBe(2);
    expect(() => n.set(new Derived(), 2)).toThrow("the one that it inherits returns an instance of Base");
  });
});

describe("a built-in object", () => {
  test.each(
    [
      new WeakMap(),
      new WeakSet(),
      new WeakRef({}),
      Promise.resolve(),
      new URL("http://a/"),
      new URLSearchParams(),
      new Headers(),
      new ArrayBuffer(1),
      new DataView(new ArrayBuffer(1)),
      Buffer.alloc(1),
      Object(1),
      Object("a"),
      new Blob([]),
      new AbortController(),
      new DOMException("a"),
      new Intl.NumberFormat(),
      Temporal.PlainDate.from("2024-01-01"),
    ].map((value) => [value.constructor.name, value]),
  )("with internal slots is refused: %s", (name, value) => {
    expect(() => root.path("a.n").set({ a: value }, 2)).toThrow(`a.n: cannot copy this ${name}; it needs a [copy]`);
  });

  test("an iterator is refused", () => {
    for (const value of [[].values(), (function* () {})()]) expect(() => n.set(value, 2)).toThrow("cannot copy");
  });

  test("an Error is copied as a real one, with its stack and its cause", () => {
    class HttpError extends Error {}
    const thrownByNode = (() => {
      try {
        Buffer.alloc(-1);
      } catch (error) {
        return error;
      }
    })();
    for (const error of [new HttpError("a", { cause: 1 }), new AggregateError([1], "b"), thrownByNode]) {
      const made = n.set(error, 2);
      expect([types.isNativeError(made), made.constructor, made.n, error.n]).toEqual([
        true,
        error.constructor,
        2,
        undefined,
      ]);
      for (const key of ["message", "stack", "cause", "errors", "code"]) expect(made[key]).toBe(error[key]);
    }
    expect(Object.keys(root.prop("message").set(new Error("a"), "b"))).toEqual([]);
  });
});

test("a Decimal and a Dayjs keep their state in their keys, and are copied", () => {
  expect(String(root.prop("s").set(new Decimal("1.5"), -1))).toBe("-1.5");
  expect(n.set(dayjs(5), 1).valueOf()).toBe(5);
});

test.each([
  ["Object", () => Object],
  ["a proxy of the class", (Class) => new Proxy(Class, {})],
  ["the class, bound", (Class) => Class.bind(null)],
])("an instance is no built-in object because its constructor is %s", (_, replace) => {
  const original = instance("n = 1; twice() { return this.n * 2 }");
  Object.getPrototypeOf(original).constructor = replace(original.constructor);
  expect(n.set(original, 2).twice()).toBe(4);
});

test("a key that a frozen prototype has becomes an own key", () => {
  const original = Object.create(Object.freeze({ n: 1 }));
  expect(Object.entries(n.set(original, 2))).toEqual([["n", 2]]);
});
