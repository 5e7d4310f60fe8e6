import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { data, HashMap, HashSet, newtype, t } from "bifocal";
import { derived, paths, run } from "./paths.js";

const Expr = data("Expr", (self) => ({
  Num: { value: t.number },
  Add: { left: self, right: self },
  Mul: { left: self, right: self },
  Hole: {},
}));
const { Num, Add, Mul, Hole } = Expr;
const Point = t.struct({ x: t.number, y: t.number });
const point = (x, y = 0) => ({ x, y });

describe.each([...paths, ["derive", derived]])("%s", (_, instancesOf) => {
  function ascending(description, ...values) {
    const { equals, compare } = instancesOf(description);
    expect(values.map((x) => values.map((y) => [compare(x, y), equals(x, y)]))).toEqual(
      values.map((_, i) => values.map((_, j) => [Math.sign(i - j), i === j])),
    );
  }
  function alike(description, first, ...others) {
    const { equals, compare, hash } = instancesOf(description);
    for (const y of others) {
      expect([equals(first, y), equals(y, first), compare(first, y), hash(y)]).toEqual([true, true, 0, hash(first)]);
    }
  }
  const hashes = (description, ...values) => new Set(values.map(instancesOf(description).hash)).size;
  const shown = (description, value) => instancesOf(description).show(value);

  test("variants, literals, members and fields are ordered as declared", () => {
    ascending(Expr, Num(1), Num(2), Add({ left: Num(9), right: Hole }), Add({ left: Hole, right: Num(0) }), Hole);
    ascending(t.literal("low", "medium", "high"), "low", "medium", "high");
    ascending(t.union(t.string, t.literal(null), t.number), "a", "b", null, -1);
    ascending(t.struct({ z: t.number, a: t.number }), { a: 2, z: 1 }, { a: 1, z: 2 }, { a: 2, z: 2 });
  });

  test("arrays go element by element and then by length, and strings by code unit", () => {
    ascending(t.array(t.number), [], [1], [1, 5], [2]);
    ascending(t.string, "", "B", "a", "z", "é", "\u{1f600}", "\uffff");
    ascending(t.tuple(t.boolean, t.bigint), [false, 9n], [false, 10n], [true, -1n]);
  });

  test("NaN equals itself and sorts last, and 0 equals -0", () => {
    ascending(t.number, -Infinity, -1, 0, 0.1, 2 ** 53, Infinity, NaN);
    alike(t.number, 0, -0);
    alike(t.number, NaN, -NaN, new Float64Array(new Int32Array([1, -1]).buffer)[0]);
    expect(hashes(t.number, Infinity, NaN, -0, 2 ** 53, 0.1)).toBe(5);
    ascending(t.literal(NaN, 1), NaN, 1);
    ascending(t.union(t.literal(NaN), Point), NaN, point(1));
  });

  test("a Date is its time, and invalid ones are equal", () => {
    ascending(t.date, new Date(-1), new Date(5), new Date(NaN));
    alike(t.date, new Date(NaN), new Date("nonsense"));
  });

  test("a missing field equals an undefined one and sorts first, and undeclared ones are ignored", () => {
    const Options = t.struct({ size: t.optional(t.number), constructor: t.optional(t.string) });
    alike(Options, {}, { size: undefined }, { constructor: undefined }, { other: 1 }, Object.create(null));
    ascending(Options, {}, { constructor: "a" }, { size: -Infinity });
    alike(t.tuple(t.number, t.optional(t.number)), [1], [1, undefined]);
    ascending(t.nullable(t.number), null, -Infinity);
  });

  test("order of insertion does not count, and keys and members are structural", () => {
    alike(t.set(Point), new Set([point(1), point(2)]), new Set([point(2), point(1)]));
    alike(t.record(t.number), { a: 1, b: 2 }, { b: 2, a: 1 });
    const entries = () => [
      [point(1), "a"],
      [point(2), "b"],
    ];
    alike(t.map(Point, t.string), new Map(entries()), new Map(entries().reverse()));
    ascending(t.set(t.optional(t.number)), new Set(), new Set([5, undefined]), new Set([2, 1]), new Set([3]));
    ascending(t.set(Point), new Set([point(1)]), new Set([point(1), point(1)]), new Set([point(1), point(2)]));
  });

  test("a key that holds undefined is still a key", () => {
    ascending(t.map(t.string, t.unknown), new Map([["a", undefined]]), new Map([["b", undefined]]));
    ascending(t.record(t.unknown), {}, { a: undefined }, { toString: undefined });
  });

  test("a HashMap or HashSet stands in for a Map or Set, whatever its own equality", () => {
    const coarse = { equals: (x, y) => x.toLowerCase() === y.toLowerCase(), hash: () => 0 };
    alike(t.set(t.string), new Set(["a"]), new HashSet(coarse, ["a"]));
    ascending(t.set(t.string), new Set(["A"]), new HashSet(coarse, ["a"]));
    ascending(t.map(t.string, t.number), new Map([["A", 1]]), new HashMap(coarse, [["a", 1]]));
    alike(t.unknown, new Map([["a", 1]]), new HashMap(coarse, [["a", 1]]));
  });

  test("the constructor and the order of the fields are in the hash", () => {
    const [a, b] = [Num(1), Num(2)];
    expect(hashes(Expr, Add({ left: a, right: b }), Add({ left: b, right: a }), Mul({ left: a, right: b }))).toBe(3);
    expect(hashes(t.struct({ p: t.boolean, q: t.boolean }), { p: true, q: false }, { p: false, q: true })).toBe(2);
    ascending(data("T", { A: { x: t.number } }), { tag: "A", x: 1 }, { tag: "A", x: 2 });
  });

  test("a shared value is no cycle, and equals its copies", () => {
    const a = Add({ left: Num(1), right: Hole });
    alike(t.array(Expr), [a, a], [structuredClone(a), structuredClone(a)]);
  });

  test("unknown values go by what they turn out to be", () => {
    const values = () => [
      undefined,
      null,
      false,
      1,
      1n,
      "1",
      [1],
      { 0: 1 },
      new Map([[0, 1]]),
      new Set([1]),
      new Date(1),
      /1/,
      Uint8Array.of(1),
    ];
    ascending(t.unknown, ...values());
    alike(t.unknown, values(), values(), runInNewContext(`(${values})()`));
  });

  test("a value with nothing to compare equals only itself", () => {
    const opaque = [() => 1, () => 1, Symbol("a"), Symbol("a"), new URL("a:b"), new URL("a:c"), new WeakMap()];
    ascending(t.unknown, ...opaque.sort(instancesOf(t.unknown).compare));
    expect(shown(t.unknown, [() => 1, Promise.resolve()])).toBe("[<function>, <Promise>]");
  });

  test("show writes source text", () => {
    expect(shown(Expr, Add({ left: Num(1), right: Hole }))).toBe("Add({ left: Num(1), right: Hole })");
    expect(shown(newtype("Email", t.string), "a@b.c")).toBe('Email("a@b.c")');
    expect(shown(t.set(t.number), new Set([1]))).toBe("new Set([1])");
    expect(shown(t.map(t.bigint, t.date), new Map([[1n, new Date(0)]]))).toBe(
      'new Map([[1n, new Date("1970-01-01T00:00:00.000Z")]])',
    );
    expect(shown(t.struct({ a: t.optional(t.number), "b c": t.array(t.number) }), { "b c": [-0, NaN] })).toBe(
      '{ "b c": [-0, NaN] }',
    );
    expect(shown(t.record(t.string), JSON.parse('{"__proto__":"x"}'))).toBe('{ ["__proto__"]: "x" }');
    expect(shown(t.tuple(t.struct({}), t.record(t.number), t.tuple()), [{}, {}, []])).toBe("[{}, {}, []]");
  });

  test("a tag that is no identifier prints as its object", () => {
    const Event = data("Event", { "key-up": { code: t.number }, delete: {} }, { discriminant: "type" });
    expect(shown(t.array(Event), [{ type: "key-up", code: 1 }, { type: "delete" }])).toBe(
      '[{ type: "key-up", code: 1 }, { type: "delete" }]',
    );
  });

  test("equal constants in one Set or Map stay apart in its text", () => {
    const text = shown(t.tuple(t.set(Expr), t.map(Expr, t.number)), [
      new Set([Hole, { ...Hole }]),
      new Map([
        [Hole, 1],
        [{ ...Hole }, 2],
      ]),
    ]);
    expect(run(`return ${text}`, { Hole }).map(({ size }) => size)).toEqual([2, 2]);
  });

  test("a redacted value is compared but never shown, in errors either", () => {
    const Password = newtype("Password", t.string, { redact: true });
    const Login = t.struct({
      old: t.map(Password, t.optional(Password)),
      pin: t.redact(t.literal("1", "2")),
      next: t.nullable(t.lazy(() => Login)),
    });
    const login = { old: new Map([["secret", "secret"]]), pin: "1", next: null };
    expect(shown(Login, login)).toBe(
      "{ old: new Map([[Password(<redacted>), Password(<redacted>)]]), pin: <redacted>, next: null }",
    );
    ascending(Password, "a", "b");
    const { compare, show } = instancesOf(Login);
    expect(() => compare(login, { ...login, pin: "secret" })).toThrow(/^(?!.*secret)/);
    login.next = login;
    expect(() => show(login)).toThrow(/^(?!.*secret).*cyclic/);
  });

  test("an ignored part is shown, and counts for nothing else", () => {
    const Token = t.struct({ text: t.string, line: t.ignore(t.number) });
    alike(Token, { text: "a", line: 1 }, { text: "a", line: 2 });
    expect(shown(Token, { text: "a", line: 1 })).toBe('{ text: "a", line: 1 }');
  });

  test("one constructor can have its own hash while the others stay derived", () => {
    const variants = { Id: { value: t.number }, Name: { value: t.string } };
    const own = instancesOf(data("Key", variants, { instances: { Id: { hash: ({ value }) => value } } }));
    const name = { tag: "Name", value: "a" };
    expect([own.hash({ tag: "Id", value: 7 }), own.hash(name)]).toEqual([
      7,
      instancesOf(data("Key", variants)).hash(name),
    ]);
  });

  test("an own compare alone gives an equals and a hash that agree with it", () => {
    const Word = t.struct({ text: t.custom(t.string, { compare: (x, y) => 10 * (x.length - y.length) }), n: t.number });
    alike(
      t.set(Word),
      new Set([
        { text: "ab", n: 1 },
        { text: "c", n: 1 },
      ]),
      new Set([
        { text: "z", n: 1 },
        { text: "xy", n: 1 },
      ]),
    );
    ascending(Word, { text: "z", n: 2 }, { text: "aa", n: 1 });
    expect(hashes(Word, { text: "a", n: 1 }, { text: "a", n: 2 })).toBe(2);
  });
});

test("a hash is the same in every process", () => {
  const { hash } = derived(t.tuple(Expr, t.set(t.string), t.number, t.bigint));
  expect(hash([Add({ left: Num(1), right: Hole }), new Set(["a", "bc"]), 0.1, 5n])).toMatchInlineSnapshot(`1913057145`);
});
