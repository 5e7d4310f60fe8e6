import type { IsPlainArray } from "./contents.js";
import type { Join } from "./kinds.js";
import type { Optic } from "./optic.js";
import type { ResizeKind } from "./writable.js";

/** An optic of kind `K` whose writes may change the length of the array `S`. On a tuple or a newtype it only reads. */
export type Resizing<K, S extends readonly unknown[], A> = [K] extends [unknown]
  ? Optic<Join<K | ResizeKind<S> | BuildingKind<K, S>>, S, S, A, A>
  : never;

/** `review` builds a plain array, which is no instance of a subclass and has no brand. */
type BuildingKind<K, S> = K extends "Prism"
  ? 0 extends 1 & S
    ? never
    : IsPlainArray<S> extends true
      ? never
      : "Optional"
  : never;
