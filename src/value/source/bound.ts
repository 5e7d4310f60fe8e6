// Finds the functions that act on one instance whoever calls them. Its patterns are over `spaced` tokens.
import { isNative, perPrototype, sourceOf } from "../built-in.js";
import { isObject, isPlain } from "../kind.js";
import { classCode, classesOf, type Piece } from "./class-code.js";
import { hasVariable, tokenText, tokensOf, tokensUntil } from "./tokens.js";

const arrowOverThis = / => (.* )?this /;
const thisAsArgument = /[(,] this [,)]/;
/** `debounce(…)` or `this.save.bind(…)`; and `(0, lodash.debounce)(…)`, as CommonJS output has it. */
const startsWithCall = /^ (\( 0 , )?[\w$][\w$. ]*(\) )?\( /;

/** Whether `code` uses one of `aliases`, and not a parameter or a variable of its own that has the same name. */
function usesAlias(code: string, aliases: readonly string[]): boolean {
  const declares = (alias: string): boolean =>
    code.includes(`function ( ${alias} `) || code.includes(` ${alias} = this `);
  return aliases.some((alias) => hasVariable(code, alias) && !declares(alias));
}

/** An expression that a class assigns to a field, and the aliases of `this` that it can see. */
interface Assignment {
  readonly code: string;
  readonly aliases: readonly string[];
}

const mayKeepInstance = ({ code, aliases }: Assignment): boolean =>
  arrowOverThis.test(code) || thisAsArgument.test(code) || usesAlias(code, aliases);

/** The expressions that `piece` assigns to fields, as `name = …` or as a compiler's `defineField(this, "name", …)`. */
function assignmentsIn({ tokens }: Piece): [name: string, code: string][] {
  return tokens.flatMap(({ text }, at): [string, string][] => {
    const next = tokens[at + 1]?.text;
    const isQuoted = text.startsWith('"');
    if (next !== (isQuoted ? "," : "=")) return [];
    return [[isQuoted ? text.slice(1, -1) : text, tokenText(tokensUntil(tokens, at + 2, [",", ";"]))]];
  });
}

/** What a class and the classes that it extends do with `this`. */
interface Captures {
  readonly pieces: readonly Piece[];
  /** For the name of a field, each expression assigned to it that may keep hold of the instance. */
  readonly assigned: Map<PropertyKey, Assignment[]>;
  /** By source text, the functions written inside the class that have been met so far. */
  readonly functions: Map<string, Written>;
}

interface Written {
  readonly code: string;
  readonly usesInstance: boolean;
}

const capturesOf = /* @__PURE__ */ perPrototype((prototype): Captures => {
  const pieces = classesOf(prototype).flatMap((each) => classCode(each).pieces);
  const assigned = new Map<PropertyKey, Assignment[]>();
  for (const piece of pieces) {
    for (const [name, code] of assignmentsIn(piece)) {
      const assignment = { code, aliases: piece.aliases };
      if (mayKeepInstance(assignment)) assigned.set(name, [...(assigned.get(name) ?? []), assignment]);
    }
  }
  return { pieces, assigned, functions: new Map() };
});

/** The function with this source, if it is written inside the class. */
function writtenIn({ pieces, functions }: Captures, source: string): Written | undefined {
  if (functions.has(source)) return functions.get(source);
  const piece = pieces.find((each) => each.source !== source && each.source.includes(source));
  if (!piece) return undefined;
  const tokens = tokensOf(source);
  const code = tokenText(tokens);
  const isArrow = tokens.some(({ text, depth }) => text === "=>" && depth === 0);
  const written = { code, usesInstance: (isArrow && code.includes(" this ")) || usesAlias(code, piece.aliases) };
  functions.set(source, written);
  return written;
}

function isBound(method: object, key: PropertyKey, prototype: object): boolean {
  const source = sourceOf(method);
  // Hermes keeps no source, so there is no telling.
  if (source.endsWith("{ [bytecode] }")) return true;
  const captures = capturesOf(prototype);
  const assigned = captures.assigned.get(key) ?? [];
  // `bind` and MobX hide the function. It is a method of the class, or what the class assigned.
  const isHidden = isNative(method) || "isMobxAction" in method || "isMobXFlow" in method;
  if (isHidden) return key in prototype || assigned.length > 0;
  const written = writtenIn(captures, source);
  if (written?.usesInstance) return true;
  // It may wrap a function of the class, as in `save = debounce(() => this.flush())`. Its own code has been judged.
  return assigned.some(({ code, aliases }) => {
    const around = written ? code.replace(written.code, " ") : code;
    return startsWithCall.test(around) && mayKeepInstance({ code: around, aliases });
  });
}

/**
 * Whether `value`, the own field `key` of an instance of `prototype`, is a function that is bound to that instance. An
 * array or a plain object of such functions counts too, as in `actions = { save: () => this.flush() }`.
 */
export function holdsBound(value: unknown, key: PropertyKey, prototype: object): boolean {
  if (typeof value === "function") return key !== "constructor" && isBound(value, key, prototype);
  if (!isObject(value)) return false;
  const captures = capturesOf(prototype);
  const assigned = captures.assigned.get(key);
  if (!assigned || !(Array.isArray(value) || isPlain(value))) return false;
  const binds = assigned.some(({ code }) => code.includes(" . bind ( "));
  const isBoundMember = (member: unknown): boolean =>
    typeof member === "function" &&
    (isNative(member) ? binds : writtenIn(captures, sourceOf(member))?.usesInstance === true);
  return Object.values(value).some(isBoundMember);
}
