import type { Either } from "../../algebra/sums/either.js";
import type { Maybe } from "../../algebra/sums/maybe.js";
import type { Shape } from "../../shape/shape.js";
import type { Describable, Infer, Input } from "./description.js";
import type { DeferredProps } from "./standard-props.js";

/** The descriptions of an object's fields, by name. */
export type Fields = Readonly<Record<string, Describable>>;

/** `true` if a field so described may be missing: from a value, or with `Side` as `"input"`, from what is parsed. */
type MayBeMissing<D, Side = "output"> = D extends { readonly "~form": infer F; readonly "~parts": infer P }
  ? F extends "optional" | (Side extends "input" ? "default" : never)
    ? true
    : F extends "same" | "nullable"
      ? MayBeMissing<P, Side>
      : false
  : D extends { readonly "~shape": Shape }
    ? false
    : undefined extends (Side extends "input" ? Input<D> : Infer<D>)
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

/** What parses as an {@link ObjectOf}. */
export type ObjectInput<F, Head = unknown> = Flat<
  Head & { -readonly [K in keyof F as MayBeMissing<F[K], "input"> extends true ? never : K]: Input<F[K]> } & {
    -readonly [K in keyof F as MayBeMissing<F[K], "input"> extends true ? K : never]?: Input<F[K]>;
  }
>;

/** Whether `Keys` are listed one by one, so that a record may lack any of them. */
type AreListed<Keys> = Record<never, never> extends Record<Keys & string, true> ? false : true;

/** The keys that `D` describes. A literal with a brand cannot name a property, so it goes without. */
type RecordKeys<D> = [Infer<D>, AreListed<Input<D>>] extends [{ readonly "~brand": unknown }, true]
  ? Input<D>
  : Infer<D>;

/**
 * The ways to build a description from others. `"same"` is `t.ignore`, `t.redact` and `t.custom`, and `"keyed"` is
 * `t.record` with a key.
 */
// prettier-ignore
export type Form =
  | "array" | "set" | "record" | "keyed" | "map" | "tuple" | "struct" | "optional" | "nullable" | "union" | "maybe"
  | "either" | "lazy" | "default" | "same";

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
  : F extends "union" | "same" | "default" ? Infer<P>
  : F extends "lazy" ? (P extends () => infer D ? Infer<D> : never)
  : P extends readonly [infer X, infer Y] ? (
      F extends "map" ? ReadonlyMap<Infer<X>, Infer<Y>>
      : F extends "either" ? Either<Infer<X>, Infer<Y>>
      : F extends "keyed" ? (
          AreListed<RecordKeys<X>> extends true ? { readonly [K in RecordKeys<X> & string]?: Infer<Y> }
          : { readonly [K in RecordKeys<X> & string]: Infer<Y> })
      : readonly [Infer<X>, Infer<Y>])
  : P extends readonly [infer X, infer Y, infer Z] ? readonly [Infer<X>, Infer<Y>, Infer<Z>]
  : { readonly [I in keyof P]: Infer<P[I]> };

/** What parses as a {@link Formed}. */
// prettier-ignore
export type FormedInput<F extends Form, P> =
  F extends "struct" ? ObjectInput<P>
  : F extends "array" ? Input<P>[]
  : F extends "optional" | "default" ? Input<P> | undefined
  : F extends "nullable" ? Input<P> | null
  : F extends "record" ? { [key: string]: Input<P> }
  : F extends "set" ? Set<Input<P>>
  : F extends "maybe" ? { tag: "Nothing" } | { tag: "Just"; value: Input<P> }
  : F extends "union" | "same" ? Input<P>
  : F extends "lazy" ? (P extends () => infer D ? Input<D> : never)
  : P extends readonly [infer X, infer Y] ? (
      F extends "map" ? Map<Input<X>, Input<Y>>
      : F extends "either" ? { tag: "Left"; value: Input<X> } | { tag: "Right"; value: Input<Y> }
      : F extends "keyed" ? (
          AreListed<Input<X>> extends true ? { [K in Input<X> & string]?: Input<Y> }
          : { [K in Input<X> & string]: Input<Y> })
      : [Input<X>, Input<Y>])
  : P extends readonly [infer X, infer Y, infer Z] ? [Input<X>, Input<Y>, Input<Z>]
  : { -readonly [I in keyof P]: Input<P[I]> };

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
  /** What parses as that type; never there at run time. */
  readonly "~input": FormedInput<F, P>;
  /** How it was built; never there at run time. */
  readonly "~form": F;
  /** What from; never there at run time. */
  readonly "~parts": P;
}

/** What `t.struct` gives. */
export interface Struct<F> extends Composite<"struct", F> {
  /** The descriptions of its fields, to spread into another struct or a variant. */
  readonly fields: F;
}
