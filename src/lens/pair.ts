import type { Pair } from "../algebra/pair.js";
import { fromStep } from "../optic/chain.js";
import type { PLens } from "../optic/kinds.js";
import { prop } from "../optic/steps.js";

/**
 * The first slot of a pair: `prop(0)` as a lens that stands alone and may change the slot's type.
 *
 * @example
 * ```ts
 * import { fst } from "bifocal";
 *
 * fst<number, boolean, string>().modify([1, true], String); // => ["1", true]
 * ```
 */
export const fst = <A, C, B = A>(): PLens<Pair<A, C>, Pair<B, C>, A, B> => fromStep(prop, 0);

/**
 * The second slot of a pair. See {@link fst}.
 *
 * @example
 * ```ts
 * import { snd } from "bifocal";
 *
 * snd<string, number>().set(["a", 1], 2); // => ["a", 2]
 * ```
 */
export const snd = <C, A, B = A>(): PLens<Pair<C, A>, Pair<C, B>, A, B> => fromStep(prop, 1);
