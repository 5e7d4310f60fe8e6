import type { LeafSamples, LeafType } from "./leaf.js";
import { primitiveType } from "./primitive.js";

export const bigintType: LeafType<unknown> = /* @__PURE__ */ primitiveType("bigint", (x) => typeof x === "bigint");

export const bigintSamples: LeafSamples = (sampler) => sampler.bigints;
