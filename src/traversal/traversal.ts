import { TRAVERSAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable } from "../optic/core/errors.js";
import type { PTraversal, Traversal } from "../optic/types/kinds.js";
import type { ManyStep } from "../optic/core/link.js";

/**
 * Makes a Traversal from two functions: `foci` lists the parts, and `rebuild` makes a new source from one new value for
 * each. The laws hold if listing a rebuilt source gives the values that were put in.
 *
 * @example
 * ```ts
 * import { traversal } from "bifocal";
 *
 * const ends = traversal(
 *   (trip: { from: string; to: string }) => [trip.from, trip.to],
 *   (trip, [from, to]) => ({ ...trip, from, to }),
 * );
 * ends.modify({ from: "lis", to: "osl" }, (code) => code.toUpperCase()); // => { from: "LIS", to: "OSL" }
 * ```
 */
export function traversal<S, Foci extends readonly unknown[] | []>(
  foci: (source: S) => Foci,
  rebuild: (source: S, values: { -readonly [Slot in keyof Foci]: Foci[number] }) => NoInfer<S>,
): Traversal<S, Foci[number]>;
/** Makes a Traversal that changes types, or whose foci come from any iterable, which is read only as far as needed. */
export function traversal<S, T, A, B = A>(
  foci: (source: S) => Iterable<A>,
  rebuild: (source: S, values: B[]) => T,
): PTraversal<S, T, A, B>;
export function traversal(
  foci: (source: unknown) => Iterable<unknown>,
  rebuild: (source: unknown, values: unknown[]) => unknown,
): unknown {
  callable(foci, "traversal");
  callable(rebuild, "traversal");
  return fromStep({
    name: "traversal",
    abilities: TRAVERSAL,
    items: (source) => foci(source),
    rebuild: (source, values) => rebuild(source, values),
  } satisfies ManyStep);
}
