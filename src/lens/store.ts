import type { Pair } from "../algebra/classes/pair.js";
import { LENS } from "../optic/core/abilities.js";
import { callable } from "../optic/core/errors.js";
import type { PLens } from "../optic/types/kinds.js";
import { operand } from "../optic/core/operand.js";
import { lens } from "./lens.js";

/**
 * Turns a lens into one function of the source, which returns the focus and a function that replaces it.
 *
 * @example
 * ```ts
 * import { lensStore, optic } from "bifocal";
 *
 * const [n, replace] = lensStore(optic<{ n: number }>().prop("n"))({ n: 1 });
 * replace(n + 1); // => { n: 2 }
 * ```
 */
export function lensStore<S, T, A, B>(optic: PLens<S, T, A, B>): (source: S) => [A, (value: B) => T] {
  operand(optic, "lensStore", LENS);
  return (source) => [optic.get(source), (value) => optic.set(source, value)];
}

/**
 * Makes a lens from one function of the source, which returns the focus and a function that replaces it. Use it when a
 * getter and a setter would repeat the same `switch`. It is the inverse of {@link lensStore}.
 *
 * @example
 * ```ts
 * import { lensFromStore } from "bifocal";
 *
 * const amount = lensFromStore<number | [number], number | [number], number, number>((s) =>
 *   typeof s === "number" ? [s, (n) => n] : [s[0], (n) => [n]],
 * );
 * amount.set([1], 2); // => [2]
 * ```
 */
export function lensFromStore<S, T, A, B = A>(store: (source: S) => Pair<A, (value: B) => T>): PLens<S, T, A, B> {
  callable(store, "lensFromStore");
  return lens<S, T, A, B>(
    (source) => store(source)[0],
    (source, value) => store(source)[1](value),
  );
}
