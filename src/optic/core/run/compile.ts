// The fast path: a chain as the code that a person would have written. Field names, keys, tags and functions reach that
// code as variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
import { type Code, js } from "../../../compile/code.js";
import { mayCompile } from "../../../compile/evaluate.js";
import { Program } from "../../../compile/program.js";
import type { Chain } from "../chain.js";
import { fail } from "../errors.js";
import { type Link, NONE, type Step } from "../link.js";
import { manyFoci } from "../traversal/loop.js";
import { type Action, remove } from "./actions.js";
import { type Emitter, finish, oneFocus, type Site } from "./site.js";

/** Does one action through an optic. Only code that several optics share needs to be told which. */
export type Runner = (source: unknown, context: unknown, optic?: Chain) => unknown;

/** A longer chain stays uncompiled: its code would be too large for the engine to optimise. */
const MAX_STEPS = 64;

const emitterOf = (step: Step): Emitter => step.emit ?? (step.get ? oneFocus : step.items ? manyFoci : step.emitCalls);

const refuseAt = (position: number) => (optic: Chain, problem: string) => fail(optic["~links"][position], problem);

/**
 * A function that does `action` through `chain`, or `undefined` where code may not be generated or the chain is too long.
 *
 * Without `isParameter` it serves this chain alone, and every link is a constant. With it, it serves all the optics of
 * a plan: for the steps that it marks, the field and the argument are read from the optic that is passed in.
 */
export function compile(chain: Chain, action: Action, isParameter?: readonly boolean[]): Runner | undefined {
  const links = chain["~links"];
  if (!mayCompile() || links.length > MAX_STEPS) return undefined;
  const { writes } = action;
  const program = new Program();
  const none = program.bind(NONE, "NONE");
  const whole = program.fresh("source");
  const context = program.fresh("context");
  const optic = isParameter ? program.fresh("optic") : program.bind(chain, "optic");
  const madeLinks = program.fresh("links");
  const result = program.fresh("result");

  /** The parameter of the step at `position`. The optic holds the last one, and each holds the one before. */
  const parameterAt = (position: number): Code | undefined =>
    isParameter?.[position]
      ? isParameter
          .slice(position + 1)
          .filter(Boolean)
          .reduce((later) => js`${later}.previous`, js`${optic}["~parameter"]`)
      : undefined;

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
    const link = isParameter ? js`(${madeLinks} ??= ${optic}["~links"])[${position}]` : program.bind(known, "link");
    const parameter = parameterAt(position);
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
    return (${whole}, ${context}${isParameter ? js`, ${optic}` : []}) => {
      let ${result}, ${madeLinks};
      ${stepsFrom(0, whole, js`return ${writes ? whole : none};`)}
      return ${writes ? result : none};
    };
  `);
}
