import type { Ordering } from "../../algebra/classes/instances.js";
import { js, literal } from "../../compile/code.js";
import { arraySeed, hashPrimitive, mix } from "../../hash/mix.js";
import { typedArrayName } from "../../value/kind.js";
import type { TypedArrayShape } from "../shape.js";
import type { LeafCompare, LeafEquals, LeafHash, LeafSamples, LeafShow, LeafSyntax, LeafType } from "./leaf.js";
import { compareNumber, equalsNumber } from "./number.js";
import { showPrimitive } from "./primitive.js";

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

export const typedArraySamples: LeafSamples<TypedArrayShape> = (sampler, { name }) =>
  sampler.combine([sampler.listOf(name.startsWith("Big") ? sampler.bigints : sampler.numbers)], (elements: unknown[]) =>
    typedArrayOf(name, elements),
  );
