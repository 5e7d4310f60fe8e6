import type { Pair } from "../algebra/classes/pair.js";
import { ISO } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import { expectObject, fail } from "../optic/core/errors.js";
import type { PIso } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";
import { entriesOf, withEntries } from "../value/collections.js";

const entriesStep: OneStep = {
  name: "entries",
  abilities: ISO,
  get: (source, link) => entriesOf(expectObject(source, link)),
  set: (source: object | undefined, list: Pair<string, unknown>[], link) => withEntries(source ?? {}, list, fail, link),
};

/**
 * Views a record as an array of `[key, value]` pairs. If you write two pairs with the same key, the later one wins. The
 * iso laws hold if the keys that you write are distinct and in an order that an object keeps (integer keys first).
 *
 * @example
 * ```ts
 * import { entries, optic } from "bifocal";
 *
 * const pairs = optic<Record<string, number>>().compose(entries());
 * pairs.modify({ a: 1, b: 2 }, (list) => list.filter(([, n]) => n > 1)); // => { b: 2 }
 * ```
 */
export function entries<V, S extends Record<string, V> = Record<string, V>>(): PIso<
  S,
  Record<string, V>,
  readonly Pair<string, V>[],
  readonly Pair<string, V>[]
> {
  // `S` takes the whole, so that `V` is inferred from what is written back: the union of a union's values.
  return fromStep(entriesStep);
}
