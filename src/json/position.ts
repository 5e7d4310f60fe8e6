import { cached } from "../shape/cached.js";
import type { Shape } from "../shape/shape.js";
import { alternativesOf } from "../shape/union/alternatives.js";

/** Where a value lies, which decides how `undefined` is encoded: a `"field"` is left out, and a `"slot"` holds `null`. */
export type Position = "field" | "slot";

/** Whether `undefined` is a value of `shape`. */
export const allowsUndefined: (shape: Shape) => boolean = /* @__PURE__ */ cached((shape) =>
  alternativesOf(shape).some(
    ({ core }) => core.kind === "unknown" || (core.kind === "literal" && core.positions.has(undefined)),
  ),
);

/** `make`, called at most once for each shape in each position, and just once where the position does not matter. */
export function byPosition<V>(make: (shape: Shape, position: Position) => V): (shape: Shape, position: Position) => V {
  const inField = cached((shape: Shape) => make(shape, "field"));
  const inSlot = cached((shape: Shape) => make(shape, "slot"));
  return (shape, position) => (position === "field" && allowsUndefined(shape) ? inField(shape) : inSlot(shape));
}
