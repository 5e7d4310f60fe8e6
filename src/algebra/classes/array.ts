import type { Monad, Traversable } from "./functor.js";
import type { TypeLambda } from "./kind.js";
import { traverse } from "./traverse.js";

/** The read-only array as a type constructor. */
export interface ArrayLambda extends TypeLambda {
  readonly type: readonly this["A"][];
}

/** The Monad and Traversable instances of arrays. Combining two arrays gives every pairing of their items. */
export const arrayInstances: Monad<ArrayLambda> & Traversable<ArrayLambda> = {
  of: (a) => [a],
  map: (fa, f) => fa.map((a) => f(a)),
  map2: (fa, fb, f) => fa.flatMap((a) => fb.map((b) => f(a, b))),
  flatMap: (fa, f) => fa.flatMap((a) => f(a)),
  halts: (fa) => fa.length === 0,
  traverse: traverse as Traversable<ArrayLambda>["traverse"],
};
