import { GETTER, LENS, READ, WRITE } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { fail, pathText } from "../optic/core/errors.js";
import { typeOf } from "../value/wording.js";
import type { FoldKind, TraversalKind } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";
import type { Optic } from "../optic/types/optic.js";
import { replacing } from "../optic/core/run/actions.js";
import { operand } from "../optic/core/operand.js";

/**
 * Focuses on all the foci of a traversal as one array, so that you can sort, shuffle or number them. The array that you
 * write must be as long as the one that you read; any other length throws a TypeError.
 *
 * @example
 * ```ts
 * import { optic, partsOf } from "bifocal";
 *
 * const ranks = partsOf(optic<{ rank: number }[]>().each().prop("rank"));
 * ranks.modify([{ rank: 2 }, { rank: 1 }], (all) => [...all].sort()); // => [{ rank: 1 }, { rank: 2 }]
 * ranks.set([{ rank: 2 }], []); // throws: has 1 foci, but 0 values were written
 * ```
 */
export function partsOf<K extends FoldKind, S, T, A, B>(
  optic: Optic<K, S, T, A, B>,
): Optic<[K] extends [TraversalKind] ? "Lens" : "Getter", S, T, readonly A[], readonly B[]> {
  const inner = operand(optic, "partsOf", READ);
  // A copy of each list that was handed out, since its holder may sort it in place.
  const asRead = new WeakMap<object, readonly unknown[]>();
  return fromStep({
    name: "partsOf",
    abilities: inner.abilities & WRITE ? LENS : GETTER,
    get(source) {
      const list = inner.optic.toArray(source);
      asRead.set(list, [...list]);
      return list;
    },
    set(source, values, link, list: object) {
      if (!Array.isArray(values)) fail(link, `expected an array to write, found ${typeOf(values)}`);
      const foci = asRead.get(list) ?? inner.optic.toArray(source);
      return foci.length === values.length
        ? inner.optic.modify(source, replacing(foci, values))
        : fail(link, `${pathText(inner.last)} has ${foci.length} foci, but ${values.length} values were written`);
    },
  } satisfies OneStep);
}
