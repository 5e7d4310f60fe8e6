// The places between the elements of an array, where a write inserts.
import { js } from "../compile/code.js";
import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { expectArray, fail, misused } from "../optic/core/errors.js";
import type { OneStep } from "../optic/core/link.js";
import type { Resizing } from "../optic/types/resizing.js";
import { copyCode, oneFocus } from "../optic/core/run/site.js";
import { shallowCopy } from "../value/copy.js";

/** Puts `value` into `made`, a new array. With no index it goes at the end. */
function insert(made: unknown[], index: number | undefined, value: unknown): unknown[] {
  if (index === undefined) made.push(value);
  else made.splice(index, 0, value);
  return made;
}

/** The gap before the element whose index is the link's argument. */
const gap: OneStep = {
  name: "insertAt",
  abilities: LENS,
  get: (source, link) => void expectArray(source, link),
  set: (items: unknown[], value, link) => insert(shallowCopy(items, fail, link), link.argument as number, value),
  emit(site) {
    const { program, link, source, argument, focus, result } = site;
    const get = js`
      if (!Array.isArray(${source})) ${program.bind(expectArray, "expectArray")}(${source}, ${link});
      const ${focus} = undefined;
    `;
    return oneFocus(
      site,
      get,
      js`${result} = ${program.bind(insert, "insert")}(${copyCode(site)}, ${argument}, ${result});`,
    );
  },
};

const lastGap = /* @__PURE__ */ (() => ({ ...gap, name: "append" }))();
const firstGap = /* @__PURE__ */ (() => ({ ...gap, name: "prepend", text: () => "prepend()" }))();

/**
 * The gap after an array's last element. Writing a value there appends it, and writing `undefined` changes nothing.
 * It always reads `undefined`, so it is not a lawful lens; {@link initAndLast} is the lawful form.
 *
 * @example
 * ```ts
 * import { append, optic } from "bifocal";
 *
 * optic<{ log: string[] }>().prop("log").compose(append()).set({ log: ["a"] }, "b"); // => { log: ["a", "b"] }
 * ```
 */
export const append = <S extends readonly unknown[]>(): Resizing<"Lens", S, S[number] | undefined> => fromStep(lastGap);

/**
 * The gap before an array's first element. Writing a value there prepends it. See {@link append}.
 *
 * @example
 * ```ts
 * import { prepend } from "bifocal";
 *
 * prepend<number[]>().set([1], 0); // => [0, 1]
 * ```
 */
export const prepend = <S extends readonly unknown[]>(): Resizing<"Lens", S, S[number] | undefined> =>
  fromStep(firstGap, 0);

/**
 * The gap before the element at `index`. Writing a value there inserts it. As with `splice`, a negative index counts
 * from the end, and an index past either end means that end. See {@link append}.
 *
 * @example
 * ```ts
 * import { insertAt, optic } from "bifocal";
 *
 * optic<string[]>().compose(insertAt(1)).set(["a", "c"], "b"); // => ["a", "b", "c"]
 * optic<string[]>().compose(insertAt(-1)).set(["a", "c"], "b"); // => ["a", "b", "c"]
 * ```
 */
export const insertAt = <S extends readonly unknown[]>(index: number): Resizing<"Lens", S, S[number] | undefined> =>
  fromStep(gap, Number.isInteger(index) ? index : misused(undefined, "insertAt", "an integer", index));
