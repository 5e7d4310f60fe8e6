import { js } from "../../compile/code.js";
import { showPrimitive } from "../../shape/leaves/primitive.js";
import { showOfLeaf } from "../../shape/leaves/tables.js";
import { constantAnswer, helper, type Rules } from "../plan/rules.js";
import { ownInstancesOf } from "../plan/subject.js";
import { isCallable, styleOf } from "./notation.js";
import { redacted } from "./text.js";

/** The rules of printing. `showUnknown` is given, since it is itself a walk by these rules. */
export const showRules = (showUnknown: (x: unknown) => string): Rules<string> => ({
  verb: "show",
  heeds(subject) {
    if (subject.kind === "newtype") return subject.shape.redact || isCallable(subject.shape.name);
    return subject.kind === "redact" || ownInstancesOf(subject).show !== undefined;
  },
  heeded(subject) {
    if (subject.kind === "newtype")
      return subject.shape.redact ? constantAnswer(`${subject.shape.name}(${redacted})`) : undefined;
    const { show } = ownInstancesOf(subject);
    return show ? { run: (x) => show(x), write: (calls, x) => js`${calls.own(show)}(${x})` } : constantAnswer(redacted);
  },
  omits: () => false,
  leaf(shape) {
    const leaf = showOfLeaf(shape);
    return { run: (x) => leaf.run(x, shape), write: (calls, x) => leaf.emit(x, calls.use, shape) };
  },
  // The type `0` has `-0` too.
  only: (value) => (value === 0 ? helper("showPrimitive", 1, showPrimitive) : constantAnswer(showPrimitive(value))),
  primitives: () => helper("showPrimitive", 1, showPrimitive),
  unknown: helper("showUnknown", 1, showUnknown),
  fieldsOf: (variant) => (styleOf(variant) === "object" ? [variant.tagField, ...variant.fields] : variant.fields),
});
