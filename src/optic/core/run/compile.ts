// The fast path: a chain as the code that a person would have written. Field names, keys, tags and functions reach that
// code as variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
import { type Code, js } from "../../../compile/code.js";
import { mayCompile } from "../../../compile/evaluate.js";
import { Program } from "../../../compile/program.js";
import type { Chain } from "../chain.js";
import { fail } from "../errors.js";
import { NONE, type Step } from "../link.js";
import { manyFoci } from "../traversal/loop.js";
import { type Action, remove } from "./actions.js";
import { type StepEmitter, finish, oneFocus, type Site } from "./site.js";

/** Does one action through an optic. Only code that several optics share needs to be told which. */
export type Runner = (source: unknown, context: unknown, optic?: Chain) => unknown;

/** A longer chain stays uncompiled: its code would be too large for the engine to optimise. */
const MAX_STEPS = 64;

const emitterOf = (step: Step): StepEmitter =>
  step.emit ?? (step.get ? oneFocus : step.items ? manyFoci : step.emitCalls);

/** How src/value refuses a copy at one step. It takes the optic for the place, which costs less than a link. */
const refuseAt = (position: number) => (optic: Chain, problem: string) => fail(optic["~links"][position], problem);

/** For each step of `chain` that has a parameter, the code that reads it. Each parameter holds the one before. */
function parametersOf(chain: Chain, optic: Code): (Code | undefined)[] {
  const parameters: Code[] = [];
  let parameter = js`${optic}["~parameter"]`;
  for (let plan = chain["~plan"]; plan.parent; plan = plan.parent) {
    if (plan.field !== undefined) continue;
    parameters[plan.length - 1] = parameter;
    parameter = js`${parameter}.previous`;
  }
  return parameters;
}

/**
 * A function that does `action` through `chain`; or `undefined` if the chain is too long, or code may not be generated.
 *
 * If `isShared`, it serves every optic with the same plan, and reads the parameters of the one that it is passed.
 * Otherwise it serves this optic alone, and every link is a constant.
 */
export function compile(chain: Chain, action: Action, isShared = false): Runner | undefined {
  const links = chain["~links"];
  if (!mayCompile() || links.length > MAX_STEPS) return undefined;
  const { writes } = action;
  const program = new Program();
  const none = program.bind(NONE, "NONE");
  const whole = program.fresh("source");
  const context = program.fresh("context");
  const optic = isShared ? program.fresh("optic") : program.bind(chain, "optic");
  const madeLinks = program.fresh("links");
  const result = program.fresh("result");
  const parameters = isShared ? parametersOf(chain, optic) : [];

  function atFocus(site: Site): Code {
    const answer = action.emit(site.source, context, none);
    if (writes) return finish(site, answer);
    return js`
      ${result} = ${answer};
      if (${result} !== ${none}) return ${result};
    `;
  }

  function stepsFrom(position: number, source: Code, miss: Code): Code {
    const known = links[position];
    const link = isShared ? js`(${madeLinks} ??= ${optic}["~links"])[${position}]` : program.bind(known, "link");
    const parameter = parameters[position];
    const site: Site = {
      program,
      writes,
      removes: action === remove,
      link,
      field: parameter ? js`${parameter}.field` : program.bind(known?.field, "field"),
      argument: js`${parameter ?? link}.argument`,
      refusal: js`${program.bind(refuseAt(position), "refuse")}, ${optic}`,
      source,
      focus: program.fresh("focus"),
      result,
      miss,
      rest: (restMiss) => stepsFrom(position + 1, site.focus, restMiss),
    };
    return known ? emitterOf(known.step)(site) : atFocus(site);
  }

  return program.run<Runner>(js`
    return (${whole}, ${context}${isShared ? js`, ${optic}` : []}) => {
      let ${result}, ${madeLinks};
      ${stepsFrom(0, whole, js`return ${writes ? whole : none};`)}
      return ${writes ? result : none};
    };
  `);
}
