import { isMatching, type P } from "ts-pattern";
import { identity } from "../algebra/classes/identity.js";
import type { Prism } from "../optic/types/kinds.js";
import { NONE } from "../optic/core/link.js";
import { namedPrism } from "../prism/prism.js";

/**
 * Makes a prism from a ts-pattern pattern: its focus is the whole value, narrowed, if that matches. Lawful so long as
 * what is written matches too. The first call names the type of the whole, and the second infers the pattern's.
 *
 * @example
 * ```ts
 * import { optic } from "bifocal";
 * import { fromPattern } from "bifocal/pattern";
 * import { P } from "ts-pattern";
 *
 * type Reply = { ok: true; body: string } | { ok: false; status: number };
 * const serverError = fromPattern<Reply>()({ ok: false, status: P.number.gte(500) });
 * const statuses = optic<Reply[]>().each().compose(serverError).prop("status");
 * statuses.toArray([{ ok: false, status: 404 }, { ok: false, status: 503 }]); // => [503]
 * ```
 */
export function fromPattern<S>(): <const Pattern extends P.Pattern<S>>(
  pattern: Pattern,
) => Prism<S, P.narrow<S, Pattern>> {
  if (arguments.length > 0)
    throw new TypeError("fromPattern takes its pattern in a second call: fromPattern()(pattern)");
  return (pattern) => {
    const matches = isMatching(pattern as P.Pattern<unknown>);
    return namedPrism("fromPattern", (source) => (matches(source) ? source : NONE), identity);
  };
}
