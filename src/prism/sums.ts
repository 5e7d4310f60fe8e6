import { type Either, Left, Right } from "../algebra/sums/either.js";
import { Just, type Maybe, Nothing } from "../algebra/sums/maybe.js";
import type { PPrism, Prism } from "../optic/types/kinds.js";
import { sumPrism } from "./cases.js";

const buildNothing = (): Maybe<never> => Nothing;

/**
 * Focuses on the value in a `Just`.
 *
 * @example
 * ```ts
 * import { Just, just, type Maybe, Nothing, optic } from "bifocal";
 *
 * optic<Maybe<number>[]>().each().compose(just()).toArray([Just(1), Nothing]); // => [1]
 * ```
 */
export const just = <A, B = A>(): PPrism<Maybe<A>, Maybe<B>, A, B> => sumPrism("just", "Just", Just);

/**
 * Matches `Nothing`. The focus is `undefined`.
 *
 * @example
 * ```ts
 * import { Nothing, nothing } from "bifocal";
 *
 * nothing<number>().has(Nothing); // => true
 * ```
 */
export const nothing = <A>(): Prism<Maybe<A>, undefined> => sumPrism("nothing", "Nothing", buildNothing);

/**
 * Focuses on the value in a `Left`.
 *
 * @example
 * ```ts
 * import { Left, left } from "bifocal";
 *
 * left<string, number>().modify(Left("late"), (text) => `too ${text}`); // => Left("too late")
 * ```
 */
export const left = <E, A, F = E>(): PPrism<Either<E, A>, Either<F, A>, E, F> => sumPrism("left", "Left", Left);

/**
 * Focuses on the value in a `Right`.
 *
 * @example
 * ```ts
 * import { Right, right } from "bifocal";
 *
 * right<string, number>().review(1); // => Right(1)
 * ```
 */
export const right = <E, A, B = A>(): PPrism<Either<E, A>, Either<E, B>, A, B> => sumPrism("right", "Right", Right);
