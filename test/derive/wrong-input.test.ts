import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { t } from "bifocal";
import { randoms, randomShape, randomValues } from "../support/shapes.js";
import { answers, attempts, derived, emitted, walked } from "./paths.js";

const numRuns = Number(process.env.BIFOCAL_RUNS ?? 200);

const far = runInNewContext("({ Object, Array, Map, Set, Date })");
const isPlain = (value) => typeof value === "object" && value && Object.getPrototypeOf(value) === Object.prototype;

/** A copy of `value` in which `change` has had its way with each part, innermost first. */
function rebuilt(value, change, realm = globalThis) {
  const part = (inner) => rebuilt(inner, change, realm);
  if (Array.isArray(value)) return change(realm.Array.from(value, part));
  if (value instanceof Set) return change(new realm.Set([...value].map(part)));
  if (value instanceof Map) return change(new realm.Map([...value].map((entry) => entry.map(part))));
  if (value instanceof Date) return change(new realm.Date(value.getTime()));
  if (!isPlain(value)) return change(value);
  return change(realm.Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, part(inner)])));
}

const wrongValues = () => [
  ...[undefined, null, 0, 1, NaN, "", "ab", true, 1n, Symbol.iterator, Math.max],
  ...[{}, [], Array(2), new Set([1]), new Map([[1, 2]]), new Date(0), Object.create(null), { length: 1 }, { size: 1 }],
];

test("emitted source gives or throws what the walk does, with wrong values anywhere inside", () => {
  fc.assert(
    fc.property(randoms, (random) => {
      const shape = randomShape(random);
      const wrong = wrongValues();
      const spoil = (part) => (random(5) === 0 ? wrong[random(wrong.length)] : part);
      const values = randomValues(shape, random).map((value) => rebuilt(value, spoil));
      expect(answers(attempts(emitted(shape)), values)).toEqual(answers(attempts(walked(shape)), values));
    }),
    { numRuns },
  );
});

const disguises = {
  "from another realm": (value) => rebuilt(value, (part) => part, far),
  "that are frozen": (value) => rebuilt(value, (part) => (ArrayBuffer.isView(part) ? part : Object.freeze(part))),
  "behind proxies": (value) =>
    rebuilt(value, (part) => (isPlain(part) || Array.isArray(part) ? new Proxy(part, {}) : part)),
  "with holes for undefined": (value) =>
    rebuilt(value, (part) => {
      if (Array.isArray(part)) part.forEach((item, index) => item === undefined && Reflect.deleteProperty(part, index));
      return part;
    }),
};

test.each(Object.entries(disguises))("values %s get the same answers as plain ones", (_, disguise) => {
  fc.assert(
    fc.property(randoms, (random) => {
      const shape = randomShape(random);
      const values = randomValues(shape, random);
      const expected = answers(walked(shape), values);
      const mixed = values.map((value, index) => (index % 3 === 0 ? value : disguise(value)));
      expect(answers(walked(shape), mixed)).toEqual(expected);
      expect(answers(emitted(shape), mixed)).toEqual(expected);
    }),
    { numRuns: numRuns / 4 },
  );
});

test("primitives in place of objects are a TypeError on the thousandth call too", () => {
  const { equals } = derived(t.struct({ a: t.number }));
  for (let call = 0; call < 1000; call++) equals({ a: 1 }, { a: call });
  expect(() => equals(1, 2)).toThrow("Cannot compare a value of type { a }: expected an object, but found a number");
});
