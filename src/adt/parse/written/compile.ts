import { js, noCode, verbatim } from "../../../compile/code.js";
import { spaced } from "../../../compile/layout.js";
import { Program } from "../../../compile/program.js";
import { reachable } from "../../../shape/graph.js";
import { typeOfLeaf } from "../../../shape/leaves/tables.js";
import { unwrap } from "../../../shape/normalize.js";
import type { Shape } from "../../../shape/shape.js";
import { pastSmallLazy } from "../walk/small.js";
import { isPolluted } from "../walk/walk.js";
import { bodyOf } from "./bodies.js";
import { failed, Fallback } from "./fallback.js";
import type { ParserTarget } from "./target.js";
import { ParserWriter } from "./writer.js";

/** How many fields are written out for one type. The parts nearest its root come first, and the walk does the others. */
const maxWeight = 2000;

const targetOf = (program: Program): ParserTarget => ({
  names: program,
  failed: program.bind(failed, "failed"),
  repeatsCode: true,
  types: { source: noCode, fallback: noCode, number: noCode, unknown: noCode, fields: noCode },
  global: verbatim,
  shape: (shape) => program.bind(shape, "shape"),
  leafTest(shape, value) {
    const leaf = typeOfLeaf(shape);
    let callsHelper = false;
    const written = leaf.emit(
      value,
      () => {
        callsHelper = true;
        return noCode;
      },
      shape,
    );
    // A table of the helpers would bring those of every other operation into the bundle.
    return callsHelper ? js`${program.bind(leaf, "leaf")}.test(${value}, ${program.bind(shape, "shape")})` : written;
  },
  labelOf: () => "Part",
  representative: pastSmallLazy,
  bind: (value, base) => program.bind(value, base),
});

/** Whether all of a type can be looked at. It cannot if it unfolds without end, or if a `t.lazy` in it throws. */
function isComplete(shape: Shape): boolean {
  try {
    reachable([shape]).forEach(unwrap);
    return true;
  } catch {
    return false;
  }
}

/** A function that does what `definition`, the walk for `shape`, does; or `undefined` if there can be none. */
export function compileParser(shape: Shape, definition: Attempter): Attempter | undefined {
  if (!isComplete(shape)) return undefined;
  const program = new Program();
  const writer = new ParserWriter(targetOf(program), bodyOf);
  const root = writer.functionOf(shape);
  const declarations = writer.declarations(maxWeight);
  return program.run(js`
    ${spaced(declarations)}

    return (input) => {
      if (${program.bind(isPolluted, "isPolluted")}()) return ${program.bind(definition, "definition")}(input);
      const fallback = new ${program.bind(Fallback, "Fallback")}();
      return fallback.resultOf(${root}(input, fallback, 0));
    };
  `);
}

/** Gives the parsed value, or a `Failure`. */
export type Attempter = (input: unknown) => unknown;
