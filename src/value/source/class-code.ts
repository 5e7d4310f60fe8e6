// The code of a class, as it was written or as a compiler left it.
import { builtInName, chainFrom, ownValue, perPrototype, sourceOf } from "../built-in.js";
import { tokenText, type Token, tokensOf } from "./tokens.js";

/** A method, an accessor, a constructor function, or a whole `class`. */
export interface Piece {
  readonly source: string;
  readonly tokens: readonly Token[];
  /** The variables in which it keeps `this`. */
  readonly aliases: readonly string[];
}

/** `self = this`, but not `child.parent = this`. */
const thisKept = /[^.] (\S+) = this (?=[,;)}])/g;
/** Compiled to a function, a subclass keeps its instance as `self = Base.call(this)` or `self = callSuper(this, …)`. */
const superResultKept = /[^.] (\S+) = \S+ (?:\. (?:call|apply) )?\( this [,)]/g;

/** What the first group of `pattern` matches, each time that it does. */
export const capturesOf = (code: string, pattern: RegExp): string[] =>
  Array.from(code.matchAll(pattern), ([, name]) => name as string);

function pieceOf(member: unknown, maySubclass: boolean): Piece {
  const source = sourceOf(member);
  const tokens = tokensOf(source);
  const patterns = maySubclass && source.startsWith("function") ? [thisKept, superResultKept] : [thisKept];
  return { source, tokens, aliases: patterns.flatMap((pattern) => capturesOf(tokenText(tokens), pattern)) };
}

/** The code of one class, without the classes that it extends. */
export interface ClassCode {
  /** The `class`, or the constructor function. */
  readonly main: Piece;
  /** The methods and accessors, and then `main`. A constructor function's source does not hold the others. */
  readonly pieces: readonly Piece[];
}

/** The code of the class whose own prototype this is. */
export const classCode: (prototype: object) => ClassCode = /* @__PURE__ */ perPrototype((prototype) => {
  const main = pieceOf(ownValue(prototype, "constructor"), classesOf(prototype).length > 1);
  const members = Reflect.ownKeys(prototype)
    .filter((key) => key !== "constructor")
    .flatMap((key) => Object.values(Reflect.getOwnPropertyDescriptor(prototype, key) ?? {}) as unknown[])
    .filter((member) => typeof member === "function");
  return { main, pieces: [...members.map((member) => pieceOf(member, false)), main] };
});

/** `prototype` and the prototypes above it, without those of built-in classes. */
export const classesOf = (prototype: object): object[] => chainFrom(prototype).filter((each) => !builtInName(each));
