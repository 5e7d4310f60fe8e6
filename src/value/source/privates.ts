// Private members cannot be listed, so this finds them in the code of a class. Its patterns are over `spaced` tokens.
import { perPrototype } from "../built-in.js";
import { classCode, classesOf, capturesOf, type Piece } from "./class-code.js";
import { hasVariable, tokenText, type Token, tokensUntil } from "./tokens.js";

/** A field holds state. A private method or accessor holds none, but throws if it is called on a copy. */
type Private = "field" | "method";

const modifiers = ["get", "set", "async", "*"];

/** The `#members` that a `class` declares for its instances. */
function declared(tokens: readonly Token[]): Private[] {
  const body = tokens.filter(({ text, depth }) => depth === 1 && !modifiers.includes(text)).map(({ text }) => text);
  return body.flatMap((name, at): Private[] => {
    const [before, after] = [body[at - 1], body[at + 1]];
    if (!name.startsWith("#") || before === "static" || before === "." || after === "in") return [];
    return [after === "(" ? "method" : "field"];
  });
}

/** The code of the constructor, with `this` in place of each alias. */
function constructorCode({ tokens, aliases }: Piece): string {
  const start = tokens.findIndex(({ text, depth }) => text === "constructor" && depth === 1);
  const own = tokens[0]?.text === "class" ? tokensUntil(tokens, start, ["}"]) : tokens;
  return tokenText(own.map((token) => (aliases.includes(token.text) ? { ...token, text: "this" } : token)));
}

/** A call of what may be a compiler's helper, such as `__privateGet(this, store)` or, minified, `p(this, v)`. */
interface HelperCall {
  readonly helper: string;
  /** Its first two arguments. Compilers differ on whether the store or the instance comes first. */
  readonly given: readonly string[];
  readonly hasMore: boolean;
}

/** CommonJS output and webpack call an import as `(0, module.name)(…)`. */
const importedCallee = /\( 0 , (\S+ \. \S+) \)/g;
/** The callee, two arguments of one token each, and what follows them. */
const twoArguments = /((?:\S+ \. )?\S+) \((?= (\S+) , (\S+) ([,)]))/g;
/** A name that a compiler gives, one of two letters at most, or the `)` of a helper that a minifier has inlined. */
const helperName = /private|ClassBrand|(^| )[\w$)]{1,2}$/i;

function helperCalls(code: string): HelperCall[] {
  const calls = Array.from(code.replace(importedCallee, "$1").matchAll(twoArguments), ([, helper = "", ...rest]) => ({
    helper,
    given: rest.slice(0, 2),
    hasMore: rest[2] === ",",
  }));
  return calls.filter(({ helper }) => helperName.test(helper));
}

const weakMapFilled = /(\S+) \. set \( this ,/g;
const weakSetFilled = /(\S+) \. add \( this \)/g;
/** `state(this).name = …`, where `state` looks the instance up in a WeakMap. */
const recordFilled = /[^.] (\S+) \( this \) \. \S+ = /g;
const recordRead = /[^.] (\S+) \( this \) \. \S+ [^=]/g;

const identifierStart = /^[a-z_$]/i;

/** Whether `name` comes from outside `code`: it stands only beside `this`, and so is no parameter or local variable. */
function isOuter(name: string, code: string): boolean {
  const rest = code.replaceAll(`this , ${name} `, "").replaceAll(` ${name} , this`, "");
  return identifierStart.test(name) && !hasVariable(rest, name);
}

/** The members that are kept in a WeakMap or a WeakSet, which the constructor fills and other code reads. */
function stored(constructor: string, whole: string): Private[] {
  const calls = helperCalls(whole);
  const usesOf = (store: string): HelperCall[] => calls.filter(({ given }) => given.includes(store));
  const isRead = (store: string): boolean => usesOf(store).some(({ given }) => given.includes("this"));
  const found: Private[] = [];

  // As TypeScript compiles them, and as people write them by hand.
  for (const store of capturesOf(constructor, weakMapFilled)) {
    if (isRead(store) || whole.includes(` ${store} . get ( this )`)) found.push("field");
  }
  for (const store of capturesOf(constructor, weakSetFilled)) {
    if (usesOf(store).some(({ given, hasMore }) => hasMore && given.includes("this"))) found.push("method");
  }
  const lookUps = capturesOf(whole, recordRead);
  if (capturesOf(constructor, recordFilled).some((lookUp) => lookUps.includes(lookUp))) found.push("field");

  // Babel, esbuild and SWC fill a store with one helper and use it with others. Only a field is read with two arguments.
  const filled = new Set<string>();
  for (const { helper, given } of helperCalls(constructor)) {
    const [instance, store = ""] = given;
    if (instance !== "this" || filled.has(store) || !isOuter(store, constructor)) continue;
    filled.add(store);
    const uses = usesOf(store).filter((use) => use.helper !== helper);
    if (uses.length > 0) found.push(uses.some(({ hasMore }) => !hasMore) ? "field" : "method");
  }
  return found;
}

/** The private members that one class gives its instances, without those of the classes that it extends. */
export const ownPrivates: (prototype: object) => readonly Private[] = /* @__PURE__ */ perPrototype((prototype) => {
  const { main, pieces } = classCode(prototype);
  const whole = tokenText(pieces.flatMap(({ tokens }) => tokens));
  return [...declared(main.tokens), ...stored(constructorCode(main), whole)];
});

/** The private members that the instances of `prototype` have. */
export const privateMembers: (prototype: object) => readonly Private[] = /* @__PURE__ */ perPrototype((prototype) =>
  classesOf(prototype).flatMap(ownPrivates),
);
