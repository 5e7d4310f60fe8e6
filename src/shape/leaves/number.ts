import type { Ordering } from "../../algebra/classes/instances.js";
import { js } from "../../compile/code.js";
import { hashNumber } from "../../hash/mix.js";
import type { LeafCompare, LeafEquals, LeafHash, LeafJson, LeafSamples, LeafType } from "./leaf.js";
import { primitiveType } from "./primitive.js";
import { type Refusal, refusal, wrongType } from "./refusal.js";

/** Whether two numbers are equal, where `NaN` equals itself. */
export function equalsNumber(x: number, y: number): boolean {
  return x === y || (x !== x && y !== y);
}

/** The order of two numbers, with `NaN` last. */
export function compareNumber(x: number, y: number): Ordering {
  return x < y ? -1 : x > y ? 1 : x === y ? 0 : x === x ? -1 : y === y ? 1 : 0;
}

export const numberType: LeafType<unknown> = /* @__PURE__ */ primitiveType("number", (x) => typeof x === "number");

export const numberEquals: LeafEquals<number> = {
  run: equalsNumber,
  emit: (x, y, use) => js`${use("equalsNumber")}(${x}, ${y})`,
};

export const numberCompare: LeafCompare<number> = {
  run: compareNumber,
  emit: (x, y, use) => js`${use("compareNumber")}(${x}, ${y})`,
};

export const numberHash: LeafHash<number> = {
  run: hashNumber,
  emit: (x, use) => js`${use("hashNumber")}(${x})`,
};

const finite = (x: number): number | Refusal =>
  Number.isFinite(x) ? x : refusal("is NaN or an infinity, which JSON cannot hold");

export const numberJson: LeafJson<number> = {
  sort: () => "number",
  verbatim: true,
  encode: finite,
  decode: (json) => (typeof json === "number" ? finite(json) : wrongType("a number", json)),
  schema: () => ({ type: "number" }),
};

export const numberSamples: LeafSamples = (sampler) => sampler.numbers;
