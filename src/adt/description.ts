import type { Shape } from "./shape.js";
import type { StandardProps, StandardSchema } from "./standard.js";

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
export type Describable = { readonly "~shape": Shape } | StandardSchema;

/** The type that a description describes. */
export type Infer<D> = D extends { readonly "~standard": { readonly types?: infer T } }
  ? NonNullable<T>["output" & keyof NonNullable<T>]
  : never;
