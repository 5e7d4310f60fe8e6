import { compileFunction } from "node:vm";
import { describe as describeShape } from "../../src/adt/describe/describe.js";
import { sourceOf } from "../../src/derive/compile.js";
import { derive } from "../../src/derive/derive.js";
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

/** The emitted source alone, with no second try by the walk when it throws. */
export function emitted(described) {
  const made = instances.map((instance) => {
    const { body, scope } = sourceOf(shapeOf(described), instance);
    return [instance, run(body, scope)];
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
