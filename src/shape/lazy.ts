// A generic type that recurs by applying itself, as in `t.lazy(() => Tree(item))`, makes new shapes without end. A walk
// over a value needs only some of them. Whatever would visit them all has to know, so each lazy shape records its depth.
import type { LazyShape, Shape } from "./shape.js";

/** The depth that a lazy shape gets if it is made now. */
let currentDepth = 0;

/** A lazy shape that calls `make` once, when it is first needed. */
export function unfoldingShape(make: () => Shape): LazyShape {
  const depth = currentDepth;
  let made: Shape | undefined;
  function force(): Shape {
    const outerDepth = currentDepth;
    currentDepth = depth + 1;
    try {
      return make();
    } finally {
      currentDepth = outerDepth;
    }
  }
  return { kind: "lazy", get: () => (made ??= force()), ...(depth > 0 && { depth }) };
}

/** The depth of a lazy shape that was made by forcing another, and 0 for every other shape. */
export const depthOf = (shape: Shape): number => (shape.kind === "lazy" ? (shape.depth ?? 0) : 0);

/** A type that has unfolded this many times in a row is taken to go on for ever. */
export const maxUnfoldings = 1000;

/** The error for a type that unfolds without end. */
export const endlessType = (): TypeError =>
  new TypeError(
    "A t.lazy makes a new description each time, so this type unfolds without end. Refer back to one description, " +
      'as self does in data("Tree", (self) => ({ Node: { kids: t.array(self) } }))',
  );
