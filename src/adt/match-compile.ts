import { mayCompile } from "../compile/configure.js";
import { evaluate } from "../compile/evaluate.js";
import { member, quote } from "../compile/quote.js";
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

/** A `match` whose prebuilt functions get code of their own once they are hot. */
export function matcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly string[],
): Match<A, Key> {
  return interpretedMatcher(name, discriminant, tags, (definition, table) => {
    let calls = 0;
    let run: Handler = (value) => {
      if (++calls === hotCalls) run = (mayCompile() && compile(discriminant, tags, table, definition)) || definition;
      return definition(value);
    };
    return (value) => run(value);
  });
}
