import fc from "fast-check";
import { builder, getter, optic } from "bifocal";
import { checkOptional } from "bifocal/laws";
import { describe, expect, test } from "vitest";
import { growthOf } from "../../support/steps.js";
import { expectUnchanged, expectUpdate, frozen } from "../../support/optics.js";

const root = optic();
const plain = { noNullPrototype: true };

describe("dig", () => {
  const maybe = (value) => fc.oneof(fc.constantFrom(null, undefined), { arbitrary: value, weight: 4 });
  const holding = (name, value) => maybe(fc.record({ [name]: value, other: fc.nat(1) }, plain));
  const source = holding("a", holding("b", holding("c", maybe(fc.nat(2)))));
  const c = root.dig("a.b.c");

  test("is a lawful Optional", () => {
    expect(c.kind).toBe("Optional");
    checkOptional(c, { source, focus: fc.nat(2) });
  });

  test("reads as ?. does, and writes as path does wherever path can", () => {
    const property = fc.property(source, (s) => {
      const isThere = s?.a?.b !== undefined && s?.a?.b !== null;
      expect(c.toArray(s)).toEqual(isThere ? [s.a.b.c] : []);
      if (isThere) expect(c.set(s, 5)).toStrictEqual(root.path("a.b.c").set(s, 5));
      else expect(c.set(s, 5)).toBe(s);
    });
    fc.assert(property, { numRuns: 400 });
  });

  test("adds and removes its last field, and makes none on the way", () => {
    expectUpdate(c.set(1), frozen({ a: { b: {} } }), { a: { b: { c: 1 } } });
    expectUpdate(c.remove(), frozen({ a: { b: { c: 1 } } }), { a: { b: {} } });
    expectUnchanged(c.set(1), { a: {} });
  });

  test("goes through what is falsy but there, and never to a prototype", () => {
    expect(root.dig("a.length").preview({ a: "" })).toBe(0);
    expectUnchanged(root.dig("__proto__.x").set(1), {});
  });

  test("takes only text", () => {
    expect(() => root.prop("a").dig(["b"])).toThrow("a: dig expected a string, found object");
    expect(() => root.path()).toThrow("path expected a string, found undefined");
  });
});

describe("merge", () => {
  const symbol = Symbol("symbol");
  const entries = fc.array(
    fc.tuple(fc.constantFrom("a", "b", "__proto__", "toString", symbol), fc.constantFrom(0, -0, NaN, undefined)),
  );
  const fields = entries.map(Object.fromEntries);
  class Instance {
    kept = true;
  }
  const base = fc.constantFrom(
    () => ({}),
    () => new Instance(),
    () => Object.create(null),
  );
  const whole = fc
    .tuple(base, fields)
    .map(([make, own]) => Object.defineProperties(make(), Object.getOwnPropertyDescriptors(own)));
  const portrait = (x) => [Object.getPrototypeOf(x), Reflect.ownKeys(x).map((key) => [key, x[key]])];

  test("is a set of each field in turn, and gives the source if those do", () => {
    const property = fc.property(whole, fields, (source, given) => {
      const expected = Reflect.ownKeys(given).reduce(
        (s, key) => root.prop(key).set(s, given[key]),
        Object.freeze(source),
      );
      const merged = root.merge(source, given);
      expect([portrait(merged), merged === source]).toEqual([portrait(expected), expected === source]);
      expect(root.merge(merged, given)).toBe(merged);
    });
    fc.assert(property, { numRuns: 400 });
  });

  test("writes into every focus, and shares those that it leaves as they are", () => {
    const source = frozen([
      { id: 1, done: true },
      { id: 2, done: false },
    ]);
    expectUpdate(root.each().merge({ done: true }), source, [source[0], { id: 2, done: true }]);
    expect(root.each().merge(source, { done: true })[0]).toBe(source[0]);
    expectUnchanged(root.at(5).merge({ done: true }), source);
  });

  test("runs a class's setter on the copy, and refuses one that would change the source", () => {
    class Box {
      label = "";
      raw = 0;
      shared = { n: 0 };
      set capped(n) {
        this.raw = Math.min(n, 10);
      }
      set leaky(n) {
        this.shared.n = n;
      }
    }
    const box = new Box();
    expect(root.merge(box, { label: "x", capped: 99 })).toMatchObject({ label: "x", raw: 10 });
    expect(() => root.merge(box, { label: "x", leaky: 1 })).toThrow("cannot copy this Box");
    expect(box).toEqual(new Box());
  });

  test("takes linear time in the number of fields", () => {
    const merging = (size) => {
      const given = Object.fromEntries(Array.from({ length: size }, (_, i) => [`k${i}`, i]));
      return () => root.merge(new Instance(), given);
    };
    expect(growthOf(merging, 100)).toBeLessThan(11);
  });

  test("names what it cannot merge", () => {
    const a = root.prop("a");
    expect(() => a.merge({ a: {} }, null)).toThrow("a: merge expected an object of fields, found null");
    expect(() => a.merge(new Map([["x", 1]]))).toThrow("a: merge expected an object of fields, found Map");
    expect(() => a.merge({}, { x: 1 })).toThrow("a: merge expected an object to write into, found undefined");
    expect(() => a.merge({ a: [] }, { x: 1 })).toThrow("found array");
    expect(() => getter(Object).merge({}, {})).toThrow("merge cannot be used with this Getter");
    expect(() => builder(Object).prop("a")).toThrow("Lens cannot be used with this Review");
  });
});
