// What only the source text of a class shows: its private members, and the functions that it binds to an instance.
import { chainFrom, ownValue, perPrototype, prototypeOf, sourceOf } from "./built-in.js";
import { isInherited } from "./fields.js";

/** The source of the class whose prototype this is, and of the classes that it extends. */
const classSource = /* @__PURE__ */ perPrototype((prototype) =>
  chainFrom(prototype)
    .map((each) => sourceOf(ownValue(each, "constructor")))
    .join(";"),
);

/** A comment, a string, a template, or a regular expression after an operator. */
const notCode =
  /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|[^\\])*?\1|(?:[(=,:!&|>]|return)\s*\/(?![/*])(?:\\.|[^\\\n])+?\//g;

/** A member's declaration starts a statement, so neither a use nor a `static #member` matches. */
const privateField = /[{};\n]\s*#[^\s(=;}]+\s*[=;}\n]/;
const privateMethod = /[{};\n]\s*(async|get|set)?[\s*]*#/;

/** Private fields as TypeScript, Babel and esbuild compile them for older engines, and as people write them by hand. */
const weakMapField = /rivate(Add|FieldInitSpec)\(this|constructor\([^{]*\{[^{}]*[;\n]?\s*\w\.set\(this,/;

/** "methods" means private methods or accessors, but no private fields. */
type Privates = "fields" | "methods" | "none";

function privatesIn(source: string): Privates {
  const code = source.replace(notCode, " ");
  if (privateField.test(code) || weakMapField.test(code)) return "fields";
  return privateMethod.test(code) ? "methods" : "none";
}

/** Which private members the instances of `prototype` have. */
export const privateMembers: (prototype: object) => Privates = /* @__PURE__ */ perPrototype((prototype) =>
  privatesIn(classSource(prototype)),
);

/** An arrow function that uses `this`, a call of `bind`, or a compiler's name for `this`. */
const capture = /=>[^]*\bthis\b|bind\(this|\b_this/;

/** Whether `method`, the own field `key` of an instance of `prototype`, may act on that instance whoever calls it. */
export function isBound(method: unknown, key: PropertyKey, prototype: object): boolean {
  if (isInherited(key)) return false;
  const text = sourceOf(method);
  // One that hides a method is that method, bound. Hermes keeps no source, so there any function may be bound.
  if (key in prototype || text.includes("[bytecode]")) return true;
  const source = classSource(prototype);
  // The class wrote it, and may have kept `this` in a variable.
  if (source.includes(text)) return capture.test(text) || /=\s*this\s*[,;\n]/.test(source);
  // It came from outside, unless the class wrapped a function of its own, as in `save = debounce(() => this.flush())`.
  const assignments = source.replace(/ /g, "").split(`${String(key)}=`);
  return assignments.slice(1).some((rest) => /^[^;]*(=>[^;]*this|bind\(this)/.test(rest));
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
