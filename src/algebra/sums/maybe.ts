import type { Applicative, Monad, Traversable } from "../classes/functor.js";
import type { Kind, TypeLambda } from "../classes/kind.js";

/** The case of {@link Maybe} with no value. */
export interface Nothing {
  /** Names the case. */
  readonly tag: "Nothing";
}

/** The case of {@link Maybe} with a value. */
export interface Just<out A> {
  /** Names the case. */
  readonly tag: "Just";
  /** The value. */
  readonly value: A;
}

/** A value that may be missing. Unlike `A | undefined`, it nests. */
export type Maybe<A> = Nothing | Just<A>;

/** The missing value. */
export const Nothing: Nothing = /* @__PURE__ */ Object.freeze({ tag: "Nothing" });

/**
 * A value that is there.
 *
 * @example
 * ```ts
 * import { Just } from "bifocal";
 *
 * Just(1); // => { tag: "Just", value: 1 }
 * ```
 */
export function Just<A>(value: A): Just<A> {
  return { tag: "Just", value };
}

/** {@link Maybe} as a type constructor. */
export interface MaybeLambda extends TypeLambda {
  readonly type: Maybe<this["A"]>;
}

/** The dictionaries of {@link Maybe}. As an effect, it stops at the first `Nothing`. */
export const maybeInstances: Monad<MaybeLambda> & Traversable<MaybeLambda> = {
  of: Just,
  map: (fa, f) => (fa.tag === "Just" ? Just(f(fa.value)) : fa),
  map2: (fa, fb, f) => (fa.tag === "Nothing" ? fa : fb.tag === "Nothing" ? fb : Just(f(fa.value, fb.value))),
  flatMap: (fa, f) => (fa.tag === "Just" ? f(fa.value) : fa),
  halts: (fa) => fa.tag === "Nothing",
  traverse: <F extends TypeLambda, A, B>(F: Applicative<F>, ta: Maybe<A>, f: (a: A) => Kind<F, B>) =>
    ta.tag === "Just" ? F.map<B, Maybe<B>>(f(ta.value), Just) : F.of<Maybe<B>>(ta),
};
