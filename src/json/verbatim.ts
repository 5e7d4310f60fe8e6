// Whether the values of a type are their own JSON.
import { reachable } from "../shape/graph.js";
import { jsonOfLeaf } from "../shape/leaves/tables.js";
import type { Normal } from "../shape/normal.js";
import { normalOf } from "../shape/normalize.js";
import type { Shape } from "../shape/shape.js";
import { isDecoding, wireOf } from "./wire.js";

/** The test that no part of a shape is `unwanted`. It remembers the parts that pass, which many types may share. */
function without(unwanted: (part: Normal) => boolean): (shape: Shape) => boolean {
  const passed = new WeakSet<Shape>();
  return (shape) => {
    const parts = [...reachable([shape], (part) => passed.has(part))];
    if (parts.map(normalOf).some(unwanted)) return false;
    for (const part of parts) passed.add(part);
    return true;
  };
}

const recodesNothing = /* @__PURE__ */ without(({ shape }) => isDecoding(shape) && shape.recodes);

/** Whether every value of `shape` is its own encoding. */
export const isVerbatim = (shape: Shape): boolean => recodesNothing(wireOf(shape, "slot"));

const isBigint = (value: unknown): boolean => typeof value === "bigint";

/** Whether a decoder would have to make something for this part, and not only check it. */
function needsMaking(normal: Normal): boolean {
  switch (normal.kind) {
    case "leaf": {
      const leaf = jsonOfLeaf(normal.shape);
      return !leaf.verbatim && leaf.sort(normal.shape) !== undefined;
    }
    case "literal":
      return normal.values.some(isBigint);
    case "data":
      return normal.variants.some(({ tag }) => isBigint(tag));
    case "newtype":
      return normal.shape.normalize !== undefined;
    case "set":
    case "map":
    case "instance":
    case "default":
    case "foreign":
      return true;
    case "unknown":
    case "never":
    case "array":
    case "tuple":
    case "struct":
    case "record":
    case "union":
    case "nullish":
    case "custom":
    case "ignore":
    case "redact":
      return false;
  }
}

/** Whether JSON that passes for a value of a shape can be kept as that value, as the JSON of a look-alike is. */
export const canBeKeptWhole: (shape: Shape) => boolean = /* @__PURE__ */ without(needsMaking);
