import type { Shape } from "../../shape/shape.js";
import type { StandardProps } from "../../shape/standard.js";

/** A run-time description of the type `A`, made with `t`, `data` or `newtype`. Each is a Standard Schema. */
export interface Description<out A> {
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** What libraries that take a Standard Schema use. */
  readonly "~standard": StandardProps<A>;
}

/**
 * What can describe a part of a type: a {@link Description}, or another library's synchronous Standard Schema. It does
 * not mention the described type, so that two descriptions can refer to each other while both are being inferred.
 */
export interface Describable {
  /** What marks a Standard Schema. */
  readonly "~standard": { readonly version: 1; readonly vendor: string };
}

type Output<D> = D extends { readonly "~standard": { readonly types?: infer T } }
  ? NonNullable<T>["output" & keyof NonNullable<T>]
  : never;

/** `Output<D>`. A union that comes out of a distribution takes the name of the alias that the user gives it. */
type Named<D, Pass> = Pass extends 1 ? Output<D> : never;

/** The type that a description describes: `type Expr = Infer<typeof Expr>`. */
export type Infer<D> = Named<D, D extends unknown ? 1 | 2 : never>;
