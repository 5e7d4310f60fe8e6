// The places between the elements of an array, where a write inserts.
import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { expectArray, fail } from "../optic/core/errors.js";
import type { OneStep } from "../optic/core/link.js";
import type { Resizing } from "../optic/core/resizing.js";
import { shallowCopy } from "../value/copy.js";

/** The gap before the index that `indexIn` gives. */
const gap = (name: string, indexIn: (items: readonly unknown[]) => number): OneStep => ({
  name,
  abilities: LENS,
  get: (source, link) => void expectArray(source, link),
  set(items: unknown[], value, link) {
    const made = shallowCopy(items, fail, link);
    made.splice(indexIn(items), 0, value);
    return made;
  },
});

const appendStep = /* @__PURE__ */ gap("append", (items) => items.length);
const prependStep = /* @__PURE__ */ gap("prepend", () => 0);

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
  fromStep(appendStep);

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
  fromStep(prependStep);
