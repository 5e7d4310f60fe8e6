// Under a `lazy`, a parse remembers each object that it meets, which can triple its time. That is needless where the
// `lazy` only refers ahead to a small type, as most of those in generated files do.
import { cached } from "../../../shape/cached.js";
import { edgesOf } from "../../../shape/graph.js";
import { depthOf } from "../../../shape/lazy.js";
import { normalOf } from "../../../shape/normalize.js";
import type { Shape } from "../../../shape/shape.js";

const maxSize = 2000;
const maxDepth = 64;

const sizes = /* @__PURE__ */ cached((_: Shape): { size?: number } => ({}));

/** How many shapes there are in `shape` when each is counted wherever it occurs; or `Infinity`, if there are many. */
function sizeOf(shape: Shape, depth: number): number {
  const known = sizes(shape);
  if (known.size !== undefined) return known.size;
  // This stands if the shape turns out to hold itself, or if a `t.lazy` in it throws.
  known.size = Infinity;
  if (depth > maxDepth || depthOf(shape) > 0) return Infinity;
  let size = 1;
  for (const edge of edgesOf(shape)) {
    size += sizeOf(edge.shape, depth + 1);
    if (size > maxSize) return Infinity;
  }
  known.size = size;
  return size;
}

/** Whether `shape` is small, and so not recursive. */
export function isSmall(shape: Shape): boolean {
  try {
    return sizeOf(shape, 0) < Infinity;
  } catch {
    return false;
  }
}

/** `shape`, or what it stands for if it is a `lazy` that leads to a small type. */
export const pastSmallLazy = (shape: Shape): Shape =>
  shape.kind === "lazy" && isSmall(shape) ? normalOf(shape).shape : shape;
