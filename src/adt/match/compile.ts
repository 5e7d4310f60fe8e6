import { evaluate, mayCompile } from "../../compile/evaluate.js";
import { member, quote } from "../../compile/quote.js";
import { type Handler, interpretedMatcher, type Match } from "./match.js";

/** Calls of one matcher before it is worth the cost of generating its code. */
export const hotCalls = 2000;

/** The `switch` that a person would have written. Each handler has a call of its own, so the engine can inline it. */
function compile(discriminant: string, tags: readonly string[], table: readonly Handler[], definition: Handler) {
  const handlers = Object.fromEntries(table.map((handler, index) => [`h${index}`, handler]));
  const cases = tags.map((tag, index) => `case ${quote(tag)}:return h${index}(v);`).join("");
  const body = `return v=>{if(v!==null&&v!==undefined)switch(v${member(discriminant)}){${cases}}return definition(v)}`;
  return evaluate<Handler>(body, { ...handlers, definition });
}

/**
 * A matcher that replaces its own `run` once it is hot. V8 takes a property that is written only once for a constant,
 * and inlines it through the closure that all matchers share; a variable that is reassigned stays an indirect call.
 */
class Tiered {
  readonly #definition: Handler;
  readonly #compile: () => Handler | undefined;
  #calls = 0;

  constructor(definition: Handler, compile: () => Handler | undefined) {
    this.#definition = definition;
    this.#compile = compile;
  }

  run(value: unknown): unknown {
    if (++this.#calls === hotCalls) this.run = (mayCompile() && this.#compile()) || this.#definition;
    return this.#definition(value);
  }
}

/** A `match` whose prebuilt functions get code of their own once they are hot. */
export function matcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly string[],
): Match<A, Key> {
  return interpretedMatcher(name, discriminant, tags, (definition, table) => {
    const tiered = new Tiered(definition, () => compile(discriminant, tags, table, definition));
    return (value) => tiered.run(value);
  });
}
