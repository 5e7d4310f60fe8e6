import { copy, derive, HashMap, HashSet, optic, t } from "bifocal";
import { describe, expect, test } from "vitest";
import { coldAndHot, expectUnchanged, expectUpdate, frozen, increment } from "../../support/optics.js";

const n = optic().prop("n");

describe("a copy is what the original was", () => {
  test("a class instance", () => {
    class Counter {
      constructor(n) {
        this.n = n;
      }
      twice() {
        return this.n * 2;
      }
    }
    expectUpdate(n.set(2), frozen(new Counter(1)), new Counter(2));
    expect(n.set(new Counter(1), 4).twice()).toBe(8);
  });

  test("symbol keys, on an object and on an array", () => {
    const sym = Symbol("sym");
    expectUpdate(n.set(5), { n: 3, [sym]: 4 }, { n: 5, [sym]: 4 });
    expectUpdate(optic().prop(sym).set(5), { n: 3, [sym]: 4 }, { n: 3, [sym]: 5 });
    for (const step of [optic().each(), optic().at(0)]) {
      coldAndHot(() => expect(step.set(Object.assign([1], { [sym]: 4 }), 2)[sym]).toBe(4));
    }
  });

  test("an object with no prototype", () => {
    const bare = Object.assign(Object.create(null), { n: 1 });
    coldAndHot(() => {
      expect(n.get(bare)).toBe(1);
      expect(Object.getPrototypeOf(n.set(bare, 2))).toBe(null);
      expect(n.set(bare, 2).n).toBe(2);
    });
  });

  test("key order", () => {
    coldAndHot(() => expect(Object.keys(n.set({ z: 0, n: 1, a: 0 }, 2))).toEqual(["z", "n", "a"]));
    const updated = optic()
      .key("b")
      .set(
        new Map([
          ["b", 1],
          ["a", 2],
        ]),
        3,
      );
    expect([...updated]).toEqual([
      ["b", 3],
      ["a", 2],
    ]);
  });

  test("a tuple, and the holes of an array", () => {
    expectUpdate(optic().prop("xs").prop(0).set("2"), { xs: ["1"] }, { xs: ["2"] });
    const sparse = (last) => Object.assign(Array(2), { 1: last });
    expectUpdate(optic().each().nonNull().modify(increment), sparse(1), sparse(2));
  });

  test("subclasses of Map, Set and Array, with their own fields", () => {
    const tagged = (Base) =>
      class extends Base {
        label = "kept";
      };
    const [Registry, Bag, Row] = [tagged(Map), tagged(Set), tagged(Array)];
    const bump = optic().each().modify(increment);
    for (const make of [(x) => new Registry([["a", x]]), (x) => new Bag([x]), (x) => Row.of(x)]) {
      expectUpdate(bump, make(1), make(2));
      expect(bump(make(1)).label).toBe("kept");
    }
  });

  test("an Error keeps what is not enumerable, and a Date its time", () => {
    const error = n.set(Object.assign(new RangeError("boom"), { n: 1 }), 2);
    expect([error instanceof RangeError, error.message, Object.keys(error)]).toEqual([true, "boom", ["n"]]);
    expect(n.set(Object.assign(new Date(7), { n: 1 }), 2).getTime()).toBe(7);
  });

  test("a HashMap and a HashSet", () => {
    const Point = derive(t.tuple(t.number, t.number));
    const map = new HashMap(Point, [
      [[0, 0], 1],
      [[0, 1], 2],
    ]);
    expect(optic().key([0, 1]).preview(map)).toBe(2);
    expect(optic().key([5, 5]).set(map, 9)).toBe(map);
    expect([...optic().each().modify(map, increment).values()]).toEqual([2, 3]);
    expect(optic().entry([2, 2]).set(map, 9).get([2, 2])).toBe(9);
    expect([...optic().entry([0, 0]).set(map, undefined)]).toEqual([[[0, 1], 2]]);
    expect([...map]).toEqual([
      [[0, 0], 1],
      [[0, 1], 2],
    ]);
    const merged = optic()
      .each()
      .prop(1)
      .set(
        new HashSet(Point, [
          [0, 0],
          [0, 1],
        ]),
        5,
      );
    expect([merged instanceof HashSet, merged.size, merged.has([0, 5])]).toEqual([true, 1, true]);
  });
});

describe("classes with state of their own", () => {
  class Vault {
    #n;
    constructor(n) {
      this.#n = n;
    }
    get n() {
      return this.#n;
    }
    set n(value) {
      this.#n = value;
    }
  }

  test("a class supplies its own copy", () => {
    class Copyable extends Vault {
      [copy]() {
        return new Copyable(this.n);
      }
    }
    const original = new Copyable(1);
    coldAndHot(() => expect([n.modify(original, increment).n, original.n]).toEqual([2, 1]));
  });

  test("what cannot be copied is refused by name", () => {
    class Child extends Vault {}
    class Lazy extends Vault {
      [copy]() {
        return this;
      }
    }
    for (const value of [new Vault(1), new Child(1), new Lazy(1), new Uint8Array(1), /a/]) {
      expect(() => n.set(value, 2)).toThrow(`n: cannot copy this ${value.constructor.name}; it needs a [copy] method`);
    }
  });

  test("a setter runs on the copy, unless it would change the input", () => {
    class Backed {
      raw = 1;
      get n() {
        return this.raw;
      }
      set n(value) {
        this.raw = value;
      }
    }
    class Shared {
      box = { n: 1 };
      get n() {
        return this.box.n;
      }
      set n(value) {
        this.box.n = value;
      }
    }
    expect(n.set(frozen(new Backed()), 2).raw).toBe(2);
    const shared = new Shared();
    expect(() => n.set(shared, 2)).toThrow("cannot copy this Shared");
    expect(shared.n).toBe(1);
  });
});

describe("sharing", () => {
  test("nothing changed gives the same object", () => {
    expectUnchanged(
      optic()
        .path("a.b")
        .modify((x) => x),
      { a: { b: {} } },
    );
    expectUnchanged(n.set(NaN), { n: NaN });
    expectUnchanged(
      optic()
        .each()
        .modify((x) => x),
      [NaN, 0, -0, "", null],
    );
    expectUnchanged(
      optic()
        .each()
        .each()
        .modify((x) => x),
      { a: new Set([1]), b: new Map([[1, 2]]) },
    );
    expectUnchanged(optic().prop("a").withDefault({ b: 1 }).prop("b").set(1), {});
  });

  test("zero and minus zero differ", () => {
    expectUpdate(n.set(-0), { n: 0 }, { n: -0 });
    expectUpdate(optic().each().set(0), [-0], [0]);
  });

  test("what was not touched is shared", () => {
    const source = frozen({ other: {}, list: [{ n: 1 }, { n: 2 }] });
    const big = optic()
      .prop("list")
      .each()
      .prop("n")
      .when((x) => x > 1);
    coldAndHot(() => {
      const result = big.set(source, 0);
      expect(result.other).toBe(source.other);
      expect(result.list[0]).toBe(source.list[0]);
      expect(result.list[1]).toEqual({ n: 0 });
    });
  });
});

describe("every key is data", () => {
  test.each(["entry", "prop"])('%s("__proto__") makes an own key', (step) => {
    for (const key of ["__proto__", ["__proto__"]]) {
      const target = optic()[step](key);
      coldAndHot(() => {
        const result = target.set({}, { x: 1 });
        expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
        expect(Object.entries(result)).toEqual([["__proto__", { x: 1 }]]);
        expect(target.get({})).toBeUndefined();
      });
    }
  });

  test("an own __proto__ survives a write beside it, and each()", () => {
    const source = JSON.parse('{"__proto__":1,"n":1}');
    coldAndHot(() => expect(JSON.stringify(n.set(source, 2))).toBe('{"__proto__":1,"n":2}'));
    expect(JSON.stringify(optic().each().set(source, 2))).toBe('{"__proto__":2,"n":2}');
  });

  test("inherited names are no focus, and no way to a prototype", () => {
    expect(optic().key("toString").has({})).toBe(false);
    expect(optic().entry("constructor").get({})).toBeUndefined();
    expect(() => optic().path("constructor.prototype.x").set({}, 1)).toThrow("at constructor, found undefined");
    expect(() => optic().path("__proto__.x").set({}, 1)).toThrow("at __proto__, found undefined");
    expect({}.x).toBeUndefined();
  });

  test("text with quotes runs no code", () => {
    const key = '"]=globalThis.ran=1;//\n`${}`\u2028';
    expectUpdate(optic().variant(key, key).prop(`${key}!`).set(1), { [key]: key }, { [key]: key, [`${key}!`]: 1 });
    expect(globalThis.ran).toBeUndefined();
  });
});
