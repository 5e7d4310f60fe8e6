import type { Applicative, Monad, Traversable } from "../classes/functor.js";
import type { Kind, TypeLambda } from "../classes/kind.js";
import { type AllOf, collectAll, isCase } from "./collect.js";

/** The case of {@link Maybe} with no value. */
export interface Nothing {
  /** The discriminant. */
  readonly tag: "Nothing";
}

/** The case of {@link Maybe} with a value. */
export interface Just<out A> {
  /** The discriminant. */
  readonly tag: "Just";
  /** The value. */
  readonly value: A;
}

/** A value that may be missing. Unlike `A | undefined`, it tells a missing value from one that is `undefined`. */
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

/** The type of the value in the `Maybe` type `M`. */
export type JustValue<M> = M extends Just<infer A> ? A : never;

/** The everyday functions of {@link Maybe}. Each takes the `Maybe` first. */
export interface MaybeFunctions {
  /** `Nothing` for `null` and `undefined`, and a `Just` of any other value. */
  readonly fromNullable: <A>(value: A) => Maybe<NonNullable<A>>;
  /** Applies `f` to the value, if there is one. */
  readonly map: <A, B>(maybe: Maybe<A>, f: (value: A) => B) => Maybe<B>;
  /** Goes on with a function that may itself give `Nothing`. */
  readonly flatMap: <A, M extends Maybe<unknown>>(maybe: Maybe<A>, f: (value: A) => M) => Maybe<JustValue<M>>;
  /** The value, or else `fallback`. To compute a fallback only when it is needed, use `match`. */
  readonly getOrElse: <A = never, B = A>(maybe: Maybe<A>, fallback: B) => A | B;
  /**
   * Calls the handler of the case. `Just` gets the value inside.
   *
   * @example
   * ```ts
   * import { Just, Maybe } from "bifocal";
   *
   * Maybe.match(Just(2), { Just: (n) => `${n} left`, Nothing: () => "none" }); // => "2 left"
   * ```
   */
  readonly match: <A, B, C>(
    maybe: Maybe<A>,
    handlers: { readonly Just: (value: A) => B; readonly Nothing: () => C },
  ) => B | C;
  /**
   * The values of an array or an object of `Maybe`s, or `Nothing` if any of them is `Nothing`.
   *
   * @example
   * ```ts
   * import { Just, Maybe, Nothing } from "bifocal";
   *
   * Maybe.all({ id: Just(1), name: Just("a") }); // => Just({ id: 1, name: "a" })
   * Maybe.all([Just(1), Nothing]); // => Nothing
   * ```
   */
  readonly all: <T extends AllOf<T, Maybe<unknown>>>(maybes: T) => Maybe<{ -readonly [K in keyof T]: JustValue<T[K]> }>;
}

/** Whether `maybe` is a `Just`. What is no `Maybe` at all is refused in the name of `caller`. */
export const isJust = <A>(maybe: Maybe<A>, caller: string): maybe is Just<A> =>
  isCase(maybe, "Just", "Nothing", caller);

/**
 * The everyday functions of a `Maybe`. To convert to and from an `Either`, use `Either.fromMaybe` and `Either.toMaybe`.
 *
 * @example
 * ```ts
 * import { Maybe } from "bifocal";
 *
 * const port = Maybe.map(Maybe.fromNullable(new Map([["PORT", "80"]]).get("PORT")), Number);
 * Maybe.getOrElse(port, 3000); // => 80
 * ```
 */
export const Maybe: MaybeFunctions = {
  fromNullable: (value) => (value === null || value === undefined ? Nothing : Just(value)),
  map: (maybe, f) => (isJust(maybe, "Maybe.map") ? Just(f(maybe.value)) : maybe),
  getOrElse: (maybe, fallback) => (isJust(maybe, "Maybe.getOrElse") ? maybe.value : fallback),
  match: (maybe, handlers) => (isJust(maybe, "Maybe.match") ? handlers.Just(maybe.value) : handlers.Nothing()),
  // The compiler cannot follow a value into the conditional types that these two give.
  flatMap: (maybe, f) => (isJust(maybe, "Maybe.flatMap") ? f(maybe.value) : maybe) as never,
  all: (maybes) => collectAll(maybes, "Just", "Nothing", "Maybe.all") as never,
};

/** {@link Maybe} as a type constructor. */
export interface MaybeLambda extends TypeLambda {
  readonly type: Maybe<this["A"]>;
}

/** The Monad and Traversable instances of {@link Maybe}. Given to `traverse`, they stop at the first `Nothing`. */
export const maybeInstances: Monad<MaybeLambda> & Traversable<MaybeLambda> = {
  of: Just,
  map: (fa, f) => (fa.tag === "Just" ? Just(f(fa.value)) : fa),
  map2: (fa, fb, f) => (fa.tag === "Nothing" ? fa : fb.tag === "Nothing" ? fb : Just(f(fa.value, fb.value))),
  flatMap: (fa, f) => (fa.tag === "Just" ? f(fa.value) : fa),
  halts: (fa) => fa.tag === "Nothing",
  traverse: <F extends TypeLambda, A, B>(F: Applicative<F>, ta: Maybe<A>, f: (a: A) => Kind<F, B>) =>
    ta.tag === "Just" ? F.map<B, Maybe<B>>(f(ta.value), Just) : F.of<Maybe<B>>(ta),
};
