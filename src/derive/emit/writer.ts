import type { Shape, Variant } from "../../shape/shape.js";
import { member, quote } from "../../compile/quote.js";
import type { Part } from "../parts.js";
import type { Forced, Instance } from "../rules.js";
import type * as support from "../support.js";
import type { Code } from "./layout.js";
import type { Names } from "./names.js";

/** An expression. It is `loose` if TypeScript does not know it to have the type of its shape. */
export interface Operand {
  readonly text: string;
  readonly loose?: boolean;
}

/** What the code for an instance is written with. */
export interface Writer {
  readonly variables: Names["variables"];
  /** The way to an export of `bifocal/runtime`. */
  runtime(name: keyof typeof support): string;
  /** The way to one of the user's functions. */
  own(fn: (...values: never[]) => unknown): string;
  tag(variant: Variant): string;
  /** The operand with the type of `shape`. */
  typed(operand: Operand, shape: Shape): string;
  /** The expression that applies `instance`. */
  apply(instance: Instance, shape: Shape, ...operands: Operand[]): string;
  /** `instance` as a function. */
  callback(instance: Instance, shape: Shape): string;
  /** The function that gives the position of a union's member, a literal or a tag. */
  indexer(shape: Forced): string;
  /** The statement for a value that is none of the cases of `shape`. */
  fail(shape: Forced): string;
}

/** How one instance is written. Shapes come resolved. */
export interface Dialect {
  readonly arity: 1 | 2;
  readonly summary: (name: string) => string;
  /** The expression, for a shape that needs no function. `typed` gives the operands as they are passed to one. */
  inline(w: Writer, shape: Forced, operands: readonly Operand[], typed: () => string[]): string | undefined;
  /** The statements of the function, for any other. */
  body(w: Writer, shape: Forced): Code;
}

/** `callee(…)`. */
export const call = (callee: string, ...operands: readonly string[]): string => `${callee}(${operands.join(", ")})`;

/** The Date `operand` as its time. */
export const timeOf = (operand: string): string => `${/ as \S+$/.test(operand) ? `(${operand})` : operand}.getTime()`;

/** The RegExp `operand` as its text. */
export const textOf = (operand: string): string => `\`\${${operand}}\``;

/** What an `optional` or a `nullable` adds. */
export const absentOf = (shape: Shape): string => (shape.kind === "optional" ? "undefined" : "null");

/** One part of the variable `whole`. */
export function read(w: Writer, whole: string, part: Part): Operand {
  const loose = (text: string): Operand => ({ text, loose: true });
  switch (part.at) {
    case "field":
      if (part.name in Object.prototype) return loose(call(w.runtime("readField"), whole, quote(part.name)));
      return { text: whole + member(part.name) };
    case "others":
      return loose(call(w.runtime("otherFields"), whole, `[${part.declared.map(quote).join(", ")}]`));
    case "slot":
      return { text: `${whole}[${part.index}]` };
    case "rest":
      return loose(`${whole}.slice(${part.start}${part.trailing ? `, -${part.trailing}` : ""})`);
    case "end":
      return loose(`${whole}[${whole}.length - ${part.back}]`);
  }
}

/** The cases of a switch on the index of a union's member. The last needs no label. */
export const memberCases = (members: readonly Shape[], body: (member: Shape) => Code): [string | undefined, Code][] =>
  members.map((shape, index) => [index < members.length - 1 ? String(index) : undefined, body(shape)]);
