import type { Applicative } from "../../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../../algebra/classes/kind.js";
import type { KindOfField } from "./fields.js";
import type { IsOpen } from "./generic.js";
import type { MaybeMissing, Refused } from "./refusal.js";
import type { Replaced } from "./replaced.js";

/** An update that takes the source first, or without it gives a function of the source. */
export interface Update<in S, out T, in X> {
  (source: S, argument: X): T;
  (argument: X): (source: S) => T;
}

/** `transform` on an optic whose route `R` is known. */
export interface Transform<S, A, R> {
  <C, Ready = true>(source: S, f: (focus: A) => C): Replaced<Ready, S, R, A, C>;
  <C, Ready = true>(f: (focus: A) => C): (source: S) => Replaced<Ready, S, R, A, C>;
}

/** The signatures of `merge`, on an optic whose focus is an `A`. */
export interface Merge<S, T, A> {
  <F extends Suggested<A>, Ready = true>(source: S, fields: Checked<Ready, A, F>): T;
  <F extends Suggested<A>, Ready = true>(fields: Checked<Ready, A, F>): (source: S) => T;
}

/** Lets an editor complete the fields of `A`, and keeps literals narrow. {@link Mergeable} does the checking. */
type Suggested<A> = Partial<A> | object;

/** Infers `F` from the argument, by a branch that is never taken, and then checks the argument against the other. */
type Checked<Ready, A, F> = Ready extends true ? NoInfer<Mergeable<Ready, A, F>> : F;

/** What each of the fields `F` must be. `Partial<A>` would let `undefined` into a required field. */
type Mergeable<Ready, A, F> =
  IsOpen<Ready, F> extends true
    ? Partial<A>
    : IsOpen<Ready, A> extends true
      ? { [Name in keyof F]: A[Name & keyof A] }
      : [A] extends [object]
        ? {
            [Name in keyof F]: Name extends keyof A
              ? "Getter" extends KindOfField<Ready, A, Name>
                ? Refused<"this field is read-only: it is a union's tag, differs by variant, or is inside a newtype">
                : A[Name]
              : Refused<"the focus has no such field">;
          }
        : [NonNullable<A>] extends [object]
          ? MaybeMissing
          : "merge needs an object as the focus; use set";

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
