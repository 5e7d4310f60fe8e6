// The fast path: a chain as the code that a person would have written. Field names, keys, tags and functions reach that
// code as variables, so no text of the user's is ever part of it; V8 treats a constant key as it does a literal one.
import { type Code, js } from "../../../compile/code.js";
import { mayCompile } from "../../../compile/evaluate.js";
import { Program } from "../../../compile/program.js";
import { type Link, NONE, type Step } from "../link.js";
import { manyFoci } from "../traversal/traversal.js";
import { type Action, remove } from "./actions.js";
import { type Emitter, oneFocus } from "./site.js";

/** Does one action through the chain that ends in `last`. */
export type Runner = (source: unknown, context: unknown, last: Link | undefined) => unknown;

/** A longer chain stays uncompiled: its code would be too large for the engine to optimise. */
const MAX_STEPS = 64;

/** Whether code may be generated for `links`. */
export const isCompilable = (links: readonly Link[]): boolean => mayCompile() && links.length <= MAX_STEPS;

/** What writes the code of `step`. */
export const emitterOf = (step: Step): Emitter => step.emit ?? (step.items ? manyFoci : oneFocus);

/** `Object.is`, which V8 would make a call. This way only a zero pays for one. */
const same = (x: Code, y: Code): Code =>
  js`${x} === ${y} ? ${x} !== 0 || Object.is(${x}, ${y}) : ${x} !== ${x} && ${y} !== ${y}`;

/**
 * A function that does `action` through `links`, or `undefined` where the engine forbids generated code.
 *
 * With `sharedFields` it serves every chain of the same plan: it knows those field names, one or none for each step,
 * and reads all else from the links that it is passed. Without, it serves this chain alone, and all is constant.
 */
export function compile(
  links: readonly Link[],
  action: Action,
  sharedFields?: readonly (string | undefined)[],
): Runner | undefined {
  const { writes } = action;
  const program = new Program();
  const none = program.bind(NONE, "NONE");
  const whole = program.fresh("source");
  const context = program.fresh("context");
  const updated = program.fresh("result");
  const lastLink = program.fresh("last");
  const declarations: Code[] = [];

  /** The code from the step at `position` on. A write leaves the new `source` in `result`. */
  function stepsFrom(position: number, source: Code, result: Code, miss: Code, link: Code): Code {
    const finish = (made: Code): Code => js`
      ${result} = ${made};
      if (${same(source, result)}) ${miss}
    `;
    const step = links[position]?.step;
    if (!step) {
      const answer = action.emit(source, context, none);
      if (writes) return finish(answer);
      return js`
        ${result} = ${answer};
        if (${result} !== ${none}) return ${result};
      `;
    }

    const focus = program.fresh("focus");
    const value = program.fresh("value");
    const argument = program.fresh("argument");
    const sharedField = sharedFields?.[position];
    const field = sharedField === undefined ? program.fresh("field") : program.bind(sharedField, "field");
    const nextLink = program.fresh("link");
    declarations.unshift(js`
      const ${link} = ${position === links.length - 1 ? lastLink : js`${nextLink}.parent`};
      const ${argument} = ${link}.argument;
      ${sharedField === undefined ? js`const ${field} = ${link}.field;` : []}
    `);
    const rest = (restMiss: Code): Code => js`
      let ${value};
      ${stepsFrom(position + 1, focus, value, restMiss, nextLink)}
    `;
    const removes = action === remove;
    return emitterOf(step)({ program, writes, removes, link, field, argument, source, focus, value, result, miss, rest, finish });
  }

  const steps = stepsFrom(0, whole, updated, js`return ${writes ? whole : none};`, program.fresh("link"));
  const constants = js`
    const ${lastLink} = ${program.bind(links[links.length - 1], "ownLast")};
    ${declarations}
  `;
  return program.run<Runner>(js`
    ${sharedFields ? [] : constants}
    return (${whole}, ${context}${sharedFields ? js`, ${lastLink}` : []}) => {
      ${sharedFields ? declarations : []}
      let ${updated};
      ${steps}
      return ${writes ? updated : none};
    };
  `);
}
