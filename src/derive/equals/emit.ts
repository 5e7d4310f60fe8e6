import { type Code, joined, js, literal } from "../../compile/code.js";
import { call, chained } from "../../compile/layout.js";
import {
  convertedOperands,
  elementTerm,
  shortcutOf,
  switchOnMember,
  switchOnTags,
  termsOf,
  whole,
} from "../emit/statements.js";
import type { Writer } from "../emit/writer.js";
import { hashOperation } from "../hash/emit.js";
import type { Emitter, Operation } from "../operation.js";
import type { Plan, ProductPlan } from "../plan/plan.js";
import { equalsDeep, equalsPlanner, hasPlainKeys, keyShapeOf } from "./walk.js";

function product(w: Writer, plan: ProductPlan<unknown>): Code {
  const terms = termsOf(w, plan);
  return js`return ${terms.length > 0 ? chained("&&", terms) : js`true`};`;
}

function elements(w: Writer, element: Plan): Code {
  const { x, y, i } = w.variables;
  if (element.kind === "direct" && element.constant) return js`return ${x}.length === ${y}.length;`;
  const term = elementTerm(w, element);
  return js`
    if (${x}.length !== ${y}.length) return false;
    for (let ${i} = 0; ${i} < ${x}.length; ${i}++) {
      if (!${element.kind === "direct" ? js`(${term})` : term}) return false;
    }
    return true;
  `;
}

function hasher(w: Writer, collection: Plan): Code {
  const hashes = w.all.of(hashOperation);
  return hashes.outerCallback(hashes.planner.planOf(keyShapeOf(collection)));
}

/** The statements that follow the shortcut for one value given twice. */
const statements: Emitter["body"] = (w, plan) => {
  const { x, y, index } = w.variables;
  const helper = (name: string, ...further: Code[]): Code => js`return ${call(w.runtime(name), x, y, ...further)};`;
  // Hashing members at each level of a nest of Sets would take quadratic time. The walk remembers.
  const walked = (): Code => js`return ${w.walk(plan)};`;
  switch (plan.kind) {
    case "nullish": {
      const tests = [x, y].flatMap((one) => plan.absent.map((absent) => js`${one} === ${literal(absent)}`));
      return js`
        if (${joined(tests, " || ")}) return false;
        return ${w.apply(plan.children[0], whole(w))};
      `;
    }
    case "union":
      return js`
        const ${index} = ${w.indexOf(plan, x)};
        if (${index} !== ${w.indexOf(plan, y)}) return false;
        ${switchOnMember(w, plan, index)}
      `;
    case "data":
      return switchOnTags(
        w,
        plan,
        (variant) => ({ body: product(w, variant) }),
        (first, second) => js`${first} === ${second}`,
      );
    case "product":
      return product(w, plan);
    case "converted":
      return js`return ${w.apply(plan.children[0], convertedOperands(w, plan))};`;
    case "array":
      return elements(w, plan.children[0]);
    case "record":
      return helper("equalsRecord", w.callback(plan.children[0]));
    case "set":
      return w.isDeep(plan) ? walked() : helper("equalsSet", w.callback(plan.children[0]), hasher(w, plan));
    case "map": {
      const [key, value] = plan.children;
      if (hasPlainKeys(plan)) return helper("equalsMap", w.callback(value));
      if (w.isDeep(plan)) return walked();
      return helper("equalsMap", w.callback(value), js`{ equals: ${w.callback(key)}, hash: ${hasher(w, plan)} }`);
    }
  }
};

/** Equality. */
export const equalsOperation: Operation = {
  name: "equals",
  arity: 2,
  planner: equalsPlanner,
  walk: equalsDeep,
  emitter: {
    summary: (name) => `Whether two \`${name}\` values are equal.`,
    resultType: () => js`boolean`,
    body: (w, plan) => joined([...shortcutOf(w, plan, js`true`), statements(w, plan)], "\n"),
  },
};
