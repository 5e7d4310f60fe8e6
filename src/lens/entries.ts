import type { Pair } from "../algebra/classes/pair.js";
import { ISO } from "../optic/core/abilities.js";
import { fromStep } from "../optic/core/chain.js";
import type { Fields } from "../optic/core/copy.js";
import type { Iso } from "../optic/types/kinds.js";
import type { OneStep } from "../optic/core/link.js";
import { ownEntries, withEntries } from "../optic/core/records.js";

/**
 * A record as its list of entries. Lawful if the keys written are distinct, and in an order that an object keeps
 * (integers first); of two equal keys, the later wins.
 *
 * @example
 * ```ts
 * import { entries, optic } from "bifocal";
 *
 * const pairs = optic<Record<string, number>>().compose(entries());
 * pairs.modify({ a: 1, b: 2 }, (list) => list.filter(([, n]) => n > 1)); // => { b: 2 }
 * ```
 */
export function entries<V>(): Iso<Record<string, V>, readonly Pair<string, V>[]> {
  return fromStep({
    name: "entries",
    abilities: ISO,
    get: ownEntries,
    set: (source: Fields | undefined, list: Pair<string, V>[], link) => withEntries(source ?? {}, list, link),
  } satisfies OneStep);
}
