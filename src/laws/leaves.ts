import fc from "fast-check";
import type { Shape } from "../shape/shape.js";

const few = { maxLength: 4 };

/** Any string. Half are short and from a few letters, so that equal and nearly equal ones turn up together. */
export const strings = (): fc.Arbitrary<string> =>
  fc.oneof(
    { arbitrary: fc.string({ unit: fc.constantFrom("a", "b", "A", "B", " ", "1"), maxLength: 3 }), weight: 5 },
    { arbitrary: fc.string(), weight: 4 },
    { arbitrary: fc.string({ unit: "binary" }), weight: 1 },
  );

const numbers = () =>
  fc.oneof(
    { withCrossShrink: true },
    { arbitrary: fc.integer({ min: -10, max: 10 }), weight: 4 },
    { arbitrary: fc.integer({ min: -1000, max: 1000 }), weight: 2 },
    { arbitrary: fc.integer(), weight: 1 },
    { arbitrary: fc.double(), weight: 2 },
    { arbitrary: fc.constantFrom(-0, NaN, Infinity, -Infinity), weight: 1 },
  );

function typedArrays(name: string): fc.Arbitrary<unknown> {
  const type = (globalThis as Record<string, unknown>)[name] as { from(items: readonly unknown[]): unknown };
  return fc.array<unknown>(name.startsWith("Big") ? fc.bigInt() : numbers(), few).map((items) => type.from(items));
}

/** The values of a shape that has no parts, or `undefined` if there are none. */
export function leaves(shape: Shape): fc.Arbitrary<unknown> | undefined {
  switch (shape.kind) {
    case "number":
      return numbers();
    case "string":
      return strings();
    case "boolean":
      return fc.boolean();
    case "bigint":
      return fc.oneof({ withCrossShrink: true }, fc.bigInt({ min: -10n, max: 10n }), fc.bigInt());
    case "date":
      return fc.date();
    case "regexp":
      return fc
        .tuple(fc.constantFrom("a", "b+", "^[/\\d]$", "(x|y)*"), fc.constantFrom("", "g", "iu"))
        .map(([source, flags]) => new RegExp(source, flags));
    case "typedArray":
      return typedArrays(shape.name);
    case "literal":
      return shape.values.length ? fc.constantFrom(...shape.values) : undefined;
    case "unknown":
      return fc.anything({ maxDepth: 2, maxKeys: 3, withBigInt: true, withDate: true, withMap: true, withSet: true });
    default:
      return undefined;
  }
}
