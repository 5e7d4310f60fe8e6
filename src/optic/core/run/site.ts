// What a step is given to write its code with.
import { type Code, js } from "../../../compile/code.js";
import type { Program } from "../../../compile/program.js";
import { shallowCopy } from "../../../value/copy.js";
import { NONE } from "../link.js";

/** The place of one step in a generated function. */
export interface Site {
  readonly program: Program;
  /** Whether the function writes. */
  readonly writes: boolean;
  /** Whether it removes, so that the later steps may leave `NONE` in `result`. */
  readonly removes: boolean;
  /** The step's link. An inline optic makes its links only when asked, so a fast path should not read this. */
  readonly link: Code;
  /** The link's members of these names, which are cheap to read. */
  readonly field: Code;
  readonly argument: Code;
  /** The last two arguments of `shallowCopy`, with which it refuses. They too are cheap. */
  readonly refusal: Code;
  /** The variable that holds the whole that the step starts from. */
  readonly source: Code;
  /** The step declares this variable, for the later steps to start from. */
  readonly focus: Code;
  /** In a write, the later steps leave the changed focus in this variable, and the step replaces it by its new whole. */
  readonly result: Code;
  /** The statement that leaves when nothing is found or changed: for the next item of a loop, or for the caller. */
  readonly miss: Code;
  /** The code of the later steps, which start from `focus` and leave by `miss`. */
  rest(miss: Code): Code;
}

/** Writes the code of one step, with that of the later steps inside it. */
export type StepEmitter = (site: Site) => Code;

/** The constant that holds `NONE`. */
export const noneIn = ({ program }: Site): Code => program.bind(NONE, "NONE");

/** A shallow copy of the source. */
export const copyCode = ({ program, source, refusal }: Site): Code =>
  js`${program.bind(shallowCopy, "shallowCopy")}(${source}, ${refusal})`;

/** Statements that make `whole` the result, and leave if that is just the source. V8 makes `Object.is` a call. */
export const finish = ({ source, result, miss }: Site, whole: Code): Code => js`
  ${result} = ${whole};
  if (${source} === ${result} ? ${source} !== 0 || Object.is(${source}, ${result}) : ${source} !== ${source} && ${result} !== ${result}) ${miss}
`;

/** Statements that declare the focus as `found`, and leave if that is `NONE`. */
export const findFocus = (site: Site, found: Code): Code => js`
  const ${site.focus} = ${found};
  if (${site.focus} === ${noneIn(site)}) ${site.miss}
`;

/** The call of the step's `get`. */
export const callGet = ({ link, source }: Site): Code => js`${link}.step.get(${source}, ${link})`;

/** Statements that make the result by calling the step's `set`. */
export function callSet(site: Site): Code {
  const { link, source, focus, result } = site;
  return finish(site, js`${link}.step.set(${source}, ${result}, ${link}, ${focus})`);
}

/** The code of a step with at most one focus: `get`, the later steps, and in a write `set`. */
export const oneFocus = (site: Site, get: Code = findFocus(site, callGet(site)), set: Code = callSet(site)): Code => js`
  ${get}
  ${site.rest(site.miss)}
  ${site.writes ? set : []}
`;
