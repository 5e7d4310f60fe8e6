import { createSecretKey } from "node:crypto";
import { runInThisContext } from "node:vm";
import { derive, parse, t } from "bifocal";
import dayjs from "dayjs";
import Decimal from "decimal.js";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";

const { equals, compare, hash, show } = derive(t.unknown);

const key = Symbol("key");
class Keyed {
  name = "keyed";
  constructor(n) {
    this[key] = n;
  }
}
class Tagged {
  constructor(n) {
    this.n = n;
  }
  get [Symbol.toStringTag]() {
    return "Tagged";
  }
}
class Secret {
  #n;
  constructor(n) {
    this.#n = n;
  }
  reveal() {
    return this.#n;
  }
}
class Serialised extends Secret {
  toJSON() {
    return { n: this.reveal() };
  }
}
class Valued extends Secret {
  valueOf() {
    return this.reveal();
  }
}
class Helped {
  constructor(n) {
    this.n = this.#checked(n);
  }
  #checked(n) {
    return n;
  }
}
class HttpError extends Error {}

const builtIn = {
  URL: (n) => new URL(`http://a/${n}`),
  URLSearchParams: (n) => new URLSearchParams({ a: n }),
  Headers: (n) => new Headers({ a: n }),
  ArrayBuffer: (n) => new Uint8Array([n]).buffer,
  "the bytes that a DataView sees": (n) => new DataView(new Uint8Array([Math.random() * 255, n]).buffer, 1),
  "an Error's message": (n) => new Error(n),
  "an Error's class": (n) => new (n === 1 ? TypeError : RangeError)("a"),
  "an Error's cause": (n) => new Error("a", { cause: { n } }),
  "an Error's field": (n) => Object.assign(new Error("a"), { code: n }),
  "a boxed number": (n) => Object(n),
  "a boxed string": (n) => Object(String(n)),
  "a boxed boolean": (n) => Object(n === 1),
  "a boxed bigint": (n) => Object(BigInt(n)),
  "a PlainDate": (n) => Temporal.PlainDate.from({ year: 2024, month: 1, day: n }),
  "an Instant": (n) => Temporal.Instant.fromEpochNanoseconds(BigInt(n)),
  "a Duration": (n) => Temporal.Duration.from({ hours: n }),
  "a time zone": (n) => new Temporal.ZonedDateTime(0n, n === 1 ? "UTC" : "Europe/Lisbon"),
};

const makers = {
  ...builtIn,
  "an AggregateError": (n) => new AggregateError([n]),
  "a DOMException": (n) => new DOMException("a", n === 1 ? "AbortError" : "TimeoutError"),
  "a subclass of Error": (n) => new HttpError(n),
  "a Decimal": (n) => new Decimal(n).div(3),
  "a Dayjs": (n) => dayjs(n),
  "a symbol key": (n) => new Keyed(n),
  "an instance with a tag": (n) => new Tagged(n + 10),
  "an instance with a private method": (n) => new Helped(n + 20),
  "hidden state and toJSON": (n) => new Serialised(n),
  "hidden state and valueOf": (n) => new Valued(n),
  "hidden state and a field": (n) => Object.assign(new Valued(0), { n }),
};

describe("under t.unknown", () => {
  test.each(Object.entries(makers))("content decides: %s", (_, make) => {
    for (let round = 0; round < 200; round++) {
      expect([equals(make(1), make(1)), equals(make(1), make(2))]).toEqual([true, false]);
    }
    expect([compare(make(1), make(1)), hash(make(1)), show(make(1))]).toEqual([0, hash(make(1)), show(make(1))]);
    expect(compare(make(1), make(2)) * compare(make(2), make(1))).toBe(-1);
  });

  test("objects of different sorts differ, and sort in one order", () => {
    const values = Object.values(makers).map((make) => make(2));
    const sorted = values.toSorted(compare);
    sorted.forEach((x, i) =>
      sorted.slice(i + 1).forEach((y) => expect([compare(x, y), equals(x, y)]).toEqual([-1, false])),
    );
  });

  test.each(Object.entries(builtIn))("show evaluates to an equal value: %s", (_, make) => {
    expect(equals(runInThisContext(`(Temporal) => ${show(make(1))}`)(Temporal), make(1))).toBe(true);
  });

  test("two classes with one name differ", () => {
    const [First, Second] = [1, 2].map(() => class Failure extends Error {});
    expect([equals(new First("a"), new Second("a")), Math.abs(compare(new First("a"), new Second("a")))]).toEqual([
      false,
      1,
    ]);
  });

  test("what discloses nothing equals only itself", () => {
    for (const make of [() => new Secret(1), () => new WeakMap(), () => Promise.resolve(), () => new Blob(["a"])]) {
      const value = make();
      expect([equals(value, value), equals(value, make())]).toEqual([true, false]);
    }
  });

  test("an instance whose only state is not enumerable is not taken for empty", () => {
    expect(equals(createSecretKey("a", "utf8"), createSecretKey("b", "utf8"))).toBe(false);
  });

  test("a plain object is its string keys, and so is an instance that has no others", () => {
    expect([equals({ [key]: 1 }, { [key]: 2 }), equals(new Tagged(1), { n: 1 })]).toEqual([true, true]);
  });

  test("the order of symbol keys does not count", () => {
    const other = Symbol("key");
    const [x, y] = [new Tagged(1), new Tagged(1)];
    expect(equals(Object.assign(x, { [key]: 1, [other]: 2 }), Object.assign(y, { [other]: 2, [key]: 1 }))).toBe(true);
  });

  test("an Error that is its own cause is refused as a cycle", () => {
    const ring = (error = new Error("a")) => Object.assign(error, { cause: error });
    expect(() => equals(ring(), ring())).toThrow(/cycl/);
  });
});

test("an object whose keys are not its content is no record", () => {
  const values = [
    new URLSearchParams("a=1"),
    new Headers(),
    new FormData(),
    new URL("http://a/"),
    new Secret(1),
    Object("a"),
  ];
  expect(values.map((value) => parse(t.record(t.string), value).tag)).toEqual(values.map(() => "Left"));
});

test("a struct reads the getters of a built-in object", () => {
  expect(parse(t.struct({ host: t.string }), new URL("http://a/")).value).toEqual({ host: "a" });
});
