import fc from "fast-check";
import type { Sampler } from "../shape/leaves/leaf.js";

/** Any string. Half are short and from a few letters, so that equal and nearly equal ones turn up together. */
const strings = (): fc.Arbitrary<string> =>
  fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom("a", "b", "A", "B", " ", "1"), maxLength: 3 }), weight: 5 },
    { arbitrary: fc.string(), weight: 4 },
    { arbitrary: fc.string({ unit: "binary" }), weight: 1 },
  );

const numbers = (): fc.Arbitrary<number> =>
  fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.integer({ min: -10, max: 10 }), weight: 4 },
    { arbitrary: fc.integer({ min: -1000, max: 1000 }), weight: 2 },
    { arbitrary: fc.integer(), weight: 1 },
    { arbitrary: fc.double(), weight: 2 },
    { arbitrary: fc.constantFrom(-0, NaN, Infinity, -Infinity), weight: 1 },
  );

/** Arrays of up to four elements. */
export const listOf = <A>(element: fc.Arbitrary<A>): fc.Arbitrary<A[]> => fc.array(element, { maxLength: 4 });

/** Small values of any type. */
export const anyValues = (): fc.Arbitrary<unknown> =>
  fc.anything({ maxDepth: 2, maxKeys: 3, withBigInt: true, withDate: true, withMap: true, withSet: true });

/** What the leaves make their random values from. */
export const makeSampler = (): Sampler<fc.Arbitrary<unknown>> => ({
  numbers: numbers(),
  strings: strings(),
  bigints: fc.oneof({ withCrossShrink: true }, fc.bigInt({ min: -10n, max: 10n }), fc.bigInt()),
  between: (min, max) => fc.integer({ min, max }),
  oneOf: (...values) => fc.constantFrom(...values),
  listOf,
  combine: (parts, make) => fc.tuple(...parts).map((values) => make(...(values as never[]))),
});
