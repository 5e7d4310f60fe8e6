import { type Either, type EitherLambda, eitherInstances, Left, Right } from "./either.js";
import type { Applicative } from "../classes/functor.js";

/** A result, or an array of all the errors that were found. It is an {@link Either}, so what `parse` returns is one. */
export type Validation<E, A> = Either<readonly E[], A>;

/**
 * The Applicative that does not stop at a failure, but collects every error in order.
 *
 * @example
 * ```ts
 * import { Left, validationApplicative } from "bifocal";
 *
 * const { map2 } = validationApplicative<string>();
 * map2(Left(["no name"]), Left(["no age"]), (name, age) => ({ name, age })); // => Left(["no name", "no age"])
 * ```
 */
export function validationApplicative<E>(): Applicative<EitherLambda<readonly E[]>> {
  return {
    of: Right,
    map: eitherInstances<readonly E[]>().map,
    map2: (fa, fb, f) => {
      if (fa.tag === "Right") return fb.tag === "Right" ? Right(f(fa.value, fb.value)) : fb;
      return fb.tag === "Right" ? fa : Left(fa.value.concat(fb.value));
    },
  };
}
