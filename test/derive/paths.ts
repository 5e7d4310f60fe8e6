import { compileFunction } from "node:vm";
import { describe as describeShape } from "../../src/adt/describe/describe.js";
import { derive } from "../../src/derive/derive.js";
import { Program } from "../../src/compile/program.js";
import { writeProgram } from "../../src/derive/emit/program.js";
import { operations } from "../../src/derive/operations.js";
import { compareDeep, equalsDeep, hashDeep, showDeep } from "../../src/derive/support.js";

export const instances = ["equals", "compare", "show", "hash"] as const;

const shapeOf = (described) => described["~shape"] ?? described;

/** The definition. */
export function walked(described) {
  const shape = shapeOf(described);
  return {
    equals: (x, y) => equalsDeep(shape, x, y),
    compare: (x, y) => compareDeep(shape, x, y),
    show: (x) => showDeep(shape, x),
    hash: (x) => hashDeep(shape, x),
  };
}

/** Evaluates source text, even where the engine forbids `eval`. */
export const run = (body: string, scope: object = {}) =>
  compileFunction(`"use strict";${body}`, Object.keys(scope))(...Object.values(scope));

class OpenProgram extends Program {
  constants = {};

  override bind(value, base) {
    const constant = super.bind(value, base);
    this.constants[constant.text] = value;
    return constant;
  }
}

/** The emitted source, from the first call and in every mode. */
export function emitted(described) {
  const made = instances.map((instance) => {
    const program = new OpenProgram();
    const body = writeProgram(program, shapeOf(described), operations[instance]);
    return [instance, run(body.text, program.constants)];
  });
  return Object.fromEntries(made);
}

/** What users get. */
export const derived = (described) => derive(describeShape(shapeOf(described)));

export const paths = [
  ["the walk", walked],
  ["emitted source", emitted],
] as const;

/** All that some instances say of some values. */
export const answers = ({ equals, compare, show, hash }, values: unknown[]) => ({
  equals: values.map((x) => values.map((y) => equals(x, y))),
  compare: values.map((x) => values.map((y) => compare(x, y))),
  show: values.map((x) => show(x)),
  hash: values.map((x) => hash(x)),
});

/** Instances that give what they would throw. */
export const attempts = (all) =>
  Object.fromEntries(
    instances.map((name) => [
      name,
      (x, y) => {
        try {
          return all[name](x, y);
        } catch (error) {
          return `${error.name}: ${error.message}`;
        }
      },
    ]),
  );
