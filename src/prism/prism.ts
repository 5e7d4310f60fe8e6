import type { Either } from "../algebra/sums/either.js";
import { PRISM } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { callable, fail } from "../optic/core/errors.js";
import { typeOf } from "../value/wording.js";
import type { Prism, PPrism } from "../optic/types/kinds.js";
import { type Link, NONE, type OneStep } from "../optic/core/link.js";

/** The focus in what a user's `match` returned. */
export function matched(result: unknown, link: Link): unknown {
  const either = result as Either<unknown, unknown> | undefined;
  if (either?.tag === "Right") return either.value;
  return either?.tag === "Left" ? NONE : fail(link, `match must return Left or Right, found ${typeOf(result)}`);
}

/** The step of a prism that reads as `name()` in a path. `get` gives the focus or `NONE`. */
export const prismStep = (name: string, get: OneStep["get"], build: (value: never) => unknown): OneStep => ({
  name,
  abilities: PRISM,
  removes: false,
  get,
  set: (_, value) => (value === NONE ? NONE : build(value as never)),
});

/** The optic of one {@link prismStep}. */
export const namedPrism = <O>(name: string, get: OneStep["get"], build: (value: never) => unknown): O =>
  fromStep(prismStep(name, get, build));

/**
 * Makes a Prism, an optic for one case of a type. `match` returns `Right(focus)` for that case and `Left(source)` for
 * any other, which an update leaves unchanged. `build` makes the case from a focus. The laws hold if each function
 * undoes the other.
 *
 * @example
 * ```ts
 * import { Left, prism, Right } from "bifocal";
 *
 * const hashtag = prism(
 *   (word: string) => (word.startsWith("#") ? Right(word.slice(1)) : Left(word)),
 *   (topic) => `#${topic}`,
 * );
 * hashtag.preview("#optics"); // => "optics"
 * hashtag.modify("plain", (topic) => topic.toUpperCase()); // => "plain"
 * hashtag.review("types"); // => "#types"
 * ```
 */
export function prism<S, A>(match: (source: S) => Either<NoInfer<S>, A>, build: (focus: A) => NoInfer<S>): Prism<S, A>;
/** Makes a prism that changes types. For any other case, `match` returns `Left(source)`, typed as a `T`. */
export function prism<S, T, A, B>(match: (source: S) => Either<T, A>, build: (focus: B) => T): PPrism<S, T, A, B>;
export function prism(match: (source: unknown) => unknown, build: (focus: never) => unknown): unknown {
  callable(match, "prism");
  return namedPrism("prism", (source, link) => matched(match(source), link), callable(build, "prism"));
}
