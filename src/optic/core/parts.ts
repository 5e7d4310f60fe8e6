// Any traversal as a list of foci and a way to put a list back: how the combinators see the optics they are given.
import { KINDS } from "./abilities.js";
import { reader, writer } from "./carriers.js";
import { Chain } from "./chain.js";
import { type Link, NONE, type Pass, type Step } from "./link.js";
import { applyChain } from "./transformer.js";

/** An optic that a combinator was given, checked to have the abilities it needs. */
export interface Opened {
  readonly optic: Chain;
  readonly last: Link | undefined;
  readonly abilities: number;
  /** What writing `NONE` through it does: see `removes` of a step. */
  readonly removes: boolean | undefined;
}

/** Opens `optic` for the combinator `user`, or throws because it lacks the `needed` abilities. */
export function open(optic: unknown, user: string, needed: number): Opened {
  const last = Chain.open(optic, user, needed);
  let holder = last;
  while (holder?.step.removes === false) holder = holder.parent;
  const chain = optic as Chain;
  return { optic: chain, last, abilities: KINDS[chain.kind], removes: holder ? holder.step.removes : false };
}

/** What a step made of these optics does with `NONE`: it can take a focus out only if each of them can. */
export const removal = (...optics: Opened[]): Pick<Step, "removes"> =>
  optics.every((optic) => optic.removes) ? { removes: true } : {};

/** The foci of the chain that ends in `last`. */
export function readParts(last: Link | undefined, source: unknown): unknown[] {
  const foci: unknown[] = [];
  (applyChain(last, reader, (focus: unknown) => (foci.push(focus), NONE)) as Pass)(source);
  return foci;
}

/** `source` with each focus replaced by way of `f`, which is told its position and may give `NONE`. */
export function writeParts(
  last: Link | undefined,
  source: unknown,
  f: (focus: unknown, position: number) => unknown,
): unknown {
  let position = 0;
  return (applyChain(last, writer, (focus: unknown) => f(focus, position++)) as Pass)(source);
}
