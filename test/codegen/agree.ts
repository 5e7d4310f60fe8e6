import { derive } from "bifocal";
import { arbitrary } from "bifocal/laws";
import fc from "fast-check";
import { expect } from "vitest";

/** Holds four generated functions to `derive` on a description, over pairs of its values. */
export function agree(generated, description, numRuns = 60) {
  const derived = derive(description);
  const values = arbitrary(description);
  fc.assert(
    fc.property(values, values, (x, other) => {
      expect(generated.show(x)).toBe(derived.show(x));
      expect(generated.hash(x)).toBe(derived.hash(x));
      for (const y of [other, structuredClone(x)]) {
        expect(generated.equals(x, y)).toBe(derived.equals(x, y));
        expect(generated.compare(x, y)).toBe(derived.compare(x, y));
      }
    }),
    { numRuns },
  );
}

/** The four functions that a generated module has for a type. */
export const instancesOf = (module, name, ...parameters) =>
  Object.fromEntries(
    ["equals", "compare", "show", "hash"].map((verb) => {
      const found = module[verb + name];
      return [verb, parameters.length > 0 ? found(...parameters.map((each) => derive(each)[verb])) : found];
    }),
  );
