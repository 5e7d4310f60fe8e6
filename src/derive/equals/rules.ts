import { js } from "../../compile/code.js";
import { equalsOfLeaf } from "../../shape/leaves/tables.js";
import { equalsPrimitive } from "../../shape/leaves/primitive.js";
import type { Direct } from "../plan/plan.js";
import { constantAnswer, hasOwnEquality, helper, type Rules } from "../plan/rules.js";
import { ownInstancesOf } from "../plan/subject.js";

const primitives = (mayBeNaN: boolean): Direct<boolean> =>
  mayBeNaN
    ? helper("equalsPrimitive", 2, equalsPrimitive)
    : { run: (x, y) => x === y, write: (_, x, y) => js`${x} === ${y}` };

/** The rules of equality. `equalsUnknown` is given, since it is itself a walk by these rules. */
export const equalsRules = (equalsUnknown: (x: unknown, y: unknown) => boolean): Rules<boolean> => ({
  verb: "compare",
  heeds: (subject) => subject.kind === "ignore" || hasOwnEquality(subject),
  heeded(subject) {
    const { equals, compare } = ownInstancesOf(subject);
    if (equals)
      return { run: (x, y) => !!equals(x, y), write: (calls, x, y) => js`!!${calls.own(equals)}(${x}, ${y})` };
    if (!compare) return constantAnswer(true);
    return { run: (x, y) => compare(x, y) === 0, write: (calls, x, y) => js`${calls.own(compare)}(${x}, ${y}) === 0` };
  },
  omits: ({ kind }) => kind === "ignore",
  leaf(shape) {
    const leaf = equalsOfLeaf(shape);
    return { run: (x, y) => leaf.run(x, y), write: (calls, x, y) => leaf.emit(x, y, calls.use) };
  },
  only: (value) => primitives(value !== value),
  primitives,
  unknown: helper("equalsUnknown", 2, equalsUnknown),
});
