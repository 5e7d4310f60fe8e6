import { type Either, type EitherLambda, eitherInstances, Left, Right } from "./either.js";
import type { Applicative } from "../classes/functor.js";

/** A result, or every error that stood in its way. It is an {@link Either}, so what `parse` returns is one. */
export type Validation<E, A> = Either<readonly E[], A>;

/**
 * The effect that goes on past a failure and gathers every error, in order.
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
