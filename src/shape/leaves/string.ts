import { js } from "../../compile/code.js";
import { hashString } from "../../hash/mix.js";
import type { LeafHash, LeafJson, LeafSamples, LeafType } from "./leaf.js";
import { primitiveJson, primitiveType } from "./primitive.js";

export const stringType: LeafType<unknown> = /* @__PURE__ */ primitiveType("string", (x) => typeof x === "string");

export const stringHash: LeafHash<string> = {
  run: hashString,
  emit: (x, use) => js`${use("hashString")}(${x})`,
};

export const stringJson: LeafJson<unknown> = /* @__PURE__ */ primitiveJson("string");

export const stringSamples: LeafSamples = (sampler) => sampler.strings;
