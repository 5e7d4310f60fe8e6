// The pieces of TypeScript's type syntax that companions are declared with.
import { type Code, joined, js, literal, noCode, verbatim } from "../../compile/code.js";
import { isIdentifierName } from "../../compile/quote.js";
import type { SpeltRoot } from "./subjects.js";

/** `<A, B>`, or nothing. */
export const angled = (items: readonly Code[]): Code => (items.length > 0 ? js`<${joined(items, ", ")}>` : noCode);

/** A name as the key of a member of a type. */
export const typeKey = (name: string): Code =>
  isIdentifierName(name) || /^(0|[1-9]\d{0,14})$/.test(name) ? verbatim(name) : literal(name);

/** One member of a type. */
export const typeMember = (name: string, type: Code): Code => js`readonly ${typeKey(name)}: ${type};`;

/** A type with these members, one to a line. */
export function objectType(members: readonly Code[]): Code {
  if (members.length === 0) return js`Record<never, never>`;
  return js`
    {
      ${members}
    }
  `;
}

/** The type of an optic of a generic type, which is a function of the type's arguments. */
export const genericOptic = ({ declarations }: SpeltRoot, optic: Code): Code =>
  js`${angled(declarations)}() => ${optic}`;

const lineWidth = 100;

/** Short items, as many to a line as fit. */
function filled(items: readonly Code[], separator: string): Code[] {
  const lines: Code[][] = [];
  let used = Infinity;
  for (const item of items) {
    if (used + item.text.length > lineWidth) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1]?.push(item);
    used += item.text.length + separator.length;
  }
  return lines.map((line) => joined(line, separator));
}

/** An array of short items. */
export function arrayOf(items: readonly Code[]): Code {
  const lines = filled(items, ", ");
  if (lines.length < 2) return js`[${lines}]`;
  return js`
    [
      ${joined(lines, ",\n")},
    ]
  `;
}

/** The union of some string literal types. */
export const textUnion = (texts: readonly string[]): Code =>
  texts.length > 0 ? joined(filled(texts.map(literal), " | "), " |\n  ") : js`never`;

/** The subject's type with other arguments. */
export const applied = ({ name }: SpeltRoot, typeArguments: readonly Code[]): Code =>
  js`${verbatim(name)}${angled(typeArguments)}`;
