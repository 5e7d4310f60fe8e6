// What only the source text of a class shows: its private members, and the functions that it binds to an instance.
import { builtInName, chainFrom, isNative, ownValue, perPrototype, prototypeOf, sourceOf } from "./built-in.js";

/** The source of the class whose prototype this is, and of the classes that it extends, but for built-in ones. */
const classSource = /* @__PURE__ */ perPrototype((prototype) =>
  chainFrom(prototype)
    .filter((each) => !builtInName(each))
    .map((each) => sourceOf(ownValue(each, "constructor")))
    .join(";"),
);

/** A comment, a string, a template, or a regular expression after an operator. */
const notCode =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|[^\\])*?\1|(?:[(=,:!&|>]|return)\s*\/(?![/*])(?:\\.|[^\\\n])+?\//g;

/** A member's declaration starts a statement, so neither a use nor a `static #member` matches. */
const privateField = /[{};\n]\s*#[^\s(=;}]+\s*[=;}\n]/;
const privateMethod = /[{};\n]\s*(async|get|set)?[\s*]*#/;

/** Private fields in WeakMaps, as TypeScript, Babel and esbuild compile them, and as people write them by hand. */
const weakMapWrite = /rivate(Add|FieldInitSpec)\(this|constructor\([^{]*\{[^{}]*\.set\(this,/;
const weakMapRead = /rivate(Field)?Get|\.get\(this\)/;

/** "methods" means private methods or accessors, but no private fields. */
type Privates = "fields" | "methods" | "none";

function privatesIn(source: string): Privates {
  const code = source.replace(notCode, " ");
  const hasWeakFields = weakMapWrite.test(code) && weakMapRead.test(code);
  if (hasWeakFields || privateField.test(code)) return "fields";
  return privateMethod.test(code) ? "methods" : "none";
}

/** Which private members the instances of `prototype` have. */
export const privateMembers: (prototype: object) => Privates = /* @__PURE__ */ perPrototype((prototype) =>
  privatesIn(classSource(prototype)),
);

/** An arrow function that uses `this`, or one that a compiler has made of it. */
const capture = /=>[^]*\bthis\b|\b_this/;

/** Whether `text` uses a variable to which `source` assigns `this`. */
function usesAlias(text: string, source: string): boolean {
  const words = text.split(/[^\w$]+/);
  return [...source.matchAll(/([\w$]+)\s*=\s*this\s*[,;\n]/g)].some(([, alias]) => words.includes(alias as string));
}

/** Whether `method`, the own field `key` of an instance of `prototype`, may act on that instance whoever calls it. */
export function isBound(method: object, key: PropertyKey, prototype: object): boolean {
  if (key === "constructor") return false;
  const text = sourceOf(method);
  const source = classSource(prototype);
  // Hermes keeps no source, and MobX wraps the function, so there is no telling.
  if (text.includes("[bytecode]") || "isMobxAction" in method) return true;
  if (source.includes(text)) return capture.test(text) || usesAlias(text, source);
  // `bind` gives a native function.
  if (isNative(method)) return key in prototype || source.includes("bind(this");
  // It came from outside, unless the class wrapped a function of its own, as in `save = debounce(() => this.flush())`.
  const assignments = source.replace(/ /g, "").split(`${String(key)}=`);
  return assignments.slice(1).some((rest) => /^[^;]*(=>(\{[^}]*|[^;]*)this|bind\(this)/.test(rest));
}

/** Whether the subclasses between `instance` and `base` add no private member and no bound function. */
export function addsOnlyKeys(instance: object, base: object): boolean {
  const prototype = prototypeOf(instance) as object;
  if (prototype === base) return true;
  const added = classSource(prototype).replace(classSource(base), "");
  const isBoundAt = (key: PropertyKey): boolean => {
    const field = ownValue(instance, key);
    return typeof field === "function" && isBound(field, key, prototype);
  };
  return privatesIn(added) === "none" && !Reflect.ownKeys(instance).some(isBoundAt);
}
