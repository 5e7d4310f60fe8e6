import type { Either } from "../algebra/sums/either.js";
import { OPTIONAL } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable } from "../optic/core/errors.js";
import type { Optional, POptional } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";
import { matched } from "./prism.js";

/**
 * Makes an Optional, an optic for a part that may be missing. `match` returns `Right(focus)`, or `Left(source)` if
 * there is none. `set` is called only when there is a focus. Wherever there is one, the laws are those of a lens.
 *
 * @example
 * ```ts
 * import { Left, optional, Right } from "bifocal";
 *
 * const initial = optional(
 *   (text: string) => (text ? Right(text.charAt(0)) : Left(text)),
 *   (text, letter) => letter + text.slice(1),
 * );
 * initial.modify("lens", (letter) => letter.toUpperCase()); // => "Lens"
 * initial.set("", "x"); // => ""
 * ```
 */
export function optional<S, A>(
  match: (source: S) => Either<NoInfer<S>, A>,
  set: (source: S, value: A) => NoInfer<S>,
): Optional<S, A>;
/** Makes an Optional that changes types. With no focus, `match` returns `Left(source)`, typed as a `T`. */
export function optional<S, T, A, B>(
  match: (source: S) => Either<T, A>,
  set: (source: S, value: B) => T,
): POptional<S, T, A, B>;
export function optional(
  match: (source: unknown) => unknown,
  set: (source: unknown, value: unknown) => unknown,
): unknown {
  callable(match, "optional");
  callable(set, "optional");
  return fromStep({
    name: "optional",
    abilities: OPTIONAL,
    get: (source, link) => matched(match(source), link),
    set: (source, value) => set(source, value),
  } satisfies OneStep);
}
