import { type Either, Left, Right } from "../../algebra/sums/either.js";
import type { Validation } from "../../algebra/sums/validation.js";
import { TRAVERSAL } from "../core/abilities.js";
import { Chain } from "../core/chain.js";
import { callable, fail } from "../core/errors.js";
import { typeOf } from "../../value/wording.js";
import type { TraversalKind } from "../types/kinds.js";
import type { Optic } from "../types/optic.js";
import { replaceFoci } from "../core/walk/foci.js";
import { locateAll, type Path } from "./paths.js";

/** An error, and the path to the focus that caused it. */
export interface FocusError<out E> {
  /** The keys that lead from the source to the focus. */
  readonly path: Path;
  /** What the check gave in its `Left`. */
  readonly error: E;
}

/**
 * Runs `check` on every focus. If all pass, it returns `Right` of the source with each focus replaced by what `check`
 * returned. Otherwise it returns `Left` of all the errors, each with its path.
 *
 * @example
 * ```ts
 * import { Left, optic, Right, validate } from "bifocal";
 *
 * const ages = optic<{ age: number }[]>().each().prop("age");
 * const result = validate(ages, [{ age: 3 }, { age: -1 }], (age) => (age < 0 ? Left("negative") : Right(age)));
 * result; // => Left([{ path: [1, "age"], error: "negative" }])
 * ```
 */
export function validate<S, T, A, B, E>(
  optic: Optic<TraversalKind, S, T, A, B>,
  source: NoInfer<S>,
  check: (focus: A, path: Path) => Either<E, NoInfer<B>>,
): Validation<FocusError<E>, T> {
  const last = Chain.open(optic, "validate", TRAVERSAL);
  callable(check, "validate", last);
  const errors: FocusError<E>[] = [];
  const located = locateAll(last, source);
  const values = located.map(({ path, value }) => {
    const result = check(value as A, path) as Either<E, B> | undefined;
    if (result?.tag === "Left") errors.push({ path, error: result.value });
    else if (result?.tag !== "Right") fail(last, `validate's check must return Left or Right, found ${typeOf(result)}`);
    return result.value;
  });
  if (errors.length > 0) return Left(errors);
  const foci = located.map(({ value }) => value);
  return Right(replaceFoci(last, source, foci, values) as T);
}
