import { applyPatch, configure, derive, newtype, t } from "bifocal";
import { codec } from "bifocal/json";
import { arbitrary } from "bifocal/laws";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import jsonPatch from "fast-json-patch";
import { expect, test } from "vitest";
import { describe } from "../../src/adt/describe/describe.js";
import { compileEncoder } from "../../src/json/encode/compile.js";
import { reachable } from "../../src/shape/graph.js";
import { mode } from "../support/mode.js";
import { randoms, randomShape, randomValues } from "../support/shapes.js";
import { heat, reread, right, validator } from "./support.js";

const numRuns = Number(process.env.BIFOCAL_RUNS ?? 150);

/** What `work` gives, or the message of the TypeError that it throws. */
function attempt(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    return { error: error.message };
  }
}

/** The kinds that `randomShape` does not make by itself. */
const richLeaves = [
  t.url,
  t.withDefault(t.date, new Date(0)),
  t.withDefault(t.optional(t.bigint), 1n),
  t.record(t.literal("a", "b"), t.bigint),
  t.instance(Decimal, { as: t.bigint, to: (x) => BigInt(x.toFixed()), from: (n) => new Decimal(String(n)) }),
  newtype("Lower", t.string, { normalize: (text) => text.toLowerCase() }),
  describe({ kind: "template", texts: ["id-", ""], holes: ["number"] }),
].map((type) => type["~shape"]);

/** Runs `check` on random codecs, each with some values that can be encoded. Most runs must have such values. */
function forCodecs(check, runs = numRuns) {
  let checked = 0;
  const property = fc.property(randoms, (random) => {
    const isRich = random(3) === 0;
    const shape = randomShape(random, { leaves: isRich ? richLeaves : [] });
    const made = attempt(() => codec(describe(shape)));
    if (made.error) return void expect(made.error).toMatch(/^codec: at /);
    const all = isRich
      ? fc.sample(arbitrary(describe(shape)), { seed: random(1e6), numRuns: 4 })
      : randomValues(shape, random);
    const values = all.filter((value) => {
      const { error } = attempt(() => made.value.encode(value));
      if (error) expect(error).toMatch(/NaN or an infinity|invalid Date|must be JSON already/);
      return !error;
    });
    if (values.length === 0) return;
    checked++;
    check({ ...made.value, shape, all, values, random, equals: derive(describe(shape)).equals });
  });
  fc.assert(property, { numRuns: runs });
  expect(checked).toBeGreaterThan(runs / 2);
}

const pick = (random, items) => items[random(items.length)];
const strays = [
  null,
  true,
  0,
  1,
  1.5,
  300,
  "",
  "a",
  "low",
  "2",
  "AA==",
  "2023-02-29",
  "2024-02-29",
  [],
  [null],
  {},
  { a: 1 },
];

function pointersIn(json, pointer = "") {
  const parts = typeof json === "object" && json ? Object.entries(json) : [];
  return [
    pointer,
    ...parts.flatMap(([key, part]) => pointersIn(part, `${pointer}/${jsonPatch.escapePathComponent(key)}`)),
  ];
}

function randomOperation(json, random) {
  const pointers = pointersIn(json);
  const op = pick(random, ["add", "remove", "replace", "replace", "copy", "move"]);
  const path = pick(random, pointers) + (op === "add" && random(2) ? pick(random, ["/-", "/a", "/0"]) : "");
  return { op, path, from: pick(random, pointers), value: reread(pick(random, strays)) };
}

/** fast-json-patch refuses or mishandles keys that every object inherits. */
const hasInheritedKey = (...documents) => /"(__proto__|constructor|toString)":/.test(JSON.stringify(documents));

/** `json` after a random operation, or `undefined` if that cannot be applied. */
function mutated(json, random) {
  const operation = randomOperation(json, random);
  const { value } = attempt(() => applyPatch(json, [operation]));
  return value === undefined ? undefined : { operation, json: value };
}

test("a value comes back through JSON text", () => {
  forCodecs(({ encode, decode, values, equals }) => {
    for (const value of values) {
      const text = JSON.stringify(encode(value));
      const decoded = right(decode(JSON.parse(text)));
      expect(equals(decoded, value)).toBe(true);
      expect(JSON.stringify(encode(decoded))).toBe(text);
    }
  }, 3 * numRuns);
});

/** What decode refuses and no schema can say. */
const unsayable =
  /repeats an earlier|regular expression|absolute URL|does not fit in a (Big|Float)|outside the range|making the/;

const hasUnion = (shape) => [...reachable([shape])].some(({ kind }) => kind === "union");

const hasTrailingSlots = (shape) => [...reachable([shape])].some((part) => part.trailing?.length > 0);

test.skipIf(mode !== "compiled")("Ajv accepts every encoding, and agrees with decode on mutated ones", () => {
  forCodecs(({ encode, decode, jsonSchema, shape, values, random }) => {
    const schema = jsonSchema();
    // Ajv passes over a property called __proto__, and does not always miss one with an empty name.
    if (/[{,]"(__proto__)?":/.test(JSON.stringify(schema))) return;
    const accepts = validator(reread(schema));
    for (const json of values.map(encode)) {
      expect(accepts(reread(json))).toBe(true);
      const mutant = mutated(json, random);
      if (!mutant) continue;
      const result = decode(mutant.json);
      const isUnsayable =
        result.tag === "Left" && (unsayable.test(JSON.stringify(result.value)) || hasTrailingSlots(shape));
      if (!isUnsayable) expect(accepts(mutant.json)).toBe(result.tag === "Right");
    }
  }, numRuns / 2);
});

test("patch of diff gives the new value, as fast-json-patch gives its encoding", () => {
  forCodecs(({ encode, diff, patch, values, equals }) => {
    for (const before of values.slice(0, 2)) {
      for (const after of values) {
        const operations = reread(diff(before, after));
        const patched = right(patch(before, operations));
        expect(equals(patched, after)).toBe(true);
        expect(reread(encode(patched))).toEqual(reread(encode(after)));
        if (hasInheritedKey(encode(before), encode(after))) continue;
        expect(jsonPatch.applyPatch(reread(encode(before)), operations, true).newDocument).toEqual(
          reread(encode(after)),
        );
      }
    }
  });
});

test("patch gives what decode gives for the patched encoding", () => {
  forCodecs(({ encode, decode, patch, shape, values, random }) => {
    for (const before of [...values, ...values]) {
      const json = encode(before);
      const first = mutated(json, random);
      if (!first) continue;
      const second = random(2) ? mutated(first.json, random) : undefined;
      const expected = decode((second ?? first).json);
      const result = patch(before, second ? [first.operation, second.operation] : [first.operation]);
      // A copy is the very same object, which a Set cannot hold twice.
      if (result.tag === "Left" && result.value[0].message.startsWith("repeats")) continue;
      // Where decode falls back on a member of a union that drops fields, patch reports what is wrong with them.
      const dropsFields = () => pointersIn(encode(expected.value)).length < pointersIn((second ?? first).json).length;
      if (result.tag === "Left" && expected.tag === "Right" && hasUnion(shape) && dropsFields()) continue;
      expect(result.tag).toBe(expected.tag);
      if (result.tag === "Right") expect(reread(encode(result.value))).toEqual(reread(encode(expected.value)));
    }
  });
});

test.runIf(mode === "compiled")(
  "the compiled encoder gives what the walk gives, and gives up only where that throws",
  () => {
    forCodecs(({ encode, shape, all, random }) => {
      const compiled = compileEncoder(shape);
      configure({ compile: false });
      for (const value of [...all, ...strays, undefined, ...randomValues(randomShape(random), random)]) {
        const cold = attempt(() => encode(value));
        if (cold.error) expect(() => compiled(value)).toThrow();
        else
          expect([compiled(value), JSON.stringify(compiled(value))]).toEqual([cold.value, JSON.stringify(cold.value)]);
      }
      configure({ compile: true });
    });
  },
);

test.runIf(mode === "compiled")("a hot decoder gives what it gave cold", () => {
  forCodecs(({ encode, decode, values, random }) => {
    const documents = values.map(encode).flatMap((json) => [json, mutated(json, random)?.json]);
    const cold = documents.map((json) => decode(json));
    heat({ encode, decode }, values[0]);
    expect(documents.map((json) => decode(json))).toEqual(cold);
  }, numRuns / 5);
});
