import type { Either } from "../algebra/either.js";
import type { Maybe } from "../algebra/maybe.js";
import type { Describable, Infer } from "./description.js";
import type { Shape } from "./shape.js";
import type { StandardProps } from "./standard.js";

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
type Flat<T> = { [K in keyof T]: T[K] } & unknown;

/** The object type with the fields `F`, after those of `Head`. */
export type ObjectOf<F, Head = unknown> = Flat<
  Head & { readonly [K in keyof F as MayBeMissing<F[K]> extends true ? never : K]: Infer<F[K]> } & {
    readonly [K in keyof F as MayBeMissing<F[K]> extends true ? K : never]?: Infer<F[K]>;
  }
>;

/** For each way to build a description from the parts `P`, the type that results. */
export interface Forms<P> {
  /** `t.array` */
  readonly array: readonly Infer<P>[];
  /** `t.set` */
  readonly set: ReadonlySet<Infer<P>>;
  /** `t.record` */
  readonly record: { readonly [key: string]: Infer<P> };
  /** `t.map` */
  readonly map: P extends readonly [infer K, infer V] ? ReadonlyMap<Infer<K>, Infer<V>> : never;
  /** `t.tuple` */
  readonly tuple: { readonly [I in keyof P]: Infer<P[I]> };
  /** `t.struct` */
  readonly struct: ObjectOf<P>;
  /** `t.optional` */
  readonly optional: Infer<P> | undefined;
  /** `t.nullable` */
  readonly nullable: Infer<P> | null;
  /** `t.union` */
  readonly union: Infer<P>;
  /** `t.maybe` */
  readonly maybe: Maybe<Infer<P>>;
  /** `t.either` */
  readonly either: P extends readonly [infer E, infer A] ? Either<Infer<E>, Infer<A>> : never;
  /** `t.lazy` */
  readonly lazy: P extends () => infer D ? Infer<D> : never;
  /** `t.ignore`, `t.redact` and `t.custom` */
  readonly same: Infer<P>;
}

/**
 * A `Description` built from others. It works out its type only when asked, which is what lets types that refer to
 * each other be inferred.
 */
export interface Composite<F extends keyof Forms<unknown>, P> {
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": StandardProps<Forms<P>[F]>;
  /** How it was built; never there at run time. */
  readonly "~form": F;
  /** What from; never there at run time. */
  readonly "~parts": P;
}
