import { runInNewContext as far } from "node:vm";
import Decimal from "decimal.js";
import { enableMapSet, produce } from "immer";
import { observable } from "mobx";
import { reactive } from "vue";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { t } from "bifocal";
import { anything } from "../../src/derive/plan/anything.js";
import { answers, derived, paths, run, walked } from "./paths.js";

const U = derived(t.unknown);

class Private {
  #n;
  constructor(n) {
    this.#n = n;
  }
  read() {
    return this.#n;
  }
}
class Disclosing extends Private {
  toJSON() {
    return { n: this.read() };
  }
}
class Valued extends Private {
  valueOf() {
    return this.read();
  }
}
class Open {
  constructor(n) {
    this.n = n;
  }
  read() {
    return this.n;
  }
}
class Tagged extends Open {
  get [Symbol.toStringTag]() {
    return "Map";
  }
}
const key = Symbol("key");

/** Each makes a value from a number. Those that are marked print as source text that makes one. */
const makers = {
  URL: [(n) => new URL(`https://example.com/${n}`), "evaluates"],
  URLSearchParams: [(n) => new URLSearchParams({ n }), "evaluates"],
  Headers: [(n) => new Headers({ n }), "evaluates"],
  ArrayBuffer: [(n) => Uint8Array.of(n).buffer, "evaluates"],
  DataView: [(n) => new DataView(Uint8Array.of(9, n).buffer, 1), "evaluates"],
  "a boxed number": [(n) => Object(n), "evaluates"],
  "an Error's message": [(n) => new RangeError(`${n}`), "evaluates"],
  "an Error's cause": [(n) => new Error("failed", { cause: [n] })],
  "an Error's own field": [(n) => Object.assign(new Error("failed"), { code: n }), "evaluates"],
  Decimal: [(n) => new Decimal(n)],
  "an instance": [(n) => new Open(n)],
  "an instance with a toStringTag": [(n) => new Tagged(n)],
  "an instance's symbol key": [(n) => Object.assign(new Open(0), { [key]: n })],
  "private state with toJSON": [(n) => new Disclosing(n)],
  "private state with valueOf": [(n) => new Valued(n)],
};

describe.each(Object.entries(makers))("%s", (_, [make, evaluates]) => {
  test("is its content", () => {
    const [one, again, two] = [make(1), make(1), make(2)];
    expect([U.equals(one, again), U.compare(one, again), U.hash(one), U.show(one)]).toEqual([
      true,
      0,
      U.hash(again),
      U.show(again),
    ]);
    expect([U.equals(one, two), U.compare(one, two), U.compare(two, one)]).toEqual([false, -1, 1]);
    expect(U.hash(one)).not.toBe(U.hash(two));
    expect(U.equals(new Set([[one], [two]]), new Set([[make(2)], [again]]))).toBe(true);
    if (evaluates) expect(U.equals(run(`return ${U.show(one)}`), one)).toBe(true);
  });
});

test("values of all those sorts together are in one total order", () => {
  const values = Object.values(makers).flatMap(([make]) => [make(3), make(4)]);
  const distinct = [...values, new Private(1), new Private(1), Math.max, key, null, "3"].sort(U.compare);
  const { compare } = answers(U, distinct);
  const ties = distinct.flatMap((x, i) => distinct.filter((y, j) => i < j && U.equals(x, y)));
  // An open instance is its keys, whatever its class.
  expect(ties).toHaveLength(2);
  distinct.forEach((x, i) =>
    distinct.forEach((y, j) => expect(compare[i][j]).toBe(U.equals(x, y) ? 0 : Math.sign(i - j))),
  );
});

test("an instance whose state cannot be seen equals only itself", () => {
  const hidden = new Private(1);
  expect([U.equals(hidden, hidden), U.equals(hidden, new Private(1)), U.show(hidden)]).toEqual([
    true,
    false,
    "<Private>",
  ]);
});

test("an Error is its class and never its stack, from any realm", () => {
  const thrown = () => new TypeError("bad");
  expect(U.equals(thrown(), far("new TypeError('bad')"))).toBe(true);
  expect(U.equals(thrown(), new RangeError("bad"))).toBe(false);
  expect(U.show(thrown())).not.toContain("unknown.test");
});

test("a plain object is its string keys", () => {
  expect(U.equals({ a: 1, [key]: 1 }, { a: 1, [key]: 2 })).toBe(true);
});

test("an Error that is its own cause is a cycle", () => {
  const [x, y] = [new Error("a"), new Error("a")].map((error) => Object.assign(error, { cause: error }));
  for (const instance of Object.values(U)) expect(() => instance(x, y)).toThrow("a cyclic value of type unknown");
});

describe.each([
  ["unknown", t.unknown],
  ["a description", t.struct({ rows: t.array(t.record(t.date)), byId: t.map(t.string, t.set(t.number)) })],
])("under %s", (_, description) => {
  const state = (n = 2) => ({ rows: [{ at: new Date(0) }], byId: new Map([["a", new Set([1, n])]]) });
  const all = derived(description);
  const standsIn = (value) =>
    expect(answers(all, [value, state(), state(3)])).toEqual(answers(all, [state(), state(), state(3)]));

  test("a MobX observable is what it stands for", () => standsIn(observable(state())));
  test("a Vue proxy is what it stands for", () => standsIn(reactive(state())));
  test("an Immer draft is what it stands for", () => {
    enableMapSet();
    produce(state(), (draft) => void standsIn(draft));
  });
});

test("a Vue or Immer Set of objects equals the Set that it stands for", () => {
  const members = new Set([{ id: 1 }, { id: 2 }]);
  const bothWays = (set) =>
    [U, ...paths.map(([, instancesOf]) => instancesOf(t.set(t.struct({ id: t.number }))))].every(
      ({ equals }) => equals(set, members) && equals(members, set),
    );
  expect(bothWays(reactive(members))).toBe(true);
  enableMapSet();
  produce(members, (draft) => void expect(bothWays(draft)).toBe(true));
});

test("the short way for plain data gives what the walk gives", () => {
  const settings = { withBigInt: true, withDate: true, withMap: true, withNullPrototype: true, withSparseArray: true };
  const small = {
    key: fc.constantFrom("a", "b", "__proto__"),
    values: [fc.constantFrom(0, -0, NaN, "", null, undefined)],
  };
  const values = fc.clone(fc.anything({ ...settings, ...small, maxDepth: 2, maxKeys: 2 }), 2);
  fc.assert(
    fc.property(values, values, (xs, ys) => {
      expect(answers(U, [...xs, ...ys])).toEqual(answers(walked(anything()), [...xs, ...ys]));
    }),
  );
});
