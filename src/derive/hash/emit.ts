import { type Code, joined, js, literal } from "../../compile/code.js";
import { call } from "../../compile/layout.js";
import { arraySeed, hashPrimitive } from "../../hash/mix.js";
import { type Part, read } from "../emit/parts.js";
import { checkOf, convertedOperands, elementTerm, switchOnMember, switchOnTag, whole } from "../emit/statements.js";
import type { Writer } from "../emit/writer.js";
import type { Emitter, Operation } from "../operation.js";
import type { Plan, ProductPlan } from "../plan/plan.js";
import { hex, seedOf } from "./rules.js";
import { hashDeep, hashPlanner } from "./walk.js";

/** The function for a run goes on from the hash that it is given. */
const isRun = (plan: Plan): boolean => plan.kind === "product" && plan.form === "run";

/** `hash`, with one more part mixed in. */
function mixed(w: Writer, hash: Code, { place, plan }: Part): Code {
  const operands = [read(w, w.variables.x, place)];
  return isRun(plan) ? w.apply(plan, operands, hash) : js`${w.runtime("mix")}(${hash}, ${w.apply(plan, operands)})`;
}

function product(w: Writer, plan: ProductPlan<unknown>): { readonly body: Code; readonly declares: boolean } {
  const { hash } = w.variables;
  const seed = isRun(plan) ? hash : hex(seedOf(plan));
  const parts = w.partsOf(plan);
  const statements = parts.map((part, index) => {
    const next = mixed(w, index === 0 ? seed : hash, part);
    if (index === parts.length - 1) return js`return ${next};`;
    if (index > 0 || isRun(plan)) return js`${hash} = ${next};`;
    return js`${parts.length > 2 ? js`let` : js`const`} ${hash} = ${next};`;
  });
  return { body: parts.length > 0 ? joined(statements, "\n") : js`return ${seed};`, declares: parts.length > 1 };
}

const body: Emitter["body"] = (w, plan) => {
  const { x, i, hash } = w.variables;
  const helper = (name: string): Code =>
    js`return ${call(w.runtime(name), x, ...plan.children.map((child) => w.callback(child)))};`;
  switch (plan.kind) {
    case "nullish": {
      const tests = plan.absent.map((absent) => js`${x} === ${literal(absent)} ? ${hex(hashPrimitive(absent))} : `);
      return js`return ${joined(tests, "")}${w.apply(plan.children[0], whole(w))};`;
    }
    case "union":
      return switchOnMember(w, plan, w.indexOf(plan, x));
    case "data":
      return switchOnTag(w, plan, (variant) => product(w, variant));
    case "product":
      return joined([...checkOf(w, plan), product(w, plan).body], "\n");
    case "converted":
      return js`return ${w.apply(plan.children[0], convertedOperands(w, plan))};`;
    case "array": {
      const next = js`${w.runtime("mix")}(${hash}, ${elementTerm(w, plan.children[0])})`;
      return js`
        ${checkOf(w, plan)}
        let ${hash} = ${hex(arraySeed)};
        for (let ${i} = 0; ${i} < ${x}.length; ${i}++) ${hash} = ${next};
        return ${w.runtime("mix")}(${hash}, ${x}.length);
      `;
    }
    case "record":
      return helper("hashRecord");
    case "set":
      return helper("hashSet");
    case "map":
      return helper("hashMap");
  }
};

/** Hashing. */
export const hashOperation: Operation = {
  name: "hash",
  arity: 1,
  planner: hashPlanner,
  walk: (shape, x) => hashDeep(shape, x),
  emitter: {
    summary: (name) => `A 32-bit hash of a value of \`${name}\`. Equal values hash alike.`,
    resultType: () => js`number`,
    furtherParameters: (w, plan) => (isRun(plan) ? [[w.variables.hash, () => js`number`]] : []),
    body,
  },
};
