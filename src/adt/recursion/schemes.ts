import { checkOptions, shapeOf } from "../describe/describe.js";
import type { Description } from "../describe/description.js";
import type { Opaque } from "../describe/self.js";
import type { Shape } from "../../shape/shape.js";
import type { Outcome } from "../../shape/walk.js";
import { expectation } from "../../shape/wording.js";
import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { Descent, type Found } from "./descent.js";
import { quarryFor } from "./target.js";

/** A part of the type `T`, with each node in it replaced. In a `Place` of a narrower type than `A`, only objects are nodes. */
type Replace<T, A, R, Place = T> = unknown extends T
  ? T
  : T extends A
    ? [A] extends [Place]
      ? [Extract<A, T>] extends [never]
        ? Within<T, A, R>
        : R
      : IsObjectCase<T, A> extends true
        ? R
        : Within<T, A, R>
    : Within<T, A, R>;

/** Whether `T` is a member of the union `A` that has fields. A string or an array may be in `A`, and yet be no node. */
type IsObjectCase<T, A> = T extends Opaque | Iterable<unknown>
  ? false
  : string extends keyof T
    ? false
    : [Extract<A, T>] extends [never]
      ? false
      : true;

/** The types that hold no child. The last is a URL, in terms that need neither the DOM's types nor Node's. */
type Childless = Opaque | ((...args: never) => unknown) | { readonly href: string; readonly searchParams: object };

type Within<T, A, R> = T extends Childless
  ? T
  : T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<Replace<K, A, R>, Replace<V, A, R>>
    : T extends ReadonlySet<infer E>
      ? ReadonlySet<Replace<E, A, R>>
      : T extends { readonly "~brand": unknown }
        ? T extends readonly (infer E)[]
          ? readonly Replace<E, A, R>[]
          : Within<Omit<T, "~brand">, A, R>
        : IsSealed<T, A> extends true
          ? T
          : { [K in keyof T]: Replace<T[K], A, R> };

/** Whether `T` is a class with private members, which a mapped type would lose, and has no child in a field. */
type IsSealed<T, A> = { [K in keyof T]: T[K] } extends T
  ? false
  : [Extract<T[keyof T], A | Iterable<A>>] extends [never]
    ? true
    : false;

/** One node of the recursive type `A`, with each child replaced by an `R`. */
export type Layer<A, R> = Within<A, A, R>;

/** The settings of {@link rewrite}. */
export interface RewriteOptions {
  /** After this many rewrites, `rewrite` gives up and throws a RangeError. The default is 3,000,000. */
  readonly limit?: number;
}

function shapeFor(verb: string, description: Description<unknown>, f: unknown): Shape {
  const shape = shapeOf(description, `The first argument of ${verb}`);
  if (typeof f !== "function")
    throw new TypeError(`${verb} takes a description, a value and a function, not ${sortOf(f)}`);
  return shape;
}

function bottomUp(
  verb: string,
  description: Description<unknown>,
  root: unknown,
  f: (node: never) => unknown,
): unknown {
  const shape = shapeFor(verb, description, f);
  const found: Found = (node) => descent.after(descent.within(shape, node), f as (node: unknown) => unknown);
  const descent = new Descent(verb, quarryFor(shape), found, verb !== "cata");
  return descent.finish(found(root, shape));
}

/**
 * Applies `f` once to every node of a recursive value, children first. Unchanged parts are shared with the input.
 *
 * @example
 * ```ts
 * import { data, t, transform } from "bifocal";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Neg: { value: self } }));
 * transform(Expr, Expr.Neg(Expr.Neg(Expr.Num(1))), (e) =>
 *   e.tag === "Neg" && e.value.tag === "Num" ? Expr.Num(-e.value.value) : e,
 * ); // => Expr.Num(1)
 * ```
 */
export function transform<A>(description: Description<A>, value: NoInfer<A>, f: (node: A) => NoInfer<A>): A {
  return bottomUp("transform", description, value, f) as A;
}

/**
 * Folds a recursive value from its leaves up. `f` gets each node with every child replaced by that child's result.
 * TypeScript infers `R` from the return type or the variable that receives the result, so annotate one.
 *
 * @example
 * ```ts
 * import { cata, data, t } from "bifocal";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Add: { left: self, right: self } }));
 * const sum: number = cata(Expr, Expr.Add({ left: Expr.Num(1), right: Expr.Num(2) }), (node) =>
 *   node.tag === "Num" ? node.value : node.left + node.right,
 * );
 * sum; // => 3
 * ```
 */
export function cata<A, R>(description: Description<A>, value: NoInfer<A>, f: (node: NoInfer<Layer<A, R>>) => R): R {
  return bottomUp("cata", description, value, f) as R;
}

/**
 * Applies `rule` to every node, children first, and again to what it returns, until nothing changes. To leave a node
 * alone, the rule returns `undefined` or the node itself.
 *
 * @example
 * ```ts
 * import { data, rewrite, t } from "bifocal";
 *
 * const Logic = data("Logic", (self) => ({ Var: { value: t.string }, Not: { value: self }, All: { value: t.array(self) }, Any: { value: t.array(self) } }));
 * const { Var, Not, All, Any } = Logic;
 * rewrite(Logic, Not(All([Var("p"), Not(Var("q"))])), (e) => {
 *   if (e.tag !== "Not") return undefined;
 *   return Logic.match(e.value, { Not: (not) => not.value, All: (all) => Any(all.value.map(Not)), _: () => e });
 * }); // => Any([Not(Var("p")), Var("q")])
 * ```
 */
export function rewrite<A>(
  description: Description<A>,
  value: NoInfer<A>,
  rule: (node: A) => NoInfer<A> | undefined,
  options: RewriteOptions = {},
): A {
  const shape = shapeFor("rewrite", description, rule);
  checkOptions(options, { limit: "number" }, "The fourth argument of rewrite");
  const { limit = 3_000_000 } = options;
  let rewrites = 0;
  // A rule's result holds subtrees that are already done. To walk them again would take quadratic time.
  const done = new Set<unknown>();

  const step = (node: unknown): Outcome<unknown> => {
    const next = rule(node as A);
    if (next === undefined || Object.is(next, node)) {
      if (isObject(node)) done.add(node);
      return node;
    }
    if (++rewrites <= limit) return descent.findAfresh(shape, next);
    throw new RangeError(
      `rewrite of ${expectation(shape)} reached no fixed point in ${limit} steps: make the rule return undefined where it changes nothing, or raise the limit`,
    );
  };
  const found: Found = (node) => (done.has(node) ? node : descent.after(descent.within(shape, node), step));
  const descent = new Descent("rewrite", quarryFor(shape), found);
  return descent.finish(found(value, shape)) as A;
}
