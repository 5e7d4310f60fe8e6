// What a step is given to write its code with.
import { type Code, js, noCode } from "../../../compile/code.js";
import type { Program } from "../../../compile/program.js";
import { NONE } from "../link.js";

/** The place of one step in a generated function. The members that are code name variables, unless they say more. */
export interface Site {
  readonly program: Program;
  /** Whether the function writes. If not, it has no `value` and no `result`. */
  readonly writes: boolean;
  /** Whether it removes, so that `value` may be `NONE`. */
  readonly removes: boolean;
  /** The step's link, and its members of these names. */
  readonly link: Code;
  readonly field: Code;
  readonly argument: Code;
  /** The whole that the step starts from. */
  readonly source: Code;
  /** The step declares this, for the later steps to start from. */
  readonly focus: Code;
  /** The later steps declare this: the new focus, which differs from the old one. */
  readonly value: Code;
  /** The step assigns its new whole to this. */
  readonly result: Code;
  /** The statement that leaves when nothing is found or changed: for the next item of a loop, or for the caller. */
  readonly miss: Code;
  /** The code of the later steps, which leave by `miss`. */
  rest(miss: Code): Code;
  /** Statements that make `whole` the result, or leave if that is just the source. */
  finish(whole: Code): Code;
}

/** Writes the code of one step, with that of the later steps inside it. */
export type Emitter = (site: Site) => Code;

/** The constant that holds `NONE`. */
export const none = ({ program }: Site): Code => program.bind(NONE, "NONE");

/** Statements that find the focus by calling the step's `get`. */
export function callGet(site: Site): Code {
  const { link, source, focus, miss } = site;
  return js`
    const ${focus} = ${link}.step.get(${source}, ${link});
    if (${focus} === ${none(site)}) ${miss}
  `;
}

/** Statements that make the result by calling the step's `set`. */
export function callSet(site: Site): Code {
  const { link, source, value } = site;
  return site.finish(js`${link}.step.set(${source}, ${value}, ${link})`);
}

/** Statements that make the result as `whole`, a new object, if `condition` holds; and otherwise call `set`. */
export const setQuickly = (site: Site, condition: Code, whole: Code): Code => js`
  if (${condition}${site.removes ? js` && ${site.value} !== ${none(site)}` : noCode}) ${site.result} = ${whole};
  else {
    ${callSet(site)}
  }
`;

/** The code of a step with one focus at most: `get`, the later steps, and in a write `set`. */
export const oneFocus = (site: Site, get: Code = callGet(site), set: Code = callSet(site)): Code => js`
  ${get}
  ${site.rest(site.miss)}
  ${site.writes ? set : noCode}
`;
