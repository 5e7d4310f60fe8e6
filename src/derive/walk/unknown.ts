import { classOf } from "../../shape/discriminate.js";
import type { Shape } from "../../shape/shape.js";
import { hashString } from "../../hash/mix.js";
import { compareNumber } from "../primitives.js";

const objectRanks = /* @__PURE__ */ new WeakMap<object, number>();
const symbolRanks = /* @__PURE__ */ new Map<symbol, number>();
let ranked = 0;

/** Values with nothing to compare are ordered as they were first met. */
function rankOf(value: unknown): number {
  const ranks = (typeof value === "symbol" ? symbolRanks : objectRanks) as Map<unknown, number>;
  if (!ranks.has(value)) ranks.set(value, ranked++);
  return ranks.get(value) as number;
}

/** A function, a symbol, or a built-in object that keeps its state to itself, such as a Promise: only itself is equal. */
const opaque: Shape = {
  kind: "custom",
  inner: { kind: "unknown" },
  instances: {
    equals: (x, y) => x === y,
    compare: (x, y) => compareNumber(rankOf(x), rankOf(y)),
    hash: (x) => hashString(classOf(x)),
    show: (x) => `<${classOf(x)}>`,
  },
};

const typedArrays = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float16 Float32 Float64 BigInt64 BigUint64";

/** `unknown` as a union of all that a value can turn out to be, in order. */
export function casesOfUnknown(unknown: Shape): { readonly cases: Shape[]; readonly pick: (x: unknown) => number } {
  const cases = new Map<string, Shape>([
    ["undefined", { kind: "literal", values: [undefined] }],
    ["null", { kind: "literal", values: [null] }],
    ["boolean", { kind: "boolean" }],
    ["number", { kind: "number" }],
    ["bigint", { kind: "bigint" }],
    ["string", { kind: "string" }],
    ["array", { kind: "array", element: unknown }],
    ["object", { kind: "record", element: unknown }],
    ["Map", { kind: "map", key: unknown, value: unknown }],
    ["Set", { kind: "set", element: unknown }],
    ["Date", { kind: "date" }],
    ["RegExp", { kind: "regexp" }],
  ]);
  for (const type of typedArrays.split(" ")) cases.set(`${type}Array`, { kind: "typedArray", name: `${type}Array` });
  const indices = new Map([...cases.keys()].map((name, index) => [name, index]));
  return { cases: [...cases.values(), opaque], pick: (x) => indices.get(classOf(x)) ?? cases.size };
}
