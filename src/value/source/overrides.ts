// An update changes its copy of a collection with `set`, `add` and the like, which a subclass may have overridden.
import { ownValue, perPrototype, sourceOf } from "../built-in.js";
import { tokenText, tokensOf } from "./tokens.js";

const mutators = ["set", "add", "delete", "clear", "push", "splice"];

/** `this.index.set(…)` and its kin, over `spaced` tokens. */
const partMutated = / this (\. \S+ )+\. (set|add|delete|clear|push|pop|shift|unshift|splice) \(/;
/** `this.index[key] = …`, `this.stats.count += …` or `this.stats.count++`. */
const partAssigned = / this \. \S+ (\. \S+ |\[ [^\]]+\] )+([-+] )?(=|\+\+|--) /;

function writesIntoPart(method: unknown): boolean {
  const code = tokenText(tokensOf(sourceOf(method)));
  return partMutated.test(code) || partAssigned.test(code);
}

/** A mutator that this prototype itself has, and that writes into a field which a copy would share; or "". */
export const sharingMutator: (prototype: object) => string = /* @__PURE__ */ perPrototype(
  (prototype) => mutators.find((name) => writesIntoPart(ownValue(prototype, name))) ?? "",
);
