import { js, literal, objectKey, property } from "../../compile/code.js";
import { type Run, tiered } from "../../compile/heat.js";
import { Program } from "../../compile/program.js";
import type { DataShape, Literal } from "../../shape/shape.js";
import { isSpreadable } from "../../value/kind.js";
import { hotCalls } from "../match/compile.js";
import { caseConstructor, type Takes } from "./cases.js";

function compileConstructor(discriminant: string, tag: Literal, takes: Takes, definition: Run): Run | undefined {
  const program = new Program();
  const head = js`${objectKey(discriminant)}: ${literal(tag)}`;
  const given = program.fresh(takes);
  if (takes === "value") return program.run<Run>(js`return (${given}) => ({ ${head}, value: ${given} });`);
  const built = program.fresh("built");
  // Reading the declared fields one by one would be over twice as fast, but would drop any others, and nothing tells
  // more quickly than a spread copies them whether there are symbols among them.
  return program.run<Run>(js`
    return (${given}) => {
      if (typeof ${given} !== "object" || ${given} === null || !${program.bind(isSpreadable, "isSpreadable")}(${given})) {
        return ${program.bind(definition, "definition")}(${given});
      }
      const ${built} = { ${head}, ...${given} };
      ${property(built, discriminant)} = ${literal(tag)};
      return ${built};
    };
  `);
}

/** A variant's constructor, which gets an object literal of its own once it is hot. */
export function tieredConstructor(shape: DataShape, tag: Literal, takes: Takes): (payload: unknown) => unknown {
  const { discriminant } = shape;
  const definition = caseConstructor(shape, discriminant, tag, takes);
  if (takes === "nothing") return definition;
  return tiered(hotCalls, definition, () => compileConstructor(discriminant, tag, takes, definition));
}
