import type { Pair } from "../algebra/classes/pair.js";
import { PRISM } from "../optic/core/abilities.js";
import type { Resizing } from "../optic/types/resizing.js";
import { withElements } from "../value/collections.js";
import { fromStep } from "../optic/core/chain.js";
import { NONE, type OneStep } from "../optic/core/link.js";
import { expectArray, fail } from "../optic/core/errors.js";

type Items = readonly unknown[];

const split = <O, P>(name: string, take: (items: Items) => P, join: (parts: P) => Items): O =>
  fromStep({
    name,
    abilities: PRISM,
    get: (source, link) => (expectArray(source, link).length ? take(source as Items) : NONE),
    set: (source: Items | undefined, parts: P, link) => withElements(source ?? [], join(parts), fail, link),
  } satisfies OneStep);

/**
 * Focuses on a non-empty array as a pair of its first element and the rest. An empty array has no focus. `review` joins
 * such a pair into an array.
 *
 * @example
 * ```ts
 * import { headAndTail } from "bifocal";
 *
 * headAndTail<number[]>().preview([1, 2, 3]); // => [1, [2, 3]]
 * headAndTail<number[]>().review([0, [1]]); // => [0, 1]
 * ```
 */
export const headAndTail = <S extends readonly unknown[]>(): Resizing<
  "Prism",
  S,
  Pair<S[number], readonly S[number][]>
> =>
  split(
    "headAndTail",
    (items) => [items[0], items.slice(1)] as const,
    ([head, tail]) => [head, ...tail],
  );

/**
 * Focuses on a non-empty array as a pair of all but its last element, and the last. An empty array has no focus.
 * `review` joins such a pair into an array.
 *
 * @example
 * ```ts
 * import { initAndLast } from "bifocal";
 *
 * initAndLast<number[]>().preview([1, 2, 3]); // => [[1, 2], 3]
 * ```
 */
export const initAndLast = <S extends readonly unknown[]>(): Resizing<
  "Prism",
  S,
  Pair<readonly S[number][], S[number]>
> =>
  split(
    "initAndLast",
    (items) => [items.slice(0, -1), items[items.length - 1]] as const,
    ([init, last]) => [...init, last],
  );
