import type { Applicative } from "../../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../../algebra/classes/kind.js";
import type { Replaced } from "./route.js";

/** An update that takes the source first, or without it gives a function of the source. */
export interface Update<in S, out T, in X> {
  (source: S, argument: X): T;
  (argument: X): (source: S) => T;
}

/** `transform` on an optic whose route `R` is known. */
export interface Transform<S, A, R> {
  <C>(source: S, f: (focus: A) => C): Replaced<S, R, C>;
  <C>(f: (focus: A) => C): (source: S) => Replaced<S, R, C>;
}

/** The signatures of `remove`. */
export interface Remove<in S, out T> {
  (source: S): T;
  (): (source: S) => T;
}

/** The signatures of `traverse`. */
export interface Traverse<in S, in out T, out A, in out B> {
  <F extends TypeLambda>(applicative: Applicative<F>, source: S, f: (focus: A) => Kind<F, B>): Kind<F, T>;
  <F extends TypeLambda>(applicative: Applicative<F>, f: (focus: A) => Kind<F, B>): (source: S) => Kind<F, T>;
}
