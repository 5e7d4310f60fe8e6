import { LENS } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable } from "../optic/core/errors.js";
import type { Lens, PLens } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";

/**
 * Makes a Lens from a getter and a setter. The setter must return a new value and leave `source` unchanged. The laws
 * hold if you read back what you wrote, writing what you read changes nothing, and a second write replaces the first.
 *
 * @example
 * ```ts
 * import { lens } from "bifocal";
 *
 * const year = lens(
 *   (date: Date) => date.getUTCFullYear(),
 *   (date, year) => new Date(new Date(date).setUTCFullYear(year)),
 * );
 * year.modify(new Date("2001-02-03"), (y) => y + 1); // => new Date("2002-02-03")
 * ```
 */
export function lens<S, A>(get: (source: S) => A, set: (source: S, value: A) => NoInfer<S>): Lens<S, A>;
/** Makes a lens that changes types: writing a `B` turns the `S` into a `T`. */
export function lens<S, T, A, B>(get: (source: S) => A, set: (source: S, value: B) => T): PLens<S, T, A, B>;
export function lens(get: (source: unknown) => unknown, set: (source: unknown, value: unknown) => unknown): unknown {
  callable(get, "lens");
  callable(set, "lens");
  return fromStep({
    name: "lens",
    abilities: LENS,
    get: (source) => get(source),
    set: (source, value) => set(source, value),
  } satisfies OneStep);
}
