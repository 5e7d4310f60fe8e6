import { clone } from "./copy.js";
import type { Join } from "../types/kinds.js";
import type { Link } from "./link.js";
import type { Optic } from "../types/optic.js";
import { sameItems } from "./same.js";
import type { ResizeKind } from "../types/writable.js";

/** An optic of kind `K` whose writes may change the length of the array `S`. On a tuple or a newtype it only reads. */
export type Resizing<K, S extends readonly unknown[], A> = [K] extends [unknown]
  ? Optic<Join<K | ResizeKind<S>>, S, S, A, A>
  : never;

/** A copy of the array `source` that has just these elements; or the source itself, if it already does. */
export function withElements(source: readonly unknown[], elements: readonly unknown[], link: Link): readonly unknown[] {
  if (sameItems(elements, source)) return source;
  const made = clone(source, link) as unknown[];
  made.length = 0;
  for (const element of elements) made.push(element);
  return made;
}
