import { READ, TRAVERSAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { manyOf } from "../optic/core/walk/branching.js";
import type { FoldKind, Join } from "../optic/types/kinds.js";
import type { Optic } from "../optic/types/optic.js";
import { operand, removal } from "../optic/core/operand.js";
import type { Holding } from "../optic/types/removable.js";

/**
 * Combines two optics on the same source: the foci of `first`, and then those of `second`. `remove` takes out the foci
 * as they were before it began, so removing one element does not shift the others. The laws hold if the foci do not
 * overlap. A write through one optic that changes how many foci the other has throws a TypeError.
 *
 * @example
 * ```ts
 * import { adjoin, optic } from "bifocal";
 *
 * const mail = optic<{ to: string; cc: string[] }>();
 * adjoin(mail.prop("to"), mail.prop("cc").each()).toArray({ to: "a", cc: ["b", "c"] }); // => ["a", "b", "c"]
 * ```
 */
export function adjoin<
  K1 extends FoldKind,
  K2 extends FoldKind,
  S,
  A,
  R1 extends unknown[] = unknown[],
  R2 extends unknown[] = unknown[],
>(
  first: Optic<K1, S, S, A, A, R1>,
  second: Optic<K2, S, S, A, A, R2>,
): Optic<Join<K1 | K2 | "Traversal">, S, S, A, A, (Holding<K1, S, A, R1> | Holding<K2, S, A, R2>)[]> {
  const [x, y] = [operand(first, "adjoin", READ), operand(second, "adjoin", READ)];
  const branches = [x.last, y.last];
  const abilities = x.abilities & y.abilities & TRAVERSAL;
  return fromStep({ name: "adjoin", abilities, ...removal(x, y), ...manyOf({ branches: () => branches }) });
}
