import { ISO } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable } from "../optic/core/errors.js";
import type { Iso, PIso } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";

/**
 * Makes an Iso from a conversion and its inverse. The laws hold if each function undoes the other.
 *
 * @example
 * ```ts
 * import { iso } from "bifocal";
 *
 * const doubled = iso((n: number) => n * 2, (n) => n / 2);
 * doubled.get(4); // => 8
 * doubled.modify(4, (n) => n + 2); // => 5
 * doubled.review(6); // => 3
 * ```
 */
export function iso<S, A>(to: (source: S) => A, from: (focus: A) => NoInfer<S>): Iso<S, A>;
/** Makes an iso that changes types: `from` converts a `B` to a `T`. */
export function iso<S, T, A, B>(to: (source: S) => A, from: (focus: B) => T): PIso<S, T, A, B>;
export function iso(to: (source: unknown) => unknown, from: (focus: unknown) => unknown): unknown {
  callable(to, "iso");
  callable(from, "iso");
  return fromStep({
    name: "iso",
    abilities: ISO,
    get: (source) => to(source),
    set: (_, value) => from(value),
  } satisfies OneStep);
}
