import type { LeafJson, LeafSamples, LeafType } from "./leaf.js";
import { primitiveJson, primitiveType } from "./primitive.js";

export const booleanType: LeafType<unknown> = /* @__PURE__ */ primitiveType("boolean", (x) => typeof x === "boolean");

export const booleanJson: LeafJson<unknown> = /* @__PURE__ */ primitiveJson("boolean");

export const booleanSamples: LeafSamples = (sampler) => sampler.oneOf(false, true);
