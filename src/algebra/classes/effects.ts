import type { Content } from "./content.js";
import type { Applicative, Monad } from "./functor.js";
import type { Kind, TypeLambda } from "./kind.js";
import { traverse } from "./traverse.js";

/**
 * Runs effects in order, and gathers their results in an array inside the combined effect.
 *
 * @example
 * ```ts
 * import { Just, maybeInstances } from "bifocal";
 * import { sequence } from "bifocal/fold";
 *
 * sequence(maybeInstances, [Just(1), Just(2)]); // => Just([1, 2])
 * ```
 */
export function sequence<F extends TypeLambda, R, A = Content<F, R>>(
  applicative: Applicative<F>,
  effects: Iterable<R> & Iterable<Kind<F, A>>,
): Kind<F, A[]> {
  return traverse(applicative, effects as Iterable<Kind<F, A>>, (effect) => effect);
}

/**
 * A left fold whose step has an effect. An item is read only when its step is due, so a failure ends the reading.
 *
 * @example
 * ```ts
 * import { eitherInstances, Left, Right } from "bifocal";
 * import { foldM } from "bifocal/fold";
 *
 * const spend = (funds: number, cost: number) => (cost <= funds ? Right(funds - cost) : Left(`cannot pay ${cost}`));
 * foldM(eitherInstances<string>(), [3, 4], 10, spend); // => Right(3)
 * foldM(eitherInstances<string>(), [3, 8], 10, spend); // => Left("cannot pay 8")
 * ```
 */
export function foldM<F extends TypeLambda, A, B>(
  monad: Monad<F>,
  items: Iterable<A>,
  initial: B,
  step: (b: B, a: A) => Kind<F, B>,
): Kind<F, B>;
/** The same where `step` declares a state that is wider than the type of `initial`, such as `[]` or `0`. */
export function foldM<F extends TypeLambda, A, B>(
  monad: Monad<F>,
  items: Iterable<A>,
  initial: NoInfer<B>,
  step: (b: B, a: A) => Kind<F, B>,
): Kind<F, B>;
export function foldM<F extends TypeLambda, A, B>(
  monad: Monad<F>,
  items: Iterable<A>,
  initial: B,
  step: (b: B, a: A) => Kind<F, B>,
): Kind<F, B> {
  if (!monad.halts) return foldOpaque<F, A, B>(monad, items[Symbol.iterator](), initial, step);
  let effect = monad.of<B>(initial);
  for (const item of items) {
    effect = monad.flatMap<B, B>(effect, (b) => step(b, item));
    if (monad.halts<B>(effect)) break;
  }
  return effect;
}

/**
 * For an effect that cannot be inspected, such as a function. It may run later, or many times, so the items are kept.
 * The steps are joined in balanced blocks of doubling size, so running them nests only as deep as their logarithm.
 */
function foldOpaque<F extends TypeLambda, A, B>(
  monad: Monad<F>,
  iterator: Iterator<A>,
  initial: B,
  step: (b: B, a: A) => Kind<F, B>,
): Kind<F, B> {
  const seen: A[] = [];
  let ended = false;
  const has = (index: number): boolean => {
    if (index === seen.length && !ended) {
      const next = iterator.next();
      if (next.done) ended = true;
      else seen.push(next.value);
    }
    return index < seen.length;
  };
  const block = (b: B, from: number, size: number): Kind<F, B> => {
    if (!has(from)) return monad.of(b);
    if (size === 1) return step(b, seen[from] as A);
    return monad.flatMap<B, B>(block(b, from, size / 2), (next) => block(next, from + size / 2, size / 2));
  };
  const rest = (b: B, from: number): Kind<F, B> =>
    has(from) ? monad.flatMap<B, B>(block(b, from, from + 1), (next) => rest(next, 2 * from + 1)) : monad.of(b);
  return rest(initial, 0);
}

/**
 * Joins two functions that have an effect, `f` first: Kleisli composition, Haskell's `>=>`.
 *
 * @example
 * ```ts
 * import { Just, maybeInstances, Nothing } from "bifocal";
 * import { kleisli } from "bifocal/fold";
 *
 * const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);
 * const quarter = kleisli(maybeInstances, half, half);
 * [quarter(12), quarter(6)]; // => [Just(3), Nothing]
 * ```
 */
export function kleisli<F extends TypeLambda, A, R, S, B = Content<F, R>, C = Content<F, S>>(
  monad: Monad<F>,
  f: (a: A) => R & Kind<F, B>,
  g: (b: B) => S & Kind<F, C>,
): (a: A) => Kind<F, C> {
  return (a) => monad.flatMap<B, C>(f(a), g);
}

/** {@link kleisli} for any number of functions, from first to last. With none it is `monad.of`. */
export function kleisliAll<F extends TypeLambda, A>(
  monad: Monad<F>,
  arrows: Iterable<(a: A) => Kind<F, A>>,
): (a: A) => Kind<F, A> {
  const all = [...arrows];
  return (a) => foldM<F, (a: A) => Kind<F, A>, A>(monad, all, a, (value, arrow) => arrow(value));
}
