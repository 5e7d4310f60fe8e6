import type { Kind, TypeLambda } from "./kind.js";

/**
 * The `A` for which `R` is a `Kind<F, A>`: `number` for a `Maybe<number>`.
 *
 * The compiler cannot infer `A` from `Kind<F, A>` in the call that also infers `F`. So a function that takes both
 * declares `<F, R, A = Content<F, R>>` and asks for `R & Kind<F, A>`: it infers `R`, and falls back on the default.
 */
export type Content<F extends TypeLambda, R> = [R] extends [Kind<F, infer A>] ? A : never;
