import type { Either } from "../../algebra/sums/either.js";
import type { Maybe } from "../../algebra/sums/maybe.js";
import type { Describable, Infer } from "./description.js";
import type { Shape } from "../../shape/shape.js";
import type { DeferredProps } from "../../shape/standard.js";

/** The descriptions of an object's fields, by name. */
export type Fields = Readonly<Record<string, Describable>>;

/** `true` if a field so described may be missing. */
type MayBeMissing<D> = D extends { readonly "~form": infer F; readonly "~parts": infer P }
  ? F extends "optional"
    ? true
    : F extends "same" | "nullable"
      ? MayBeMissing<P>
      : false
  : D extends { readonly "~shape": Shape }
    ? false
    : undefined extends Infer<D>
      ? true
      : false;

/** The intersection with `unknown` makes an editor show the fields, not this name. */
// eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents
type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** The object type with the fields `F`, after those of `Head`. */
export type ObjectOf<F, Head = unknown> = Flat<
  Head & { readonly [K in keyof F as MayBeMissing<F[K]> extends true ? never : K]: Infer<F[K]> } & {
    readonly [K in keyof F as MayBeMissing<F[K]> extends true ? K : never]?: Infer<F[K]>;
  }
>;

/** The ways to build a description from others. `"same"` is `t.ignore`, `t.redact` and `t.custom`. */
// prettier-ignore
export type Form =
  | "array" | "set" | "record" | "map" | "tuple" | "struct" | "optional" | "nullable" | "union" | "maybe" | "either"
  | "lazy" | "same";

/**
 * The type of a description built in the way `F` from the parts `P`. TypeScript defers an array or tuple that is spelt
 * out in an alias, as these are, and so a union can hold arrays of itself.
 */
// prettier-ignore
export type Formed<F extends Form, P> =
  F extends "struct" ? ObjectOf<P>
  : F extends "array" ? readonly Infer<P>[]
  : F extends "optional" ? Infer<P> | undefined
  : F extends "nullable" ? Infer<P> | null
  : F extends "record" ? { readonly [key: string]: Infer<P> }
  : F extends "set" ? ReadonlySet<Infer<P>>
  : F extends "maybe" ? Maybe<Infer<P>>
  : F extends "union" | "same" ? Infer<P>
  : F extends "lazy" ? (P extends () => infer D ? Infer<D> : never)
  : P extends readonly [infer X, infer Y] ? (
      F extends "map" ? ReadonlyMap<Infer<X>, Infer<Y>>
      : F extends "either" ? Either<Infer<X>, Infer<Y>>
      : readonly [Infer<X>, Infer<Y>])
  : P extends readonly [infer X, infer Y, infer Z] ? readonly [Infer<X>, Infer<Y>, Infer<Z>]
  : { readonly [I in keyof P]: Infer<P[I]> };

/**
 * A `Description` built from others. It works out its type only when asked, which is what lets types that refer to
 * each other be inferred.
 */
export interface Composite<F extends Form, P> {
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": DeferredProps<Composite<F, P>>;
  /** The described type; never there at run time. */
  readonly "~type": Formed<F, P>;
  /** How it was built; never there at run time. */
  readonly "~form": F;
  /** What from; never there at run time. */
  readonly "~parts": P;
}
