// The `switch` that a person would have written. Each handler has a call of its own, so the engine can inline it.
import { js, literal, optionalProperty, property } from "../../compile/code.js";
import { type Run, tiered } from "../../compile/heat.js";
import { switchOn } from "../../compile/layout.js";
import { Program } from "../../compile/program.js";
import type { Literal } from "../../shape/shape.js";
import { isInherited } from "../../value/fields.js";
import type { Accelerator, Handler } from "./matcher.js";

/** Calls of a matcher or a constructor before it is worth the cost of generating its code. */
export const hotCalls = 2000;

/** `definition`, with a short cut for each tag in `table` once it is hot. */
export function tieredPrebuilt(
  discriminant: string,
  definition: Handler,
  table: ReadonlyMap<unknown, Handler>,
): Handler {
  return tiered(hotCalls, definition, () => {
    const program = new Program();
    const value = program.fresh("value");
    const cases = Array.from(table, ([tag, handler]) => ({
      label: literal(tag as Literal),
      body: js`return ${program.bind(handler, "handler")}(${value});`,
    }));
    return program.run<Handler>(js`
      return (${value}) => {
        ${switchOn(optionalProperty(value, discriminant), cases)}
        return ${program.bind(definition, "definition")}(${value});
      };
    `);
  });
}

/** Reads each handler by its name, which is faster than a look-up by the tag. */
function compileInline(discriminant: string, tags: readonly string[], definition: Run): Run | undefined {
  const program = new Program();
  const value = program.fresh("value");
  const handlers = program.fresh("handlers");
  const handler = program.fresh("handler");
  const inherited = program.bind(Object.prototype, "inherited");
  const cases = tags
    .filter((tag) => !isInherited(tag))
    .map((tag) => ({
      label: literal(tag),
      body: js`
        ${handler} = ${property(handlers, tag)} ?? ${handlers}._;
        if (typeof ${handler} !== "function" || ${literal(tag)} in ${inherited}) break;
        return ${handler}(${value});
      `,
    }));
  return program.run<Run>(js`
    return (${value}, ${handlers}) => {
      let ${handler};
      if (typeof ${handlers} === "object" && ${handlers} !== null) {
        ${switchOn(optionalProperty(value, discriminant), cases)}
      }
      return ${program.bind(definition, "definition")}(${value}, ${handlers});
    };
  `);
}

/** Gives both forms of a `match` code of their own once they are hot. */
export const compiling = (discriminant: string, tags: readonly string[]): Accelerator => ({
  inline: (definition) => tiered(hotCalls, definition, () => compileInline(discriminant, tags, definition)),
  prebuilt: (definition, table) => tieredPrebuilt(discriminant, definition, table),
});
