import { type Code, verbatim } from "../../compile/code.js";
import type { Names } from "../../compile/names.js";
import { isIdentifierName } from "../../compile/quote.js";

const keywords =
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else
  enum eval export exports extends false finally for function globalThis if implements import in instanceof interface
  let never new null number object package private protected public require return static string super switch symbol
  this throw true try typeof undefined unknown var void while with yield`.split(/\s+/);

/** An unused name that is like `hint`, which may be any text. */
export function nameLike(names: Names, hint: string): Code {
  const word = hint.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string, at: number) =>
    at > 0 ? next.toUpperCase() : next,
  );
  return names.fresh(isIdentifierName(word) && !keywords.includes(word) ? word : "source");
}

/**
 * Hands out the type parameters of one declaration: the first of the names given that shadows nothing, or else a
 * numbered one.
 */
export function typeVariables(names: Names, inScope: readonly { name: string }[]): (...wishes: string[]) => Code {
  const used = new Set(inScope.map(({ name }) => name));
  const isFree = (name: string): boolean => !used.has(name) && names.isFree(name);
  return (...wishes) => {
    let name = wishes.find(isFree);
    for (let count = 2; name === undefined || !isFree(name); count++) name = `${wishes[0]}${count}`;
    used.add(name);
    return verbatim(name);
  };
}
