import type { Code } from "../../../compile/code.js";
import type { Names } from "../../../compile/names.js";
import type { LeafShape } from "../../../shape/leaves/tables.js";
import type { Shape } from "../../../shape/shape.js";

/** Gives a constant that holds `value`, named after `base`. */
export type Bind = (value: unknown, base: string) => Code;

/** All that differs between the JavaScript that a hot parser evaluates and the TypeScript of a generated file. */
export interface ParserTarget {
  readonly names: Names;
  /** The way to `failed`. */
  readonly failed: Code;
  /** Whether code may be repeated to save a call. Such code has no annotations. */
  readonly repeatsCode: boolean;
  /** The annotations that TypeScript needs, or no code. */
  readonly types: Readonly<Record<"source" | "fallback" | "number" | "unknown" | "fields", Code>>;
  /** The way to `Object` or `Array`. */
  global(name: string): Code;
  /** The expression that gives `shape` to the walk. */
  shape(shape: Shape): Code;
  /** The test of a leaf. */
  leafTest(shape: LeafShape, value: Code): Code;
  /** A word to name the parser of `shape` by. */
  labelOf(shape: Shape): string;
  /** The shape whose parser serves for `shape` too. */
  representative(shape: Shape): Shape;
  /** Only code that is run here and now can be handed values. */
  readonly bind?: Bind;
}
