import type { Functor } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";

/** A value in a context that can be read at once, and from every point that it can reach. */
export interface Comonad<W extends TypeLambda> extends Functor<W> {
  /** The value here. */
  readonly extract: <A>(wa: Kind<W, A>) => A;
  /** Puts at each point what `f` makes of the context there. */
  readonly extend: <A, B>(wa: Kind<W, A>, f: (wa: Kind<W, A>) => B) => Kind<W, B>;
}
