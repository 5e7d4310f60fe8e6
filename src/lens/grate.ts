import { GRATE, ZIP } from "../optic/core/abilities.js";
import { callable } from "../optic/core/errors.js";
import type { Grate, PGrate } from "../optic/types/kinds.js";
import { type AnyProfunctor, type Arrow, opaque } from "../optic/core/opaque.js";
import { operand } from "../optic/core/operand.js";
import type { Closed } from "../profunctor/profunctor.js";
import { zippingProfunctor } from "../profunctor/zipping.js";

type Read = (source: unknown) => unknown;

/**
 * Makes a Grate, an optic for a value that always has the same parts, such as the axes of a point. It can `modify`,
 * `set` and {@link zipWith}, but cannot read. `build` makes a new value, and gets each of its parts by calling `part`
 * with a function that reads that part. The laws hold if each part is built from the function that reads it.
 *
 * @example
 * ```ts
 * import { grate, type Grate } from "bifocal";
 *
 * type Point = { x: number; y: number };
 * const axes: Grate<Point, number> = grate((part) => ({ x: part((p) => p.x), y: part((p) => p.y) }));
 * axes.modify({ x: 1, y: 2 }, (n) => -n); // => { x: -1, y: -2 }
 * ```
 */
export function grate<S, A>(build: (part: (read: (source: S) => A) => A) => NoInfer<S>): Grate<S, A>;
/** Makes a Grate that changes types. */
export function grate<S, T, A, B>(build: (part: (read: (source: S) => A) => B) => T): PGrate<S, T, A, B>;
export function grate(build: (part: (read: Read) => unknown) => unknown): unknown {
  callable(build, "grate");
  return opaque(
    "grate",
    GRATE,
    (P: Closed<AnyProfunctor>) => (p: Arrow<unknown, unknown>) =>
      P.dimap(P.closed<unknown, unknown, Read>(p), (source) => (read: Read) => read(source), build),
  );
}

/**
 * Combines two values into one, by calling `f` on each pair of corresponding foci. The optic must be a Grate or an Iso.
 *
 * @example
 * ```ts
 * import { grate, zipWith } from "bifocal";
 *
 * const axes = grate<{ x: number; y: number }, number>((part) => ({ x: part((p) => p.x), y: part((p) => p.y) }));
 * zipWith(axes, { x: 1, y: 2 }, { x: 10, y: 20 }, (a, b) => a + b); // => { x: 11, y: 22 }
 * ```
 */
export function zipWith<S, T, A, B>(
  optic: PGrate<S, T, A, B>,
  first: NoInfer<S>,
  second: NoInfer<S>,
  f: (x: A, y: A) => NoInfer<B>,
): T {
  callable(f, "zipWith", operand(optic, "zipWith", ZIP).last);
  return optic.run(zippingProfunctor)(f)(first, second);
}
