import type { Pair } from "../algebra/classes/pair.js";
import { LENS, PRISM } from "../optic/core/abilities.js";
import { type Resizing, withElements } from "../optic/core/arrays.js";
import { fromStep } from "../optic/core/chain.js";
import { NONE, type OneStep } from "../optic/core/link.js";
import { array } from "../optic/core/steps.js";

type Items = readonly unknown[];

const split = <O, P>(name: string, take: (items: Items) => P, join: (parts: P) => Items): O =>
  fromStep({
    name,
    abilities: PRISM,
    get: (source, link) => (array(source, link).length ? take(source as Items) : NONE),
    set: (source: Items | undefined, parts: P, link) => withElements(source ?? [], join(parts), link),
  } satisfies OneStep);

/**
 * A non-empty array as its first element and the rest. Its `review` prepends.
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
 * A non-empty array as all but its last element, and that one. Its `review` appends.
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
    (items) => [items.slice(0, -1), items.at(-1)] as const,
    ([init, last]) => [...init, last],
  );

const vacancy = <O>(name: string, join: (items: Items, value: unknown) => Items): O =>
  fromStep({
    name,
    abilities: LENS,
    get: (source, link) => void array(source, link),
    set: (source: Items, value, link) => withElements(source, join(source, value), link),
  } satisfies OneStep);

/**
 * The empty place after an array's end: writing anything but `undefined` there appends it. It is not a lawful lens,
 * as it always reads `undefined`; {@link initAndLast} is the lawful form.
 *
 * @example
 * ```ts
 * import { append, optic } from "bifocal";
 *
 * optic<{ log: string[] }>().prop("log").compose(append()).set({ log: ["a"] }, "b"); // => { log: ["a", "b"] }
 * ```
 */
export const append = <S extends readonly unknown[]>(): Resizing<"Lens", S, S[number] | undefined> =>
  vacancy("append", (items, value) => [...items, value]);

/**
 * The empty place before an array's start. See {@link append}.
 *
 * @example
 * ```ts
 * import { prepend } from "bifocal";
 *
 * prepend<number[]>().set([1], 0); // => [0, 1]
 * ```
 */
export const prepend = <S extends readonly unknown[]>(): Resizing<"Lens", S, S[number] | undefined> =>
  vacancy("prepend", (items, value) => [value, ...items]);
