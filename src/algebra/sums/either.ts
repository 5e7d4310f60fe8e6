import type { Applicative, Bifunctor, Monad, Traversable } from "../classes/functor.js";
import type { Kind, TypeLambda, TypeLambda2 } from "../classes/kind.js";
import { shown } from "../count.js";
import { type AllOf, collectAll, isCase } from "./collect.js";
import { isJust, Just, type Maybe, Nothing } from "./maybe.js";

/** The first case of {@link Either}; by convention, failure. */
export interface Left<out E> {
  /** The discriminant. */
  readonly tag: "Left";
  /** The value. */
  readonly value: E;
}

/** The second case of {@link Either}; by convention, success. */
export interface Right<out A> {
  /** The discriminant. */
  readonly tag: "Right";
  /** The value. */
  readonly value: A;
}

/** A `Left` or a `Right`. By convention a `Left` holds an error, and a `Right` holds a result. */
export type Either<E, A> = Left<E> | Right<A>;

/**
 * The first case of an {@link Either}.
 *
 * @example
 * ```ts
 * import { Left } from "bifocal";
 *
 * Left("too short"); // => { tag: "Left", value: "too short" }
 * ```
 */
export function Left<E>(value: E): Left<E> {
  return { tag: "Left", value };
}

/** The second case of an {@link Either}. */
export function Right<A>(value: A): Right<A> {
  return { tag: "Right", value };
}

/** Signatures infer a whole `Either` type, since from a bare `Right<A>` TypeScript would infer `A` for both sides. */
export type AnyEither = Either<unknown, unknown>;

/** The type of the value in the `Left` of the `Either` type `R`. */
export type LeftValue<R> = R extends Left<infer E> ? E : never;

/** The type of the value in the `Right` of the `Either` type `R`. */
export type RightValue<R> = R extends Right<infer A> ? A : never;

/** The everyday functions of {@link Either}. Each takes the `Either` first. */
export interface EitherFunctions {
  /** `Left(error)` for `null` and `undefined`, and a `Right` of any other value. */
  readonly fromNullable: <A, E>(value: A, error: E) => Either<E, NonNullable<A>>;
  /** `Left(error)` for `Nothing`, and a `Right` of the value in a `Just`. */
  readonly fromMaybe: <E, A = never>(maybe: Maybe<A>, error: E) => Either<E, A>;
  /** A `Just` of the value in a `Right`, and `Nothing` for a `Left`. */
  readonly toMaybe: <R extends AnyEither>(either: R) => Maybe<RightValue<R>>;
  /**
   * Calls `run`, and gives a `Right` of its result or a `Left` of what it threw, which `onError` may convert first.
   * A promise is a result like any other: its rejection is not caught.
   *
   * @example
   * ```ts
   * import { Either, Left } from "bifocal";
   *
   * Either.tryCatch(() => BigInt("x"), () => "not a whole number"); // => Left("not a whole number")
   * ```
   */
  readonly tryCatch: {
    <A>(run: () => A): Either<unknown, A>;
    <A, E>(run: () => A, onError: (thrown: unknown) => E): Either<E, A>;
  };
  /** Applies `f` to the value in a `Right`. */
  readonly map: <R extends AnyEither, B>(either: R, f: (value: RightValue<R>) => B) => Either<LeftValue<R>, B>;
  /** Applies `f` to the value in a `Left`. */
  readonly mapLeft: <R extends AnyEither, F>(either: R, f: (error: LeftValue<R>) => F) => Either<F, RightValue<R>>;
  /** Goes on with a function that may itself fail, with an error of the same type or another. */
  readonly flatMap: <R extends AnyEither, Next extends AnyEither>(
    either: R,
    f: (value: RightValue<R>) => Next,
  ) => Either<LeftValue<R> | LeftValue<Next>, RightValue<Next>>;
  /** The value in a `Right`, or else `fallback`. To compute a fallback from the error, use `match`. */
  readonly getOrElse: <R extends AnyEither, B = RightValue<R>>(either: R, fallback: B) => RightValue<R> | B;
  /** Calls the handler of the case with the value inside. */
  readonly match: <R extends AnyEither, B, C>(
    either: R,
    handlers: { readonly Left: (error: LeftValue<R>) => B; readonly Right: (value: RightValue<R>) => C },
  ) => B | C;
  /**
   * The values of an array or an object of `Either`s, or the first `Left` among them.
   *
   * @example
   * ```ts
   * import { Either, Left, Right } from "bifocal";
   *
   * Either.all({ id: Right(1), name: Right("a") }); // => Right({ id: 1, name: "a" })
   * Either.all([Right(1), Left("late"), Left("lost")]); // => Left("late")
   * ```
   */
  readonly all: <T extends AllOf<T, AnyEither>>(
    eithers: T,
  ) => Either<
    LeftValue<T extends readonly unknown[] ? T[number] : T[keyof T]>,
    { -readonly [K in keyof T]: RightValue<T[K]> }
  >;
}

const isRight = (either: AnyEither, caller: string): boolean => isCase(either, "Right", "Left", caller);

function tryCatch<A, E>(run: () => A, onError?: (thrown: unknown) => E): Either<E, A> {
  // Otherwise the TypeError for calling a value, as in `tryCatch(run())`, would be taken for the failure of `run`.
  if (typeof run !== "function") throw new TypeError(`Either.tryCatch: expected a function, but got ${shown(run)}.`);
  try {
    return Right(run());
  } catch (thrown) {
    // With no `onError`, `E` is `unknown`.
    return Left(onError ? onError(thrown) : (thrown as E));
  }
}

/**
 * The everyday functions of an `Either`, such as the one that `parse` gives.
 *
 * @example
 * ```ts
 * import { Either, parse, t } from "bifocal";
 *
 * const doubled = Either.map(parse(t.number, 21), (n) => n * 2);
 * Either.match(doubled, { Left: (issues) => `${issues.length} issues`, Right: String }); // => "42"
 * ```
 */
export const Either: EitherFunctions = {
  fromNullable: (value, error) => (value === null || value === undefined ? Left(error) : Right(value)),
  fromMaybe: (maybe, error) => (isJust(maybe, "Either.fromMaybe") ? Right(maybe.value) : Left(error)),
  tryCatch,
  // The casts are needed because the compiler cannot follow a value into `LeftValue` and `RightValue`.
  toMaybe: (either) => (isRight(either, "Either.toMaybe") ? Just(either.value as never) : Nothing),
  map: (either, f) => (isRight(either, "Either.map") ? Right(f(either.value as never)) : (either as never)),
  mapLeft: (either, f) => (isRight(either, "Either.mapLeft") ? (either as never) : Left(f(either.value as never))),
  flatMap: (either, f) => (isRight(either, "Either.flatMap") ? f(either.value as never) : either) as never,
  getOrElse: (either, fallback) => (isRight(either, "Either.getOrElse") ? (either.value as never) : fallback),
  match: (either, handlers) =>
    isRight(either, "Either.match") ? handlers.Right(either.value as never) : handlers.Left(either.value as never),
  all: (eithers) => collectAll(eithers, "Right", "Left", "Either.all") as never,
};

/** {@link Either} as a type constructor of its `Right`. */
export interface EitherLambda<E> extends TypeLambda {
  readonly type: Either<E, this["A"]>;
}

/** {@link Either} as a type constructor of both sides. */
export interface EitherLambda2 extends TypeLambda2 {
  readonly type: Either<this["A"], this["B"]>;
}

/** The Monad and Traversable instances of `Either<E, _>`. Given to `traverse`, they stop at the first `Left`. */
export function eitherInstances<E>(): Monad<EitherLambda<E>> & Traversable<EitherLambda<E>> {
  return {
    of: Right,
    map: (fa, f) => (fa.tag === "Right" ? Right(f(fa.value)) : fa),
    map2: (fa, fb, f) => (fa.tag === "Left" ? fa : fb.tag === "Left" ? fb : Right(f(fa.value, fb.value))),
    flatMap: (fa, f) => (fa.tag === "Right" ? f(fa.value) : fa),
    halts: (fa) => fa.tag === "Left",
    traverse: <F extends TypeLambda, A, B>(F: Applicative<F>, ta: Either<E, A>, f: (a: A) => Kind<F, B>) =>
      ta.tag === "Right" ? F.map<B, Either<E, B>>(f(ta.value), Right) : F.of<Either<E, B>>(ta),
  };
}

/**
 * Maps both sides of an {@link Either}.
 *
 * @example
 * ```ts
 * import { eitherBifunctor, Left } from "bifocal";
 *
 * eitherBifunctor.bimap(Left("no"), (text) => text.length, String); // => Left(2)
 * ```
 */
export const eitherBifunctor: Bifunctor<EitherLambda2> = {
  bimap: (fab, f, g) => (fab.tag === "Left" ? Left(f(fab.value)) : Right(g(fab.value))),
};
