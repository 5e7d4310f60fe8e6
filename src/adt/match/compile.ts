import { js, literal, optionalProperty } from "../../compile/code.js";
import { tiered } from "../../compile/heat.js";
import { switchOn } from "../../compile/layout.js";
import { Program } from "../../compile/program.js";
import { type Handler, interpretedMatcher, type Match } from "./match.js";

/** Calls of one matcher before it is worth the cost of generating its code. */
export const hotCalls = 2000;

/** The `switch` that a person would have written. Each handler has a call of its own, so the engine can inline it. */
function compilePrebuilt(
  discriminant: string,
  tags: readonly string[],
  table: readonly Handler[],
  definition: Handler,
) {
  const program = new Program();
  const value = program.fresh("value");
  const cases = tags.map((tag, index) => ({
    label: literal(tag),
    body: js`return ${program.bind(table[index], "handler")}(${value});`,
  }));
  return program.run<Handler>(js`
    return (${value}) => {
      ${switchOn(optionalProperty(value, discriminant), cases)}
      return ${program.bind(definition, "definition")}(${value});
    };
  `);
}

/** A `match` whose prebuilt functions get code of their own once they are hot. */
export function matcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly string[],
): Match<A, Key> {
  return interpretedMatcher(name, discriminant, tags, (definition, table) =>
    tiered(hotCalls, definition, () => compilePrebuilt(discriminant, tags, table, definition)),
  );
}
