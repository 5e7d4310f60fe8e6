import type { LeafJson, LeafSamples, LeafType } from "./leaf.js";
import { primitiveType } from "./primitive.js";
import { type Refusal, refusal, wrongType } from "./refusal.js";

export const bigintType: LeafType<unknown> = /* @__PURE__ */ primitiveType("bigint", (x) => typeof x === "bigint");

/** The most digits in an encoded bigint. Converting them takes more than linear time. */
const maxDigits = 10_000;

/** A number holds this many digits exactly. */
const safeDigits = 15;

const decimalText = /^(?:0|-?[1-9]\d*)$/;

const isTooLong = (text: string): boolean => text.length - Number(text.startsWith("-")) > maxDigits;

const tooLong = (): Refusal => refusal(`is longer than the ${maxDigits} digits that a bigint may have in JSON`);

export const bigintJson: LeafJson<bigint> = {
  sort: () => "string",
  verbatim: false,
  encode(x) {
    // Both ways, V8 converts about twice as fast through a number.
    const small = Number(x);
    if (Number.isSafeInteger(small)) return `${small}`;
    // A digit is less than four bits, so this spares only those that are far too long the cost of `toString`.
    if (BigInt.asIntN(4 * maxDigits, x) !== x) return tooLong();
    const text = x.toString();
    return isTooLong(text) ? tooLong() : text;
  },
  decode(json) {
    if (typeof json !== "string") return wrongType("a bigint as decimal text", json);
    if (isTooLong(json)) return tooLong();
    if (!decimalText.test(json)) return refusal("expected a whole number in decimal, with no leading zeros");
    return json.length <= safeDigits ? BigInt(Number(json)) : BigInt(json);
  },
  schema: () => ({ type: "string", pattern: `^(?:0|-?[1-9]\\d{0,${maxDigits - 1}})$` }),
};

export const bigintSamples: LeafSamples = (sampler) => sampler.bigints;
