import type { Eq } from "../algebra/classes/instances.js";
import { ISO } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import type { Iso } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";

/**
 * Reads `undefined` as `fallback`, and writes `fallback` as `undefined`. After `entry`, writing the fallback therefore
 * deletes the entry. Values are compared with `Object.is` unless you pass `eq`. The laws hold if the source never
 * stores the fallback itself.
 *
 * @example
 * ```ts
 * import { non, optic } from "bifocal";
 *
 * const apples = optic<Record<string, number>>().entry("apples").compose(non(0));
 * apples.modify({}, (n) => n + 1); // => { apples: 1 }
 * apples.modify({ apples: 1 }, (n) => n - 1); // => {}
 * ```
 */
export function non<A>(fallback: A, eq: Eq<NoInfer<A>> = { equals: Object.is }): Iso<A | undefined, A> {
  return fromStep({
    name: "non",
    abilities: ISO,
    get: (source) => (source === undefined ? fallback : source),
    set: (_, value: A) => (eq.equals(value, fallback) ? undefined : value),
  } satisfies OneStep);
}
