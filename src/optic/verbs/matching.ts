import { type Either, Left, Right } from "../../algebra/sums/either.js";
import { OPTIONAL } from "../core/abilities.js";
import { checked } from "../core/checks.js";
import { NONE } from "../core/link.js";
import { first } from "../core/run/actions.js";
import type { POptional } from "../types/kinds.js";

/**
 * Like `preview`, but gives `Right(focus)` where there is a focus, and `Left(source)` where there is none.
 *
 * @example
 * ```ts
 * import { Left, matching, numeric, Right } from "bifocal";
 *
 * matching(numeric(), "12"); // => Right(12)
 * matching(numeric(), "a dozen"); // => Left("a dozen")
 * ```
 */
export function matching<S, T, A, B>(optic: POptional<S, T, A, B>, source: NoInfer<S>): Either<T, A> {
  const focus = checked(optic, "matching", OPTIONAL)["~perform"]("matching", first, source);
  // A whole with no focus has no `A` in it, so it is a `T` as it stands.
  return focus === NONE ? Left(source as unknown as T) : Right(focus as A);
}
