import { GET, OPTIONAL, READ, SINGLE } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { firstFocus, manyOf, switching } from "../optic/core/walk/branching.js";
import type { FoldKind, Join, LensKind } from "../optic/types/kinds.js";
import { NONE } from "../optic/core/link.js";
import type { Optic } from "../optic/types/optic.js";
import { operand, removal } from "../optic/core/operand.js";
import type { Holding } from "../optic/types/removable.js";

/** The kind of `orElse`: that of both optics, but a Lens if an Optional falls back on one. */
export type OrElseKind<K1, K2> =
  Join<K1 | K2 | "Optional"> extends infer K extends FoldKind
    ? [K, K2] extends ["Optional", LensKind]
      ? "Lens"
      : K
    : never;

/**
 * Uses `first` if it has a focus in the source, and otherwise `second`. The laws hold if a write never changes which of
 * the two is used.
 *
 * @example
 * ```ts
 * import { optic, orElse } from "bifocal";
 *
 * const user = optic<{ nickname?: string; name: string }>();
 * const shown = orElse(user.prop("nickname").nonNull(), user.prop("name"));
 * shown.get({ name: "guest" }); // => "guest"
 * ```
 */
export function orElse<
  K1 extends FoldKind,
  K2 extends FoldKind,
  S,
  T,
  A,
  B,
  R1 extends unknown[] = unknown[],
  R2 extends unknown[] = unknown[],
>(
  first: Optic<K1, S, T, A, B, R1>,
  second: Optic<K2, S, T, A, B, R2>,
): Optic<OrElseKind<K1, K2>, S, T, A, B, (Holding<K1, S, A, R1> | Holding<K2, S, A, R2>)[]> {
  const [x, y] = [operand(first, "orElse", READ), operand(second, "orElse", READ)];
  const abilities = x.abilities & y.abilities & OPTIONAL;
  if (abilities & SINGLE) {
    return switching("orElse", abilities | (y.abilities & GET), [x, y], (source) =>
      firstFocus(x, source) === NONE ? y : x,
    );
  }
  const either = manyOf({ branches: () => [x.last, y.last], firstOnly: true });
  return fromStep({ name: "orElse", abilities, ...removal(x, y), ...either });
}
