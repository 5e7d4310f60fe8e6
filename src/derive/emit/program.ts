import { type Code, js } from "../../compile/code.js";
import { spaced } from "../../compile/layout.js";
import type { Program } from "../../compile/program.js";
import type { Shape } from "../../shape/shape.js";
import type { Operation } from "../operation.js";
import { nameOf } from "../plan/subject.js";
import * as support from "../support.js";
import { type Declaration, type Target, variablesOf } from "./target.js";
import { Writers } from "./writers.js";

/** The statements that return the function of `operation` for `shape`. Their constants are bound in `program`. */
export function writeProgram(program: Program, shape: Shape, operation: Operation): Code {
  const pending = new Map<Code, Declaration>();
  const target: Target = {
    names: program,
    variables: variablesOf(program),
    labelOf: () => "Part",
    nameOf: (subject) => nameOf(subject.shape as Shape),
    runtime: (name) => program.bind(Reflect.get(support, name), name),
    own: (fn) => program.bind(fn, "own"),
    shape: (subject) => program.bind(subject.shape, "shape"),
    lookUp: (subject) => program.bind(support.indexer(subject.shape as Shape), "indexOf"),
    declare(declaration) {
      if (!pending.has(declaration.name)) pending.set(declaration.name, declaration);
      return declaration.name;
    },
  };
  const writers = new Writers(target);
  const writer = writers.of(operation);
  const plan = writer.planner.planOf(shape);
  const name = program.fresh(operation.name);
  writer.adopt(plan, name);
  const statements = writer.entryBody(plan, name, program.bind(shape, "shape"), nameOf(shape));
  const untyped = (): Code => js``;
  const declarations = [
    writers.function(
      name,
      writer.operands.map((one) => [one, untyped]),
      untyped,
      statements,
    ),
  ];
  // Writing one declaration may add others.
  for (const { write } of pending.values()) declarations.push(write());
  return spaced([...declarations, js`return ${name};`]);
}
