/**
 * A type constructor of one parameter, as a type. Extend it and say what `type` is in terms of `this["A"]`.
 *
 * @example
 * ```ts
 * import type { Kind, TypeLambda } from "bifocal";
 *
 * interface SetLambda extends TypeLambda {
 *   readonly type: Set<this["A"]>;
 * }
 * const numbers: Kind<SetLambda, number> = new Set([1]);
 * ```
 */
export interface TypeLambda {
  /** The parameter. */
  readonly A: unknown;
  /** The constructor applied to the parameter. */
  readonly type: unknown;
}

/** The type constructor `F` applied to `A`: what other languages write `F<A>`. */
export type Kind<F extends TypeLambda, A> = F extends { readonly type: unknown }
  ? (F & { readonly A: A })["type"]
  : // Never taken: it keeps `A` inferable, and invariant, while `F` is unknown.
    { readonly F: F; readonly A: (a: A) => A };

/** A type constructor of two parameters, `this["A"]` and `this["B"]`. See {@link TypeLambda}. */
export interface TypeLambda2 {
  /** The first parameter. */
  readonly A: unknown;
  /** The second parameter. */
  readonly B: unknown;
  /** The constructor applied to both. */
  readonly type: unknown;
}

/** The type constructor `F` applied to `A` and `B`: what other languages write `F<A, B>`. */
export type Kind2<F extends TypeLambda2, A, B> = F extends { readonly type: unknown }
  ? (F & { readonly A: A; readonly B: B })["type"]
  : { readonly F: F; readonly A: (a: A) => A; readonly B: (b: B) => B };
