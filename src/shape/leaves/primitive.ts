// What the primitive leaves, and literals, have in common.
import type { Ordering } from "../../algebra/classes/instances.js";
import { js, literal } from "../../compile/code.js";
import { quote } from "../../compile/quote.js";
import { hashPrimitive } from "../../hash/mix.js";
import type { Literal } from "../shape.js";
import type { LeafCompare, LeafEquals, LeafHash, LeafJson, LeafShow, LeafSyntax, LeafType } from "./leaf.js";
import { wrongType } from "./refusal.js";

/** Whether two primitives are equal, where `NaN` equals itself. */
export function equalsPrimitive(x: Literal, y: Literal): boolean {
  return x === y || Object.is(x, y);
}

/** The order of two strings (by code unit), bigints or booleans (`false` first). */
export function comparePrimitive<A extends string | bigint | boolean>(x: A, y: A): Ordering {
  return x === y ? 0 : x < y ? -1 : 1;
}

/** Printable ASCII with no quote or backslash, which is most text and needs no escaping. */
const plainText = /^[ !#-[\]-~]*$/;

/** A primitive as source text. */
export function showPrimitive(x: Literal): string {
  if (typeof x === "number") return x === 0 && 1 / x < 0 ? "-0" : `${x}`;
  if (typeof x === "string") return plainText.test(x) ? `"${x}"` : quote(x);
  return typeof x === "bigint" ? `${x}n` : String(x);
}

/** The type whose `typeof` is `name`. Each brings its own `test`, as `typeof` is fast only against a constant. */
export const primitiveType = (name: string, test: (value: unknown) => boolean): LeafType<unknown> => ({
  sort: () => name,
  expected: () => `a ${name}`,
  test,
  emit: (value) => js`typeof ${value} === ${literal(name)}`,
});

export const primitiveSyntax: LeafSyntax<never> = { type: ({ kind }) => kind };

export const strictEquals: LeafEquals<unknown> = {
  run: (x, y) => x === y,
  emit: (x, y) => js`${x} === ${y}`,
};

export const primitiveCompare: LeafCompare<string | bigint | boolean> = {
  run: comparePrimitive,
  emit: (x, y, use) => js`${use("comparePrimitive")}(${x}, ${y})`,
};

export const primitiveShow: LeafShow<Literal> = {
  run: showPrimitive,
  emit: (x, use) => js`${use("showPrimitive")}(${x})`,
};

export const primitiveHash: LeafHash<Literal> = {
  run: hashPrimitive,
  emit: (x, use) => js`${use("hashPrimitive")}(${x})`,
};

/** The encoding of a primitive that JSON has all the values of. */
export const primitiveJson = (type: "string" | "boolean"): LeafJson<string | boolean> => ({
  sort: () => type,
  verbatim: true,
  encode: (x) => x,
  decode: (json) => (typeof json === type ? (json as string | boolean) : wrongType(`a ${type}`, json)),
  schema: () => ({ type }),
});
