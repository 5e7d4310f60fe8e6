import type { LeafSamples, LeafType } from "./leaf.js";
import { primitiveType } from "./primitive.js";

export const booleanType: LeafType<unknown> = /* @__PURE__ */ primitiveType("boolean", (x) => typeof x === "boolean");

export const booleanSamples: LeafSamples = (sampler) => sampler.oneOf(false, true);
