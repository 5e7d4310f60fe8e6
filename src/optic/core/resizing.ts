import type { Join } from "../types/kinds.js";
import type { Optic } from "../types/optic.js";
import type { ResizeKind } from "../types/writable.js";

/** An optic of kind `K` whose writes may change the length of the array `S`. On a tuple or a newtype it only reads. */
export type Resizing<K, S extends readonly unknown[], A> = [K] extends [unknown]
  ? Optic<Join<K | ResizeKind<S>>, S, S, A, A>
  : never;
