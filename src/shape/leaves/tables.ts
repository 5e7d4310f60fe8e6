// One table for each operation, so that a bundle holds only the operations that it uses.
import type { Shape, TypedArrayShape } from "../shape.js";
import { bigintSamples, bigintType } from "./bigint.js";
import { booleanSamples, booleanType } from "./boolean.js";
import { dateCompare, dateEquals, dateHash, dateSamples, dateShow, dateSyntax, dateType } from "./date.js";
import type { LeafCompare, LeafEquals, LeafHash, LeafSamples, LeafShow, LeafSyntax, LeafType } from "./leaf.js";
import { numberCompare, numberEquals, numberHash, numberSamples, numberType } from "./number.js";
import { primitiveCompare, primitiveHash, primitiveShow, primitiveSyntax, strictEquals } from "./primitive.js";
import {
  regexpCompare,
  regexpEquals,
  regexpHash,
  regexpSamples,
  regexpShow,
  regexpSyntax,
  regexpType,
} from "./regexp.js";
import { stringHash, stringSamples, stringType } from "./string.js";
import {
  typedArrayCompare,
  typedArrayEquals,
  typedArrayHash,
  typedArraySamples,
  typedArrayShow,
  typedArraySyntax,
  typedArrayType,
} from "./typed-array.js";

/** A type with no parts, but for literals, `unknown` and `never`, which every operation treats in its own way. */
export type LeafShape =
  { readonly kind: "number" | "string" | "boolean" | "bigint" | "date" | "regexp" } | TypedArrayShape;

type Table<Part> = Readonly<Record<LeafShape["kind"], Part>>;

const types: Table<LeafType<LeafShape>> = {
  number: numberType,
  string: stringType,
  boolean: booleanType,
  bigint: bigintType,
  date: dateType,
  regexp: regexpType,
  typedArray: typedArrayType,
};

/** What the values of a leaf are: its test, and the words for it. */
export const typeOfLeaf = (shape: LeafShape): LeafType<LeafShape> => types[shape.kind];

/** Whether `shape` is a leaf. */
export const isLeaf = (shape: Shape): shape is LeafShape => Object.hasOwn(types, shape.kind);

const syntaxes: Table<LeafSyntax<LeafShape>> = {
  number: primitiveSyntax,
  string: primitiveSyntax,
  boolean: primitiveSyntax,
  bigint: primitiveSyntax,
  date: dateSyntax,
  regexp: regexpSyntax,
  typedArray: typedArraySyntax,
};

/** How a leaf is written in TypeScript. */
export const syntaxOfLeaf = (shape: LeafShape): LeafSyntax<LeafShape> => syntaxes[shape.kind];

/** The leaf that the global class `name` is, if it is one. */
export const leafOfClass = (name: string): LeafShape | undefined =>
  Object.values(syntaxes).flatMap((syntax) => syntax.ofClass?.(name) ?? [])[0];

const equalities: Table<LeafEquals<unknown>> = {
  number: numberEquals,
  string: strictEquals,
  boolean: strictEquals,
  bigint: strictEquals,
  date: dateEquals,
  regexp: regexpEquals,
  typedArray: typedArrayEquals,
};

/** The equality of a leaf. */
export const equalsOfLeaf = (shape: LeafShape): LeafEquals<unknown> => equalities[shape.kind];

const orders: Table<LeafCompare<unknown>> = {
  number: numberCompare,
  string: primitiveCompare,
  boolean: primitiveCompare,
  bigint: primitiveCompare,
  date: dateCompare,
  regexp: regexpCompare,
  typedArray: typedArrayCompare,
};

/** The order of a leaf. */
export const compareOfLeaf = (shape: LeafShape): LeafCompare<unknown> => orders[shape.kind];

const shows: Table<LeafShow<unknown, LeafShape>> = {
  number: primitiveShow,
  string: primitiveShow,
  boolean: primitiveShow,
  bigint: primitiveShow,
  date: dateShow,
  regexp: regexpShow,
  typedArray: typedArrayShow,
};

/** How the values of a leaf are shown. */
export const showOfLeaf = (shape: LeafShape): LeafShow<unknown, LeafShape> => shows[shape.kind];

const hashes: Table<LeafHash<unknown>> = {
  number: numberHash,
  string: stringHash,
  boolean: primitiveHash,
  bigint: primitiveHash,
  date: dateHash,
  regexp: regexpHash,
  typedArray: typedArrayHash,
};

/** The hash of a leaf. */
export const hashOfLeaf = (shape: LeafShape): LeafHash<unknown> => hashes[shape.kind];

const samples: Table<LeafSamples<never>> = {
  number: numberSamples,
  string: stringSamples,
  boolean: booleanSamples,
  bigint: bigintSamples,
  date: dateSamples,
  regexp: regexpSamples,
  typedArray: typedArraySamples,
};

/** The random values of a leaf. */
export const samplesOfLeaf = (shape: LeafShape): LeafSamples<LeafShape> =>
  samples[shape.kind] as LeafSamples<LeafShape>;
