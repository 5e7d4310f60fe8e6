// The order of a union of primitives with many literals. Written out, each such union would take several functions.
import type { Ordering } from "../../algebra/classes/instances.js";
import { cached } from "../../shape/cached.js";
import { compareNumber } from "../../shape/leaves/number.js";
import type { Shape } from "../../shape/shape.js";
import { comparePlanner, walkOrder } from "./walk.js";

const rankingOf = /* @__PURE__ */ cached((shape: Shape) => {
  const compare = walkOrder(shape);
  // As entries, because `sort` would put a bare `undefined` last without asking.
  const sorted = [...(comparePlanner.primitivesOf(shape)?.literals.entries() ?? [])].sort((x, y) =>
    compare(x[0], y[0]),
  );
  return { compare, ranks: new Map<unknown, number>(sorted.map(([literal], rank) => [literal, rank])) };
});

/** The order of two values that are each one of `absent`, which sort first, or else of the union `shape`. */
export function compareListed(x: unknown, y: unknown, shape: Shape, ...absent: (null | undefined)[]): Ordering {
  if (x === y) return 0;
  for (const one of absent) if (x === one || y === one) return x === one ? -1 : 1;
  const { compare, ranks } = rankingOf(shape);
  const first = ranks.get(x);
  const second = ranks.get(y);
  return first === undefined || second === undefined ? compare(x, y) : compareNumber(first, second);
}
