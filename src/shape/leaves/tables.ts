// One table for each operation, so that a bundle holds only the operations that it uses.
import type { ReferenceShape, Shape, TemplateShape, TypedArrayShape } from "../shape.js";
import { bigintJson, bigintSamples, bigintType } from "./bigint.js";
import { booleanJson, booleanSamples, booleanType } from "./boolean.js";
import { dateCompare, dateEquals, dateHash, dateJson, dateSamples, dateShow, dateSyntax, dateType } from "./date.js";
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
import { numberCompare, numberEquals, numberHash, numberJson, numberSamples, numberType } from "./number.js";
import { primitiveCompare, primitiveHash, primitiveShow, primitiveSyntax, strictEquals } from "./primitive.js";
import {
  referenceCompare,
  referenceEquals,
  referenceHash,
  referenceJson,
  referenceSamples,
  referenceShow,
  referenceSyntax,
  referenceType,
} from "./reference.js";
import {
  regexpCompare,
  regexpEquals,
  regexpHash,
  regexpJson,
  regexpSamples,
  regexpShow,
  regexpSyntax,
  regexpType,
} from "./regexp.js";
import { stringHash, stringJson, stringSamples, stringType } from "./string.js";
import { templateJson, templateSamples, templateSyntax, templateType } from "./template.js";
import {
  typedArrayCompare,
  typedArrayEquals,
  typedArrayHash,
  typedArrayJson,
  typedArraySamples,
  typedArrayShow,
  typedArraySyntax,
  typedArrayType,
} from "./typed-array.js";
import { urlCompare, urlEquals, urlHash, urlJson, urlSamples, urlShow, urlSyntax, urlType } from "./url.js";

/** The leaves whose shape is only a `kind`. */
export type PlainLeafKind = "number" | "string" | "boolean" | "bigint" | "date" | "regexp" | "url";

/** A type with no parts, except literals, `unknown` and `never`, which every operation treats in its own way. */
export type LeafShape = { readonly kind: PlainLeafKind } | TypedArrayShape | TemplateShape | ReferenceShape;

type Table<Part> = Readonly<Record<LeafShape["kind"], Part>>;

const types: Table<LeafType<LeafShape>> = {
  number: numberType,
  string: stringType,
  boolean: booleanType,
  bigint: bigintType,
  date: dateType,
  regexp: regexpType,
  url: urlType,
  typedArray: typedArrayType,
  template: templateType,
  reference: referenceType,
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
  url: urlSyntax,
  typedArray: typedArraySyntax,
  template: templateSyntax,
  reference: referenceSyntax,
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
  url: urlEquals,
  typedArray: typedArrayEquals,
  template: strictEquals,
  reference: referenceEquals,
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
  url: urlCompare,
  typedArray: typedArrayCompare,
  template: primitiveCompare,
  reference: referenceCompare,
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
  url: urlShow,
  typedArray: typedArrayShow,
  template: primitiveShow,
  reference: referenceShow,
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
  url: urlHash,
  typedArray: typedArrayHash,
  template: stringHash,
  reference: referenceHash,
};

/** The hash of a leaf. */
export const hashOfLeaf = (shape: LeafShape): LeafHash<unknown> => hashes[shape.kind];

const encodings: Table<LeafJson<unknown, LeafShape>> = {
  number: numberJson,
  string: stringJson,
  boolean: booleanJson,
  bigint: bigintJson,
  date: dateJson,
  regexp: regexpJson,
  url: urlJson,
  typedArray: typedArrayJson,
  template: templateJson,
  reference: referenceJson,
};

/** The encoding of a leaf in JSON. */
export const jsonOfLeaf = (shape: LeafShape): LeafJson<unknown, LeafShape> => encodings[shape.kind];

const samples: Table<LeafSamples<never>> = {
  number: numberSamples,
  string: stringSamples,
  boolean: booleanSamples,
  bigint: bigintSamples,
  date: dateSamples,
  regexp: regexpSamples,
  url: urlSamples,
  typedArray: typedArraySamples,
  template: templateSamples,
  reference: referenceSamples,
};

/** The random values of a leaf. */
export const samplesOfLeaf = (shape: LeafShape): LeafSamples<LeafShape> =>
  samples[shape.kind] as LeafSamples<LeafShape>;
