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
import type { Emitter, Operation } from "../operation.js";
import type { Plan, ProductPlan } from "../plan/plan.js";
import { classOrderOf, compareDeep, comparePlanner } from "./walk.js";

const byNumber = (w: Writer, x: Code, y: Code): Code => js`${w.runtime("compareNumber")}(${x}, ${y})`;

const alwaysTies = (plan: Plan): boolean => plan.kind === "direct" && plan.constant === 0;

function product(w: Writer, plan: ProductPlan<unknown>): Code {
  const parts = w.partsOf(plan);
  const terms = termsOf(w, plan).filter((_, index) => !alwaysTies(parts[index]?.plan as Plan));
  return js`return ${terms.length > 0 ? chained("||", terms) : 0};`;
}

function elements(w: Writer, element: Plan): Code {
  const { x, y, i, order } = w.variables;
  const byLength = js`return ${byNumber(w, js`${x}.length`, js`${y}.length`)};`;
  if (alwaysTies(element)) return byLength;
  return js`
    for (let ${i} = 0; ${i} < ${x}.length && ${i} < ${y}.length; ${i}++) {
      const ${order} = ${elementTerm(w, element)};
      if (${order} !== 0) return ${order};
    }
    ${byLength}
  `;
}

/** The most literals for which the order of a union of primitives is written out. */
const maxLiterals = 5;

function listed(w: Writer, plan: Plan, x: Code, y: Code): Code | undefined {
  const { subject } = plan.kind === "nullish" ? plan.children[0] : plan;
  if (subject.kind !== "union") return undefined;
  if ((w.planner.primitivesOf(subject.shape)?.literals.size ?? 0) <= maxLiterals) return undefined;
  const absent = plan.kind === "nullish" ? plan.absent.map(literal) : [];
  return js`${w.runtime("compareListed")}(${joined([x, y, w.target.shape(subject), ...absent], ", ")})`;
}

/** The statements that follow the shortcut for one value given twice. */
const statements: Emitter["body"] = (w, plan) => {
  const { x, y, index, order } = w.variables;
  const helper = (name: string): Code =>
    js`return ${call(w.runtime(name), x, y, ...plan.children.map((child) => w.callback(child)))};`;
  // Sorting members at each level of a nest of Sets would take quadratic time. The walk remembers.
  const walked = (): Code => js`return ${w.walk(plan)};`;
  switch (plan.kind) {
    case "nullish": {
      const tests = plan.absent.flatMap((absent) => [
        js`if (${x} === ${literal(absent)}) return -1;`,
        js`if (${y} === ${literal(absent)}) return 1;`,
      ]);
      return joined([...tests, js`return ${w.apply(plan.children[0], whole(w))};`], "\n");
    }
    case "union":
      if (plan.children.every(alwaysTies)) return js`return ${byNumber(w, w.indexOf(plan, x), w.indexOf(plan, y))};`;
      return js`
        const ${index} = ${w.indexOf(plan, x)};
        const ${order} = ${byNumber(w, index, w.indexOf(plan, y))};
        if (${order} !== 0) return ${order};
        ${switchOnMember(w, plan, index)}
      `;
    case "data":
      return switchOnTags(
        w,
        plan,
        (variant) => ({ body: product(w, variant) }),
        (first, second) => byNumber(w, first, second),
      );
    case "product":
      return product(w, plan);
    case "converted": {
      const own = classOrderOf(plan);
      const never = w.target.typeOf ? js` as never` : [];
      const first = own ? [js`${w.runtime("signOf")}(${w.own(own)}(${x}${never}, ${y}${never}))`] : [];
      return js`return ${chained("||", [...first, w.apply(plan.children[0], convertedOperands(w, plan))])};`;
    }
    case "array":
      return elements(w, plan.children[0]);
    case "record":
      return helper("compareRecord");
    case "set":
      return w.isDeep(plan) ? walked() : helper("compareSet");
    case "map":
      return w.isDeep(plan.children[0]) ? walked() : helper("compareMap");
  }
};

/** Order. */
export const compareOperation: Operation = {
  name: "compare",
  arity: 2,
  planner: comparePlanner,
  walk: compareDeep,
  emitter: {
    summary: (name) => `The order of two \`${name}\` values: -1, 0 or 1.`,
    resultType: (w) => w.runtime("Ordering"),
    givenType: "number",
    inline: listed,
    body: (w, plan) => joined([...shortcutOf(w, plan, js`0`), statements(w, plan)], "\n"),
  },
};
