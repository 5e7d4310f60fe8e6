import type { Literal } from "../../shape/shape.js";
import { isIdentifierName, quote } from "../../compile/quote.js";
import type { Subject } from "./context.js";

/** The longest line that is written where there is a choice. */
const width = 120;

/** A list on one line if it fits, and otherwise with a line for each item. */
export function list(open: string, items: readonly string[], close: string, indent = ""): string {
  const line = `${indent}${open}${items.join(", ")}${close}`;
  if (line.length <= width) return line;
  return [indent + open.trimEnd(), ...items.map((item) => `${indent}  ${item},`), indent + close.trimStart()].join(
    "\n",
  );
}

/** A name for a type parameter that differs from those in use. */
export function spareName(wish: string, used: (name: string) => boolean): string {
  let name = wish;
  for (let count = 2; used(name); count++) name = `${wish}${count}`;
  return name;
}

/** `<A, B>`, or nothing. */
export const angled = (items: readonly string[]): string => (items.length > 0 ? `<${items.join(", ")}>` : "");

/** A value as source. */
export const literal = (value: Literal): string =>
  typeof value === "string" ? quote(value) : typeof value === "bigint" ? `${value}n` : String(value);

/** A name as the key of a member of a type. */
export const key = (name: string): string =>
  isIdentifierName(name) || /^(0|[1-9]\d{0,14})$/.test(name) ? name : quote(name);

/** One member of a type. */
export const entry = (name: string, type: string): string => `readonly ${key(name)}: ${type};`;

/** A member whose type has members of its own, line by line. */
export const table = (name: string, entries: readonly string[]): string[] =>
  entries.length > 0
    ? [`readonly ${name}: {`, ...entries.map((line) => `  ${line}`), "};"]
    : [entry(name, "Record<never, never>")];

/** What comes before the type of an optic: for a generic type, it is a function of the type's arguments. */
export const generic = ({ declarations }: Subject): string =>
  declarations.length > 0 ? `${angled(declarations)}() => ` : "";
