// People store format 1. The fixture was written from its specification, and must never be changed or regenerated.
import { readFileSync } from "node:fs";
import { data, newtype, Nothing, Right, t } from "bifocal";
import { codec } from "bifocal/json";
import { Decimal } from "decimal.js";
import { expect, test } from "vitest";
import { describe } from "../../src/adt/describe/describe.js";
import { heat, right } from "./support.js";

const stored = JSON.parse(readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8"));

const typedArray = (name) => describe({ kind: "typedArray", name });
const Payment = data("Payment", { Cash: {}, Card: { last4: t.string }, Voucher: { value: t.bigint } });
const Event = data("Event", { opened: { at: t.date } }, { discriminant: "type" });
const maybeNumber = t.optional(t.number);
const y2k = new Date(946_684_800_000);

const cases = {
  plain: [
    t.struct({
      text: t.string,
      count: t.number,
      flag: t.boolean,
      nothing: t.nullable(t.string),
      list: t.tuple(t.number, t.array(t.number)),
      any: t.unknown,
    }),
    { text: "é\n😀", count: -1.5, flag: true, nothing: null, list: [1, [2]], any: { a: [null] } },
  ],
  dates: [
    t.array(t.date),
    [0, 1_709_251_199_999, -62_135_596_800_000, -62_167_305_600_000, 8.64e15].map((time) => new Date(time)),
  ],
  bigints: [t.array(t.bigint), [0n, -1n, 2n ** 64n]],
  bytes: [t.array(t.bytes), [[], [0], [251, 255], [1, 2, 3]].map((bytes) => new Uint8Array(bytes))],
  typedArrays: [
    t.struct({ floats: typedArray("Float64Array"), big: typedArray("BigInt64Array") }),
    { floats: new Float64Array([0.5, -2]), big: new BigInt64Array([-(2n ** 63n)]) },
  ],
  url: [t.url, new URL("https://example.com/a b?q=1#top")],
  regexp: [t.regexp, /^a\/b$/gi],
  instance: [
    t.instance(Decimal, { as: t.string, to: (amount) => amount.toString(), from: (text) => new Decimal(text) }),
    new Decimal(19.99),
  ],
  set: [t.set(t.string), new Set(["b", "a"])],
  map: [
    t.map(t.struct({ x: t.number }), t.bigint),
    new Map([
      [{ x: 1 }, 2n],
      [{ x: 0 }, 3n],
    ]),
  ],
  variants: [t.array(Payment), [Payment.Cash, Payment.Card({ last4: "4242" }), Payment.Voucher(5n)]],
  discriminant: [Event, Event.opened({ at: y2k })],
  maybeAndEither: [t.tuple(t.maybe(t.date), t.either(t.string, t.bigint)), [Nothing, Right(1n)]],
  newtype: [newtype("Email", t.string, { check: (text) => text.includes("@") }), "desk@example.com"],
  redacted: [t.redact(t.string), "hunter2"],
  ignored: [t.ignore(t.number), 7],
  literals: [t.array(t.literal("low", 2, false, null, 3n)), ["low", 2, false, null, 3n]],
  union: [t.array(t.union(t.number, t.date, t.struct({ id: t.bigint }))), [1, y2k, { id: 4n }]],
  undefined: [
    t.struct({
      field: t.struct({ size: maybeNumber }),
      element: t.array(maybeNumber),
      entry: t.record(maybeNumber),
      slot: t.tuple(t.number, maybeNumber),
      default: t.struct({ size: t.withDefault(maybeNumber, 20) }),
    }),
    { field: {}, element: [undefined, 1], entry: { a: undefined }, slot: [1, undefined], default: { size: undefined } },
  ],
  keys: [t.record(t.number), JSON.parse('{ "__proto__": 1, "constructor": 2, "": 3 }')],
};

test("every entry of the fixture has a case", () => {
  expect(Object.keys(cases)).toEqual(Object.keys(stored));
});

test.each(Object.entries(cases))("%s is written and read as format 1 has it, cold and hot", (name, [type, value]) => {
  const { encode, decode } = codec(type);
  for (let round = 0; round < 2; round++) {
    expect(JSON.stringify(encode(value))).toBe(JSON.stringify(stored[name]));
    const decoded = right(decode(stored[name]));
    expect(decoded).toEqual(value);
    expect(JSON.stringify(encode(decoded))).toBe(JSON.stringify(stored[name]));
    heat(codec(type), value);
  }
});
