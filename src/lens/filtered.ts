import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable, expectArray, fail } from "../optic/core/errors.js";
import type { OneStep } from "../optic/core/link.js";
import type { Resizing } from "../optic/types/resizing.js";
import { withElements } from "../value/collections.js";
import { typeOf } from "../value/wording.js";

/** {@link filtered}, with a type guard. */
export function filtered<S extends readonly unknown[], N extends S[number]>(
  guard: (element: S[number]) => element is N,
): Resizing<"Lens", S, readonly N[]>;
/**
 * Focuses on the elements of an array that pass a test, as one array. A write puts the new values in their places, in
 * order. If you write fewer values, the spare places are removed; if more, the extra values are appended. The lens laws
 * hold if you write as many values as you read, and all of them pass the test.
 *
 * @example
 * ```ts
 * import { filtered, optic } from "bifocal";
 *
 * const odd = optic<number[]>().compose(filtered((n) => n % 2 === 1));
 * odd.modify([1, 2, 3, 4, 5], (list) => [...list].reverse()); // => [5, 2, 3, 4, 1]
 * odd.set([1, 2, 3], []); // => [2]
 * ```
 */
export function filtered<S extends readonly unknown[]>(
  test: (element: S[number]) => unknown,
): Resizing<"Lens", S, readonly S[number][]>;
export function filtered(test: (element: unknown) => unknown): unknown {
  callable(test, "filtered");
  return fromStep({
    name: "filtered",
    abilities: LENS,
    get: (source, link) => Array.from(expectArray(source, link)).filter((element) => test(element)),
    set(source: unknown[], values, link) {
      if (!Array.isArray(values)) fail(link, `expected an array to write, found ${typeOf(values)}`);
      const elements: unknown[] = [];
      let used = 0;
      for (const element of source) {
        if (!test(element)) elements.push(element);
        else if (used < values.length) elements.push(values[used++]);
      }
      return withElements(source, elements.concat(values.slice(used)), fail, link);
    },
  } satisfies OneStep);
}
