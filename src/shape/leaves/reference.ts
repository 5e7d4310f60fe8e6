import type { Ordering } from "../../algebra/classes/instances.js";
import { js, literal, verbatim } from "../../compile/code.js";
import { hashNumber, hashPrimitive } from "../../hash/mix.js";
import { isObject, kindOf } from "../../value/kind.js";
import { typeOf } from "../../value/wording.js";
import type { Literal, ReferenceShape } from "../shape.js";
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
import { compareNumber } from "./number.js";
import { comparePrimitive, showPrimitive } from "./primitive.js";
import { refusal } from "./refusal.js";

const objectRanks = /* @__PURE__ */ new WeakMap<object, number>();
const symbolRanks = /* @__PURE__ */ new Map<symbol, number>();
let ranked = 0;

/** A number that only this object, function or symbol has. Those met earlier have lower numbers. */
function rankOf(value: unknown): number {
  const ranks = (typeof value === "symbol" ? symbolRanks : objectRanks) as Map<unknown, number>;
  if (!ranks.has(value)) ranks.set(value, ranked++);
  return ranks.get(value) as number;
}

const isLiteral = (x: unknown): x is Literal => !isObject(x) && typeof x !== "function" && typeof x !== "symbol";

/** Whether two values are the very same, where `NaN` is itself. */
export const equalsReference = (x: unknown, y: unknown): boolean => x === y || Object.is(x, y);

/** An order that agrees with identity: by `typeof`, then primitives by value, and the rest as they were first met. */
export function compareReference(x: unknown, y: unknown): Ordering {
  if (typeOf(x) !== typeOf(y)) return comparePrimitive(typeOf(x), typeOf(y));
  if (!isLiteral(x)) return compareNumber(rankOf(x), rankOf(y));
  // The operators in `compareNumber` work on every primitive.
  return compareNumber(x as number, y as number);
}

/** A primitive as source text, and only the sort of anything else. */
export const showReference = (x: unknown): string => (isLiteral(x) ? showPrimitive(x) : `<${kindOf(x)}>`);

/** A hash that agrees with identity. That of an object holds only while the program runs. */
export const hashReference = (x: unknown): number => (isLiteral(x) ? hashPrimitive(x) : hashNumber(rankOf(x)));

const nouns = { object: "an object", function: "a function" };

export const referenceType: LeafType<ReferenceShape> = {
  sort: (shape) => (shape.typeOf === "function" ? "function" : "any"),
  expected: (shape) => (shape.typeOf ? nouns[shape.typeOf] : "anything"),
  test: (value, shape) => !shape.typeOf || typeOf(value) === shape.typeOf,
  emit(value, _, shape) {
    if (!shape.typeOf) return verbatim("true");
    const test = js`typeof ${value} === ${literal(shape.typeOf)}`;
    return shape.typeOf === "object" ? js`${test} && ${value} !== null` : test;
  },
};

export const referenceSyntax: LeafSyntax<ReferenceShape> = {
  type: (shape, global) => (shape.typeOf === "function" ? global("Function") : (shape.typeOf ?? "unknown")),
};

export const referenceEquals: LeafEquals<unknown> = {
  run: equalsReference,
  emit: (x, y, use) => js`${use("equalsReference")}(${x}, ${y})`,
};

export const referenceCompare: LeafCompare<unknown> = {
  run: compareReference,
  emit: (x, y, use) => js`${use("compareReference")}(${x}, ${y})`,
};

export const referenceShow: LeafShow<unknown> = {
  run: showReference,
  emit: (x, use) => js`${use("showReference")}(${x})`,
};

export const referenceHash: LeafHash<unknown> = {
  run: hashReference,
  emit: (x, use) => js`${use("hashReference")}(${x})`,
};

const noEncoding = "is a reference, which JSON cannot hold";

export const referenceJson: LeafJson<unknown> = {
  sort: () => undefined,
  verbatim: false,
  encode: () => refusal(noEncoding),
  decode: () => refusal(noEncoding),
  schema: () => ({ not: {} }),
};

/** A few values that are used again and again, since new ones would never be equal. */
export const referenceSamples: LeafSamples<ReferenceShape> = (sampler, shape) =>
  sampler.oneOf(...[0, 1, 2].map((id) => (shape.typeOf === "function" ? () => id : { id })));
