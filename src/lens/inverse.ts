import { ISO } from "../optic/core/abilities.js";
import type { PIso } from "../optic/types/kinds.js";
import { operand } from "../optic/core/operand.js";
import { iso } from "./iso.js";

/**
 * Reverses an iso, so that `get` and `review` change places.
 *
 * @example
 * ```ts
 * import { inverse, iso } from "bifocal";
 *
 * const inCents = iso((euros: number) => euros * 100, (cents) => cents / 100);
 * inverse(inCents).get(250); // => 2.5
 * ```
 */
export function inverse<S, T, A, B>(optic: PIso<S, T, A, B>): PIso<B, A, T, S> {
  operand(optic, "inverse", ISO);
  return iso<B, A, T, S>(optic.review, (source) => optic.get(source));
}
