import type { Ordering } from "../../algebra/classes/instances.js";
import { js, literal } from "../../compile/code.js";
import { arraySeed, hashPrimitive, mix } from "../../hash/mix.js";
import { typedArrayName } from "../../value/kind.js";
import type { TypedArrayShape } from "../shape.js";
import { bigintJson } from "./bigint.js";
import { base64Pattern, fromBase64, toBase64 } from "./formats/base64.js";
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
import { compareNumber, equalsNumber, numberJson } from "./number.js";
import { showPrimitive } from "./primitive.js";
import { isRefusal, type Refusal, refusal, wrongType } from "./refusal.js";

/** A typed array, seen as its elements. */
type Elements = ArrayLike<number | bigint>;

/** Whether `value` is a typed array of the class `name`. */
export const isTypedArray = (value: unknown, name: string): boolean => typedArrayName(value) === name;

/** Whether two typed arrays have equal elements. */
export function equalsTypedArray(x: Elements, y: Elements): boolean {
  if (x.length !== y.length) return false;
  // The operators in `equalsNumber` and `compareNumber` work on bigints too.
  for (let i = 0; i < x.length; i++) if (!equalsNumber(x[i] as number, y[i] as number)) return false;
  return true;
}

/** The order of two typed arrays: by their elements, and then by length. */
export function compareTypedArray(x: Elements, y: Elements): Ordering {
  for (let i = 0; i < x.length && i < y.length; i++) {
    const order = compareNumber(x[i] as number, y[i] as number);
    if (order !== 0) return order;
  }
  return compareNumber(x.length, y.length);
}

/** A typed array of the class `name` as source text. */
export const showTypedArray = (x: Elements, name: string): string =>
  `new ${name}([${Array.from(x, showPrimitive).join(", ")}])`;

/** The hash of a typed array, which is that of an array of its elements. */
export function hashTypedArray(x: Elements): number {
  let hash = arraySeed;
  for (let i = 0; i < x.length; i++) hash = mix(hash, hashPrimitive(x[i]));
  return mix(hash, x.length);
}

export const typedArrayType: LeafType<TypedArrayShape> = {
  sort: ({ name }) => name,
  expected: ({ name }) => name,
  test: (value, { name }) => isTypedArray(value, name),
  emit: (value, use, { name }) => js`${use("isTypedArray")}(${value}, ${literal(name)})`,
};

const classNames = /^(Int(8|16|32)|Uint(8|8Clamped|16|32)|Float(16|32|64)|Big(Int|Uint)64)Array$/;

export const typedArraySyntax: LeafSyntax<TypedArrayShape> = {
  type: ({ name }, global) => global(name),
  ofClass: (name) => (classNames.test(name) ? { kind: "typedArray", name } : undefined),
};

export const typedArrayEquals: LeafEquals<Elements> = {
  run: equalsTypedArray,
  emit: (x, y, use) => js`${use("equalsTypedArray")}(${x}, ${y})`,
};

export const typedArrayCompare: LeafCompare<Elements> = {
  run: compareTypedArray,
  emit: (x, y, use) => js`${use("compareTypedArray")}(${x}, ${y})`,
};

export const typedArrayShow: LeafShow<Elements, TypedArrayShape> = {
  run: (x, { name }) => showTypedArray(x, name),
  emit: (x, use, { name }) => js`${use("showTypedArray")}(${x}, ${literal(name)})`,
};

export const typedArrayHash: LeafHash<Elements> = {
  run: hashTypedArray,
  emit: (x, use) => js`${use("hashTypedArray")}(${x})`,
};

/** A typed array of the class `name`. */
const typedArrayOf = (name: string, elements: readonly unknown[]): Elements =>
  (Reflect.get(globalThis, name) as { from(elements: readonly unknown[]): Elements }).from(elements);

const isBytes = (name: string): boolean => name === "Uint8Array";

const elementJson = (name: string): LeafJson<number | bigint> => (name.startsWith("Big") ? bigintJson : numberJson);

/** Converts each element, or gives the first refusal. */
function convertAll<A, B>(elements: ArrayLike<A>, convert: (element: A) => B | Refusal): B[] | Refusal {
  const converted = Array.from(elements, convert);
  const index = converted.findIndex(isRefusal);
  return index < 0 ? (converted as B[]) : refusal(`element ${index}: ${(converted[index] as Refusal).message}`);
}

function decodeBytes(json: unknown): Elements | Refusal {
  if (typeof json !== "string") return wrongType("bytes as base64 text", json);
  return fromBase64(json) ?? refusal("is not base64 with padding");
}

function decodeElements(json: unknown, name: string): Elements | Refusal {
  if (!Array.isArray(json)) return wrongType("an array", json);
  const elements = convertAll(json, (element) => elementJson(name).decode(element, undefined));
  if (isRefusal(elements)) return elements;
  const made = typedArrayOf(name, elements);
  // A float is rounded to the nearest that fits. An integer that does not fit would become quite another.
  const isFloat = name.startsWith("Float");
  const index = elements.findIndex((element, at) => (isFloat ? !Number.isFinite(made[at]) : made[at] !== element));
  return index < 0 ? made : refusal(`element ${index}: does not fit in a ${name}`);
}

function elementSchema(name: string): Record<string, unknown> {
  if (name.startsWith("Big") || name.startsWith("Float")) return elementJson(name).schema(undefined);
  const count = 2 ** Number(/\d+/.exec(name)?.[0]);
  const minimum = name.startsWith("Int") ? -count / 2 : 0;
  return { type: "integer", minimum, maximum: minimum + count - 1 };
}

/** A `Uint8Array` is base64, and any other typed array is an array of its elements. */
export const typedArrayJson: LeafJson<Elements, TypedArrayShape> = {
  sort: ({ name }) => (isBytes(name) ? "string" : "array"),
  verbatim: false,
  encode: (x, { name }) =>
    isBytes(name)
      ? toBase64(x as ArrayLike<number>)
      : convertAll(x, (element) => elementJson(name).encode(element, undefined) as string | number | Refusal),
  decode: (json, { name }) => (isBytes(name) ? decodeBytes(json) : decodeElements(json, name)),
  schema: ({ name }) =>
    isBytes(name)
      ? { type: "string", contentEncoding: "base64", pattern: base64Pattern }
      : { type: "array", items: elementSchema(name) },
};

export const typedArraySamples: LeafSamples<TypedArrayShape> = (sampler, { name }) =>
  sampler.combine([sampler.listOf(name.startsWith("Big") ? sampler.bigints : sampler.numbers)], (elements: unknown[]) =>
    typedArrayOf(name, elements),
  );
