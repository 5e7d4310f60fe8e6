import type { Shape } from "./shape.js";

/** A run-time description of the type `A`, made with `t`, `data` or `newtype`. */
export interface Description<out A> {
  /** The description as data. Its form is the library's own and may change. */
  readonly "~shape": Shape;
  /** Carries the type; never there at run time. */
  readonly "~type"?: () => A;
}

/** The type that a description describes. */
export type Infer<D extends Description<unknown>> = D extends Description<infer A> ? A : never;
