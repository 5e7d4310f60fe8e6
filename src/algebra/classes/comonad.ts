import type { Functor } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";

/** A container with a current value, and other positions that can each become the current one. */
export interface Comonad<W extends TypeLambda> extends Functor<W> {
  /** Reads the current value. */
  readonly extract: <A>(wa: Kind<W, A>) => A;
  /** Replaces the value at each position with `f` of the container as seen from that position. */
  readonly extend: <A, B>(wa: Kind<W, A>, f: (wa: Kind<W, A>) => B) => Kind<W, B>;
}
