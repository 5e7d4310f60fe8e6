import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { verbatim } from "../../src/compile/code.js";
import { fromBase64, toBase64 } from "../../src/shape/leaves/formats/base64.js";
import * as helpers from "../../src/shape/leaves/helpers.js";
import { isRefusal } from "../../src/shape/leaves/refusal.js";
import * as tables from "../../src/shape/leaves/tables.js";
import { mode } from "../support/mode.js";

const template = (texts, ...holes) => ({ kind: "template", texts, holes });
const typedArray = (name) => ({ kind: "typedArray", name });

const leaves = [
  ...["number", "string", "boolean", "bigint", "date", "regexp", "url", "reference"].map((kind) => ({ kind })),
  ...["Uint8Array", "Int16Array", "Uint8ClampedArray", "Float32Array", "BigUint64Array"].map(typedArray),
  { kind: "reference", typeOf: "function" },
  { kind: "reference", typeOf: "object" },
  template(["user_", ""], "string"),
  template(["", ".(", "", "`${"], "string", "number", "bigint"),
];

const sampler = {
  numbers: fc.double(),
  strings: fc.string({ unit: "binary" }),
  bigints: fc.bigInt(),
  between: (min, max) => fc.integer({ min, max }),
  oneOf: (...values) => fc.constantFrom(...values),
  listOf: (element) => fc.array(element, { maxLength: 4 }),
  combine: (parts, make) => fc.tuple(...parts).map((values) => make(...values)),
};

const [x, y] = [verbatim("x"), verbatim("y")];
const use = (name) => verbatim(`helpers.${name}`);
const run = (code) => runInNewContext(`(x, y) => ${code.text}`, { helpers });
const decode = (shape, json) => tables.jsonOfLeaf(shape).decode(json, shape);

describe.each(leaves)("the leaf %j", (shape) => {
  const values = tables.samplesOfLeaf(shape)(sampler, shape);
  const type = tables.typeOfLeaf(shape);
  const equals = tables.equalsOfLeaf(shape);
  const compare = tables.compareOfLeaf(shape);
  const hash = tables.hashOfLeaf(shape);
  const show = tables.showOfLeaf(shape);
  const json = tables.jsonOfLeaf(shape);

  test("has instances that agree with each other, and with the code that they write", () => {
    const codes = [equals.emit(x, y, use), compare.emit(x, y, use), hash.emit(x, use), show.emit(x, use, shape)];
    const written = codes.map(run);
    fc.assert(
      fc.property(values, values, (a, b) => {
        expect(written.map((f) => f(a, b))).toEqual([
          equals.run(a, b),
          compare.run(a, b),
          hash.run(a),
          show.run(a, shape),
        ]);
        expect(compare.run(a, b) === 0).toBe(equals.run(a, b));
        expect(compare.run(a, b) + compare.run(b, a)).toBe(0);
        expect(type.test(a, shape)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  test("writes the test that it runs", () => {
    const written = run(type.emit(x, use, shape));
    const anything = fc.oneof(values, fc.anything({ withDate: true, withBigInt: true, withTypedArray: true }));
    fc.assert(
      fc.property(anything, (value) => written(value) === type.test(value, shape)),
      { numRuns: 30 },
    );
  });

  // Ajv generates code.
  test.runIf(json.sort(shape) && mode !== "forbidden")(
    "comes back from JSON text, and decodes only what its schema accepts",
    () => {
      const accepts = new Ajv2020().compile(json.schema(shape));
      fc.assert(
        fc.property(values, fc.jsonValue(), (value, other) => {
          if (!isRefusal(decode(shape, other))) expect(accepts(other)).toBe(true);
          const encoded = json.encode(value, shape);
          fc.pre(!isRefusal(encoded));
          const read = JSON.parse(JSON.stringify(encoded));
          expect([accepts(read), equals.run(decode(shape, read), value)]).toEqual([true, true]);
        }),
        { numRuns: 50 },
      );
    },
  );
});

test.each([
  ["2024-03-04", "2024-03-04T00:00:00.000Z"],
  ["2024-02-29T09:30+02", "2024-02-29T07:30:00.000Z"],
  ["2024-03-04t09:30:15.123999-0130", "2024-03-04T11:00:15.123Z"],
  ["0050-01-01T00:00:00.5z", "0050-01-01T00:00:00.500Z"],
  ["-271821-04-19T23:00:00-01:00", "-271821-04-20T00:00:00.000Z"],
])("the date %s is %s", (text, utc) => {
  expect(decode({ kind: "date" }, text).toISOString()).toBe(utc);
});

test.each([
  [{ kind: "date" }, "2024-03-04T09:30:00", "no offset"],
  [{ kind: "date" }, "2023-02-29T00:00:00.000Z", "day that does not exist"],
  [{ kind: "date" }, "1900-02-29", "day that does not exist"],
  [{ kind: "date" }, "2024-03-04T24:00:00.000Z", "time or an offset"],
  [{ kind: "date" }, "2024-03-04T09:00+25:00", "time or an offset"],
  [{ kind: "date" }, "03/04/2024", "ISO 8601"],
  [{ kind: "date" }, "+275760-09-13T00:00:00.001Z", "range"],
  [{ kind: "date" }, 0, "got a number"],
  ...["", "-0", "01", " 1", "0x1", "1.0"].map((text) => [{ kind: "bigint" }, text, "whole number"]),
  [{ kind: "bigint" }, "1".repeat(10_001), "10000 digits"],
  [{ kind: "url" }, "/relative", "absolute"],
  [{ kind: "url" }, "http://", "absolute"],
  [{ kind: "regexp" }, { source: "(", flags: "" }, "not a valid"],
  ...["AA", "AB==", "A===", "AA=A", "AA\n=", "é===", "===="].map((text) => [typedArray("Uint8Array"), text, "base64"]),
  [typedArray("Int8Array"), [1, 128], "element 1: does not fit"],
  [typedArray("Int8Array"), [0.5], "element 0: does not fit"],
  [typedArray("Float32Array"), [1e300], "element 0: does not fit"],
  [typedArray("Float32Array"), [null], "element 0: expected a number"],
])("decoding refuses a wrong value and says why (%#)", (shape, json, words) => {
  expect(decode(shape, json).message).toContain(words);
});

test.each([
  [{ kind: "number" }, NaN],
  [{ kind: "date" }, new Date(NaN)],
  [{ kind: "bigint" }, 10n ** 10_000n],
  [typedArray("Float64Array"), Float64Array.of(Infinity)],
  [{ kind: "reference" }, {}],
])("encoding refuses what could not be read back (%#)", (shape, value) => {
  expect(isRefusal(tables.jsonOfLeaf(shape).encode(value, shape))).toBe(true);
});

test("base64 is that of Node", () => {
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 7000, size: "max" }), (bytes) => {
      const text = Buffer.from(bytes).toString("base64");
      return toBase64(bytes) === text && Buffer.from(bytes).equals(fromBase64(text));
    }),
    { numRuns: 20 },
  );
});

test.each([
  [template(["user_", ""], "string"), ["user_", "user_a\nb"], ["user", "a user_"]],
  [template(["ab", "ba"], "string"), ["abba"], ["aba"]],
  [template(["", "px"], "number"), ["1px", "-1.5e3px", ".5px", "0xFpx"], ["px", "NaNpx", "1e999px", "1 px", "1pxx"]],
  [template(["", "-", ""], "string", "number"), ["a-b-1", "--1"], ["a-b", "a-"]],
  [template(["", ".", ""], "number", "bigint"), ["1.5.2", "1.-2"], ["1.02", "1."]],
])("a template takes what its holes can be filled with (%#)", ({ texts, holes }, right, wrong) => {
  expect([...right, ...wrong].filter((text) => helpers.matchesTemplate(text, texts, holes))).toEqual(right);
});

test("a template with many holes does not backtrack", () => {
  const holes = Array(12).fill("string");
  expect(helpers.matchesTemplate("-".repeat(3000), ["", ...Array(11).fill("-"), "!"], holes)).toBe(false);
});
