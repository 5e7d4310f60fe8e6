import { js } from "../../compile/code.js";
import type { Ordering } from "../../algebra/classes/instances.js";
import { compareNumber } from "../../shape/leaves/number.js";
import { compareOfLeaf } from "../../shape/leaves/tables.js";
import { constantAnswer, hasOwnEquality, helper, type Rules } from "../plan/rules.js";
import { ownInstancesOf } from "../plan/subject.js";

const noOrder = "it has its own equals but no compare, and a derived order would disagree with that; give it a compare";

/** The rules of order. `compareUnknown` is given, since it is itself a walk by these rules. */
export const compareRules = (compareUnknown: (x: unknown, y: unknown) => Ordering): Rules<Ordering> => ({
  verb: "compare",
  heeds: (subject) => subject.kind === "ignore" || hasOwnEquality(subject),
  heeded(subject) {
    if (subject.kind === "ignore") return constantAnswer(0);
    const { compare } = ownInstancesOf(subject);
    if (!compare) return { ...constantAnswer(0), fault: noOrder };
    // A hand-written order may give any number, and only its sign counts.
    return {
      run: (x, y) => compareNumber(compare(x, y), 0),
      write: (calls, x, y) => js`${calls.use("compareNumber")}(${calls.own(compare)}(${x}, ${y}), 0)`,
    };
  },
  omits: ({ kind }) => kind === "ignore",
  leaf(shape) {
    const leaf = compareOfLeaf(shape);
    return { run: (x, y) => leaf.run(x, y), write: (calls, x, y) => leaf.emit(x, y, calls.use) };
  },
  only: () => constantAnswer(0),
  // Literals and members are ordered as listed.
  primitives: () => undefined,
  unknown: helper("compareUnknown", 2, compareUnknown),
});
