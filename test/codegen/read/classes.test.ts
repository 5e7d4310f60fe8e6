import { runInNewContext } from "node:vm";
import { derive, parse, t } from "bifocal";
import { beforeAll, describe, expect, test } from "vitest";
import { derived, installed, project, tsconfig } from "../support.js";

const accepts = (description, input) => parse(description, input).tag === "Right";

describe("a package's classes and interfaces with methods", () => {
  const declarations = `
    export declare class Counter { #private; constructor(n: number); next(): Counter; toJSON(): number }
    export declare class Gauge { constructor(n: number); get level(): number }
    export declare class Circle { constructor(r: number); kind: "circle"; r: number }
    export declare class Square { constructor(r: number); kind: "square"; r: number }
    export interface Clock { now(): number }
    export interface Timer { stop: () => void }
    export interface Options { size: number; onClose?: () => void; label: string | (() => string) }`;
  const code = `
    export class Counter { #n; constructor(n) { this.#n = n } next() {} toJSON() { return this.#n } }
    export class Gauge { constructor(n) { this._n = n } get level() { return this._n } }
    export class Circle { kind = "circle"; constructor(r) { this.r = r } }
    export class Square { kind = "square"; constructor(r) { this.r = r } }`;
  let model, kit, notes;
  beforeAll(async () => {
    const files = {
      ...installed("kit", declarations, code),
      "model.ts": `import type * as kit from "kit";
        export { Circle, Counter, Gauge, Square } from "kit";
        /** @derive */ export interface Counted { counter: kit.Counter }
        /** @derive */ export interface Measured { gauge: Readonly<kit.Counter> | kit.Gauge[] }
        /** @derive */ export interface Timed { clock: kit.Clock; timer?: kit.Timer }
        /** @derive */ export interface Dialog { options: kit.Options }
        /** @derive */ export type Figure = kit.Circle | kit.Square;`,
    };
    ({ model, source: kit, notes } = await derived(files));
  });

  test("get the instances of t.unknown", () => {
    const [one, same, two] = [1, 1, 2].map((n) => ({ counter: new kit.Counter(n) }));
    const expected = derive(t.struct({ counter: t.unknown }));
    expect([model.equalsCounted(one, same), model.equalsCounted(one, two)]).toEqual([true, false]);
    expect(model.compareCounted(two, one)).toBe(1);
    expect([model.showCounted(one), model.hashCounted(one)]).toEqual([expected.show(one), expected.hash(one)]);
    expect(model.equalsMeasured({ gauge: [new kit.Gauge(1)] }, { gauge: [new kit.Gauge(2)] })).toBe(false);
    expect(model.equalsTimed({ clock: { now: () => 1 } }, { clock: { now: () => 2 } })).toBe(false);
  });

  test("get a note that names the field and the way out", () => {
    for (const path of ["Counted.counter", "Measured.gauge[]", "Timed.clock", "Timed.timer"]) {
      expect(notes.split("\n").find((line) => line.includes(`note: ${path} `))).toContain("@derive with");
    }
  });

  test("are kept by parse, which takes no plain object for a class", () => {
    const counter = new kit.Counter(1);
    expect(parse(model.Counted, { counter }).value.counter).toBe(counter);
    const others = [{}, { next() {}, toJSON() {} }, new kit.Gauge(1), new Date(), [], null, 1];
    expect(others.filter((other) => accepts(model.Counted, { counter: other }))).toEqual([]);
    expect([accepts(model.Timed, { clock: { now() {} } }), accepts(model.Timed, { clock: { now: 1 } })]).toEqual([
      true,
      false,
    ]);
  });

  test("are matched by their tags, and have lenses", () => {
    const { Figure } = model;
    expect(Figure.match(new kit.Square(1), { circle: () => "round", square: () => "flat" })).toBe("flat");
    expect(Figure.lenses.r.set(new kit.Circle(1), 2)).toStrictEqual(new kit.Circle(2));
    expect([accepts(Figure, new kit.Square(1)), accepts(Figure, { kind: "square", r: 1 })]).toEqual([true, false]);
  });

  test("a callback in a package's data is compared by identity, with a note", () => {
    const dialog = (onClose, size = 1) => ({ options: { size, onClose, label: "a" } });
    expect(
      [dialog(String), dialog(Number), dialog(String, 2)].map((other) => model.equalsDialog(dialog(String), other)),
    ).toEqual([true, false, false]);
    expect([accepts(model.Dialog, dialog(String)), accepts(model.Dialog, dialog("x"))]).toEqual([true, false]);
    expect(notes).toMatch(/note: Dialog\.options\.onClose is a function.*by identity.*@derive ignore/);
  });
});

describe("the language's classes", () => {
  let model, source, notes;
  beforeAll(async () => {
    ({ model, source, notes } = await derived({
      "model.ts": `
        export class HttpError extends Error { status = 500 }
        export class Denied extends Error { /** @derive redact */ token = "hunter2" }
        /** @derive */ export interface Failure { e: Error }
        /** @derive */ export interface Typed { e: TypeError | HttpError }
        /** @derive */ export interface Refusal { e: Denied }
        /** @derive */ export interface Request { url: URL; query: URLSearchParams; body: Uint8Array; raw: ArrayBuffer }`,
    }));
  });

  test("an Error is compared without its stack", () => {
    const here = { e: new Error("a") };
    const there = { e: (() => new Error("a"))() };
    expect([model.equalsFailure(here, there), model.equalsFailure(here, { e: new Error("b") })]).toEqual([true, false]);
    expect(model.hashFailure(here)).toBe(model.hashFailure(there));
    expect(model.equalsTyped({ e: new source.HttpError("a") }, { e: new source.HttpError("a") })).toBe(true);
    expect(model.equalsRefusal({ e: new source.Denied("a") }, { e: new source.Denied("a") })).toBe(true);
  });

  test("an Error's redacted field stays redacted", () => {
    expect(model.showRefusal({ e: new source.Denied("a") })).toContain("token: <redacted>");
  });

  test("parse takes an Error from any realm, and nothing that only looks like one", () => {
    const inputs = [
      new RangeError("a"),
      runInNewContext('new Error("a")'),
      { name: "Error", message: "a" },
      new Date(),
    ];
    expect(inputs.map((e) => accepts(model.Failure, { e }))).toEqual([true, true, false, false]);
  });

  test("URL and Uint8Array are t.url and t.bytes, and need no note", () => {
    const request = (path) => ({
      url: new URL(`https://example.com/${path}`),
      query: new URLSearchParams("a=1"),
      body: Uint8Array.of(1),
      raw: new ArrayBuffer(1),
    });
    const expected = derive(t.struct({ url: t.url, query: t.unknown, body: t.bytes, raw: t.unknown }));
    expect([model.equalsRequest(request("a"), request("a")), model.compareRequest(request("a"), request("b"))]).toEqual(
      [true, -1],
    );
    expect(model.showRequest(request("a"))).toBe(expected.show(request("a")));
    expect(accepts(model.Request, request("a"))).toBe(true);
    for (const wrong of [
      { url: "https://example.com" },
      { query: new Map() },
      { body: [1] },
      { raw: Uint8Array.of(1) },
    ]) {
      expect(accepts(model.Request, { ...request("a"), ...wrong })).toBe(false);
    }
    expect(notes).toBe("");
  });

  test("URL is t.url by Node's types too", () => {
    const files = { "a.ts": "/** @derive */ export type A = URL[];", "tsconfig.json": tsconfig({ types: ["node"] }) };
    const user = project(files).install("@types/node");
    expect(user.run("derive", "a.ts")).toMatchObject({ code: 0, err: "" });
    expect(user.read("a.derived.ts")).toContain('kind: "url"');
  });
});

describe("one's own classes", () => {
  let model, source;
  beforeAll(async () => {
    ({ model, source } = await derived({
      "model.ts": `
        /** @derive */ export class Point {
          /** @derive ignore */ private cache = 0;
          constructor(public x: number) {}
          twice() { return this.x * 2 + this.cache }
        }
        export class Stack extends Array<number> { top() { return this[0] } }
        export class Registry<K, V> extends Map<K, V[]> { add(key: K, value: V) { this.get(key)?.push(value) } }
        export class Moment extends Date { zone() { return "UTC" } }
        /** @derive */ export interface Listed { byName: Registry<string, number>; at?: Moment }
        export class Dot { kind = "dot" as const; size = 1 }
        const levels = new WeakMap<object, number>();
        export class Gauge { constructor(n: number) { levels.set(this, n) } get level() { return levels.get(this) } }
        /** @derive */ export interface Held { stack?: Stack; gauge?: Gauge }
        /** @derive */ export type Mark = Dot | { kind: "gap"; width: number };`,
    }));
  });

  test("parse keeps an instance, checks its fields, and refuses a plain object", () => {
    const point = new source.Point(1);
    expect(parse(model.Point, point).value).toBe(point);
    expect(parse(model.Point, { x: 1 }).value[0].message).toContain("Point");
    expect(parse(model.Point, new source.Point("1")).value[0].path).toEqual(["x"]);
  });

  test("so it does for a subclass of Array, and for a case of a union", () => {
    const stack = source.Stack.of(1);
    expect(parse(model.Held, { stack }).value.stack).toBe(stack);
    expect(accepts(model.Held, { stack: [1] })).toBe(false);
    const marks = [new source.Dot(), { kind: "dot", size: 1 }, { kind: "gap", width: 1 }];
    expect(marks.map((mark) => accepts(model.Mark, mark))).toEqual([true, false, true]);
    expect(model.showMark(marks[0])).toBe("dot({ size: 1 })");
  });

  test("a generic subclass of Map has the contents that its arguments give", () => {
    const listed = (value, Type = source.Registry) => ({ byName: new Type([["a", [value]]]) });
    expect(model.compareListed(listed(9), listed(10))).toBe(-1);
    expect([listed(1), listed("1"), listed(1, Map)].map((each) => accepts(model.Listed, each))).toEqual([
      true,
      false,
      false,
    ]);
    expect([new source.Moment(0), new Date(0)].map((at) => accepts(model.Listed, { ...listed(1), at }))).toEqual([
      true,
      false,
    ]);
  });

  test("a class with nothing but accessors is not taken to be empty", () => {
    expect(model.equalsHeld({ gauge: new source.Gauge(1) }, { gauge: new source.Gauge(2) })).toBe(false);
  });
});
