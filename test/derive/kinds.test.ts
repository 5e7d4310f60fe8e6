import Decimal from "decimal.js";
import { describe, expect, test } from "vitest";
import { data, newtype, t } from "bifocal";
import { instancesOf as exported, load, moduleOf } from "./module.js";
import { derived, paths } from "./paths.js";

const shapeOf = (described) => described["~shape"] ?? described;
const Pin = newtype("Pin", t.string, { redact: true });
const asText = { as: t.string, to: (d) => d.toString(), from: (text) => new Decimal(text) };
const lenient = (...members) => ({ kind: "union", members: members.map(shapeOf), lenient: true });

describe.each([...paths, ["a generated file", (described) => exported(load(moduleOf(shapeOf(described))))]])(
  "%s",
  (_, instancesOf) => {
    /** Each of `makers` gives equal values, and they are in order. Gives their text. */
    function ascending(description, ...makers) {
      const { equals, compare, hash, show } = instancesOf(description);
      makers.forEach((x, i) =>
        makers.forEach((y, j) => {
          expect([compare(x(), y()), equals(x(), y()), hash(x()) === hash(y())]).toEqual([
            Math.sign(i - j),
            i === j,
            i === j,
          ]);
        }),
      );
      return makers.map((make) => show(make()));
    }
    const constants = (...values) => values.map((value) => () => structuredClone(value));
    const decimals = (...texts) => texts.map((text) => () => new Decimal(text));

    test("a URL is its text, bytes are their values, and a template is a string", () => {
      expect(
        ascending(
          t.url,
          () => new URL("a:b"),
          () => new URL("a:c"),
        ),
      ).toEqual(['new URL("a:b")', 'new URL("a:c")']);
      expect(
        ascending(
          t.bytes,
          () => Buffer.of(1),
          () => Uint8Array.of(1, 0),
        )[0],
      ).toBe("new Uint8Array([1])");
      const template = { kind: "template", texts: ["id_", ""], holes: ["number"] };
      expect(ascending(template, ...constants("id_10", "id_9"))).toEqual(['"id_10"', '"id_9"']);
    });

    test("a reference is compared by identity, and is not entered", () => {
      const Child = { kind: "struct", fields: [{ name: "parent", shape: { kind: "reference" } }] };
      const [first, second] = [{}, {}].map((parent) => Object.assign(parent, { self: parent }));
      instancesOf(Child).hash({ parent: first });
      expect(
        ascending(
          Child,
          () => ({ parent: first }),
          () => ({ parent: second }),
        )[0],
      ).toBe("{ parent: <object> }");
    });

    test("an instance is the value that stands for it, and has its own order if it was given one", () => {
      expect(ascending(t.instance(Decimal, asText), ...decimals("10", "9"))).toEqual(['Decimal("10")', 'Decimal("9")']);
      ascending(t.instance(Decimal, { ...asText, compare: (x, y) => x.cmp(y) }), ...decimals("0.5", "9", "10"));
      ascending(
        t.instance(URLSearchParams),
        () => new URLSearchParams("a=1"),
        () => new URLSearchParams("a=2"),
      );
    });

    test("an instance is told from the other members of a union by its class", () => {
      const Price = t.union(t.struct({ d: t.unknown }), t.instance(Decimal, asText), t.string);
      expect(
        ascending(
          Price,
          () => ({ d: 1 }),
          ...decimals("1"),
          () => "x",
        ),
      ).toEqual(["{ d: 1 }", 'Decimal("1")', '"x"']);
    });

    test("a default and the keys of a record make no difference", () => {
      const Limits = t.record(t.literal("low", "high"), t.withDefault(t.number, 1));
      ascending(Limits, ...constants({ high: 1, low: 2 }, { low: 1, high: 2 }));
    });

    test("undefined sorts before null, whichever wrapper is outermost", () => {
      for (const description of [
        t.nullable(t.optional(t.number)),
        t.optional(t.nullable(t.number)),
        t.nullable(t.unknown),
      ]) {
        ascending(description, ...constants(undefined, null, -1));
      }
    });

    test("members that look alike are unknown, and the others keep their own instances", () => {
      const Alike = lenient(
        t.struct({ a: t.optional(t.number) }),
        t.struct({ b: t.optional(t.string) }),
        t.literal("z", "y"),
      );
      const { equals, compare } = instancesOf(Alike);
      expect([equals({ b: "x" }, { b: "y" }), equals({ a: 1, b: "x" }, { a: 1, b: "y" })]).toEqual([false, false]);
      expect([equals({ b: "x" }, { b: "x" }), compare("z", "y")]).toEqual([true, -1]);
    });

    test("a secret is not shown as a record's key, in a member that looks like another, or as an instance", () => {
      const shown = (description, value) => instancesOf(description).show(value);
      expect(shown(t.record(Pin, t.number), { secret: 1 })).toBe("{ <redacted>: 1 }");
      const Alike = lenient(t.struct({ a: t.optional(t.number) }), t.struct({ pin: t.optional(Pin) }));
      expect(shown(Alike, { a: 1, pin: "secret" })).toBe("<redacted>");
      expect(instancesOf(Alike).equals({ pin: "a" }, { pin: "b" })).toBe(false);
      expect(shown(t.instance(Decimal, { ...asText, as: t.redact(t.string) }), new Decimal(7))).toBe(
        "Decimal(<redacted>)",
      );
    });

    test("what a hand-written function throws is withheld if it can have seen a secret", () => {
      const hash = (x) => Number(BigInt(x.pin ?? x));
      const cases = [
        [t.redact(t.custom(t.string, { hash })), "secret"],
        [t.custom(t.struct({ pin: Pin }), { hash }), { pin: "secret" }],
        [data("Card", { Card: { pin: Pin } }, { instances: { Card: { hash } } }), { tag: "Card", pin: "secret" }],
      ];
      for (const [description, value] of cases) {
        expect(() => instancesOf(description).hash(value)).toThrow(/^(?!.*secret).*withheld/);
      }
      const Apart = t.struct({ pin: Pin, id: t.custom(t.string, { hash }) });
      expect(() => instancesOf(Apart).hash({ pin: "secret", id: "public" })).toThrow("Cannot convert public");
    });

    test("a wrong value is named by its path", () => {
      const Order = t.struct({ lines: t.array(t.struct({ price: t.instance(Decimal, asText), at: t.date })) });
      const line = { price: new Decimal(1), at: new Date(0) };
      const { hash } = instancesOf(Order);
      expect(() => hash({ lines: [line, { ...line, at: "today" }] })).toThrow(
        "expected a Date at .lines[1].at, but found a string",
      );
      expect(() => hash({ lines: [{ ...line, price: null }] })).toThrow(
        "expected Decimal at .lines[0].price, but found null",
      );
    });
  },
);

test("a type that makes itself anew each time round is refused, and the error points to self", () => {
  const Tree = (item) => data("Tree", { Node: { item, kids: t.array(t.lazy(() => Tree(item))) } });
  const { hash } = derived(Tree(t.number));
  for (let call = 0; call < 100; call++) expect(() => hash({ tag: "Node", item: 1, kids: [] })).toThrow("self");
});
