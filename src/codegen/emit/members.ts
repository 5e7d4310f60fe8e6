// The pieces of TypeScript's type syntax that companions are declared with.
import { type Code, joined, js, literal, noCode, verbatim } from "../../compile/code.js";
import { isIdentifierName } from "../../compile/quote.js";
import type { Subject } from "./context.js";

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

/** The type of one of a companion's optics. For a generic type, that is a function of the type's arguments. */
export const opticType = ({ declarations }: Subject, optic: Code): Code =>
  declarations.length > 0 ? js`${angled(declarations)}() => ${optic}` : optic;

/** The subject's type with other arguments. */
export const applied = ({ name }: Subject, typeArguments: readonly Code[]): Code =>
  js`${verbatim(name)}${angled(typeArguments)}`;
