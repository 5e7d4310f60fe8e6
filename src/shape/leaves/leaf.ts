// What a leaf's file exports: one of these for each operation. A part trusts that its values are of its type, so it is
// declared with methods, whose parameters may be narrower than they are here.
import type { Ordering } from "../../algebra/classes/instances.js";
import type { Code } from "../../compile/code.js";
import type * as helpers from "./helpers.js";
import type { Refusal } from "./refusal.js";

/** The name of a function that emitted code may call. */
export type HelperName = keyof typeof helpers;

/** Gives the way to a helper, in the code that is being written. */
export type Use = (name: HelperName) => Code;

/** What the leaf's values are. */
export interface LeafType<S> {
  /** What `kindOf` gives for them, or "any". */
  sort(shape: S): string;
  /** Whether only some values of that sort pass its `test`. */
  readonly partial?: boolean;
  /** Words to follow "expected". */
  expected(shape: S): string;
  test(value: unknown, shape: S): boolean;
  /** The same test, as an expression that can stand beside `&&`. */
  emit(value: Code, use: Use, shape: S): Code;
}

/** How the leaf is written in TypeScript. */
export interface LeafSyntax<S> {
  /** Its type. `global` gives the way to a global name. */
  type(shape: S, global: (name: string) => string): string;
  /** Its shape, if the global class `name` is this leaf. */
  ofClass?(name: string): S | undefined;
}

/** Equality. Emitted operands can take a `.member`; what is emitted can stand beside `&&`. */
export interface LeafEquals<A> {
  run(x: A, y: A): boolean;
  emit(x: Code, y: Code, use: Use): Code;
}

/** Order. */
export interface LeafCompare<A> {
  run(x: A, y: A): Ordering;
  emit(x: Code, y: Code, use: Use): Code;
}

/** Source text. */
export interface LeafShow<A, S = unknown> {
  run(x: A, shape: S): string;
  emit(x: Code, use: Use, shape: S): Code;
}

/** A 32-bit hash. */
export interface LeafHash<A> {
  run(x: A): number;
  emit(x: Code, use: Use): Code;
}

/** What a leaf can be encoded as. */
export type LeafEncoding = string | number | boolean | (string | number)[] | Record<string, string>;

/** Its encoding in JSON. People store these, so an encoding never changes. */
export interface LeafJson<A, S = unknown> {
  /** The JSON type of the encoding, or `undefined` if the leaf has none. */
  sort(shape: S): "string" | "number" | "boolean" | "array" | "object" | undefined;
  /** Whether a value that is not refused is its own encoding. */
  readonly verbatim: boolean;
  /** The kinds of leaf that are known to have no encoding in common with it, and so may share a union with it. */
  readonly apartFrom?: readonly string[];
  encode(x: A, shape: S): LeafEncoding | Refusal;
  /** `json` may be anything at all. */
  decode(json: unknown, shape: S): A | Refusal;
  /** The JSON Schema of what `decode` takes, as far as a schema can say it. */
  schema(shape: S): Record<string, unknown>;
}

/** The ways to make `G`, a source of random values. They keep fast-check out of this folder. */
export interface Sampler<G> {
  readonly numbers: G;
  readonly strings: G;
  readonly bigints: G;
  between(least: number, most: number): G;
  oneOf(...values: readonly unknown[]): G;
  /** Short arrays. */
  listOf(element: G): G;
  combine(parts: readonly G[], make: (...values: never[]) => unknown): G;
}

/** Random values. */
export type LeafSamples<S = unknown> = <G>(sampler: Sampler<G>, shape: S) => G;
