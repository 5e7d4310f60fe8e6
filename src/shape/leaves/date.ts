import { js } from "../../compile/code.js";
import { hashNumber } from "../../hash/mix.js";
import { isDate } from "../../value/kind.js";
import { isoDatePattern, lastTime, readIsoDate, writeIsoDate } from "./formats/iso-date.js";
import type {
  LeafCompare,
  LeafEquals,
  LeafHash,
  LeafJson,
  LeafSamples,
  LeafShow,
  LeafSyntax,
  LeafType,
} from "./leaf.js";
import { compareNumber, equalsNumber } from "./number.js";
import { refusal, wrongType } from "./refusal.js";

/** A Date as source text. */
export function showDate(x: Date): string {
  return Number.isNaN(x.getTime()) ? "new Date(NaN)" : `new Date("${x.toISOString()}")`;
}

export const dateType: LeafType<unknown> = {
  sort: () => "Date",
  expected: () => "a Date",
  test: isDate,
  emit: (value, use) => js`${use("isDate")}(${value})`,
};

export const dateSyntax: LeafSyntax<{ readonly kind: "date" }> = {
  type: (_, global) => global("Date"),
  ofClass: (name) => (name === "Date" ? { kind: "date" } : undefined),
};

export const dateEquals: LeafEquals<Date> = {
  run: (x, y) => equalsNumber(x.getTime(), y.getTime()),
  emit: (x, y, use) => js`${use("equalsNumber")}(${x}.getTime(), ${y}.getTime())`,
};

export const dateCompare: LeafCompare<Date> = {
  run: (x, y) => compareNumber(x.getTime(), y.getTime()),
  emit: (x, y, use) => js`${use("compareNumber")}(${x}.getTime(), ${y}.getTime())`,
};

export const dateShow: LeafShow<Date> = {
  run: showDate,
  emit: (x, use) => js`${use("showDate")}(${x})`,
};

export const dateHash: LeafHash<Date> = {
  run: (x) => hashNumber(x.getTime()),
  emit: (x, use) => js`${use("hashNumber")}(${x}.getTime())`,
};

export const dateJson: LeafJson<Date> = {
  sort: () => "string",
  verbatim: false,
  apartFrom: ["bigint", "url", "typedArray"],
  encode(x) {
    const time = x.getTime();
    return Number.isNaN(time) ? refusal("is an invalid Date, which JSON cannot hold") : writeIsoDate(time);
  },
  decode: (json) => (typeof json === "string" ? readIsoDate(json) : wrongType("a date as ISO 8601 text", json)),
  // The format "date-time" would refuse a date alone, and a year past 9999.
  schema: () => ({ type: "string", pattern: isoDatePattern }),
};

/** One past the last time makes an invalid Date. */
export const dateSamples: LeafSamples = (sampler) =>
  sampler.combine([sampler.between(-lastTime, lastTime + 1)], (time: number) => new Date(time));
