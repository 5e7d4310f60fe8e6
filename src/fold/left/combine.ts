import { shown } from "../../algebra/count.js";
import { identity } from "../../algebra/classes/identity.js";
import { LeftFold } from "./left-fold.js";
import { nest } from "./nesting.js";
import { parallelRun } from "./run.js";

/** The fold that a struct or tuple `F` of the folds `Parts` makes: it takes what all take, and answers slot by slot. */
export type CombinedFold<F, Parts> = [Parts] extends [LeftFold<infer A, unknown>]
  ? LeftFold<A, { -readonly [K in keyof F]: F[K] extends LeftFold<never, infer B> ? B : never }>
  : never;

/** Throws unless `fold` is a LeftFold. The usual slip is `Folds.head` for `Folds.head()`. */
export function checkFold<A, B>(what: string, fold: LeftFold<A, B> | undefined): LeftFold<A, B> {
  if (typeof fold?.start === "function") return fold;
  const hint = typeof fold === "function" ? " Call it to get the fold." : "";
  throw new TypeError(`${what} must be a LeftFold, but it is ${shown(fold)}.${hint}`);
}

function parallel<A>(folds: readonly LeftFold<A, unknown>[]): LeftFold<A, unknown[]> {
  const parts = folds.map((fold) => fold.start);
  return new LeftFold(nest(() => parallelRun(parts.map((start) => start())), { parts, after: identity }));
}

/**
 * Several folds as one pass, with their answers in a tuple. It stops once all of them have their answer.
 *
 * @example
 * ```ts
 * import { Folds } from "bifocal/fold";
 *
 * Folds.tuple(Folds.sum, Folds.length).run([4, 5]); // => [9, 2]
 * ```
 */
export function tuple<A, R extends unknown[]>(
  ...folds: { [K in keyof R]: LeftFold<A, R[K]> } & LeftFold<A, unknown>[]
): LeftFold<A, R>;
/** The same for folds whose item types are unrelated: the items must suit all of them. */
export function tuple<F extends LeftFold<never, unknown>[]>(...folds: F): CombinedFold<F, F[number]>;
export function tuple(...folds: LeftFold<never, unknown>[]): LeftFold<never, unknown> {
  folds.forEach((fold, index) => checkFold(`Folds.tuple: argument ${index + 1}`, fold));
  return parallel(folds);
}

/**
 * Several folds as one pass, with their answers under the same keys. It stops once all of them have their answer.
 *
 * @example
 * ```ts
 * import { Just } from "bifocal";
 * import { Folds } from "bifocal/fold";
 *
 * Folds.struct({ total: Folds.sum, top: Folds.maximum() }).run([4, 5]); // => { total: 9, top: Just(5) }
 * ```
 */
export function struct<A, R>(
  folds: { readonly [K in keyof R]: LeftFold<A, R[K]> } & Readonly<Record<string, LeftFold<A, unknown>>>,
): LeftFold<A, R>;
/** The same for folds whose item types are unrelated: the items must suit all of them. */
export function struct<F extends Readonly<Record<keyof F, LeftFold<never, unknown>>>>(
  folds: F,
): CombinedFold<F, F[keyof F]>;
export function struct(folds: Readonly<Record<PropertyKey, LeftFold<never, unknown>>>): LeftFold<never, unknown> {
  const keys = Reflect.ownKeys(folds);
  const parts = keys.map((key) => checkFold(`Folds.struct: the field ${shown(key)}`, folds[key]));
  return parallel(parts).map((answers) => Object.fromEntries(keys.map((key, index) => [key, answers[index]])));
}
