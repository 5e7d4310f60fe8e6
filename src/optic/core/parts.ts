// Any traversal as a list of foci and a way to put a list back: how the combinators see the optics they are given.
import { Chain } from "./chain.js";
import { holderOf, type Link, linksOf, type Step } from "./link.js";
import { collect, update } from "./run/actions.js";
import { interpret } from "./run/interpret.js";

/** An optic that a combinator was given, checked to have the abilities it needs. */
export interface Opened {
  readonly optic: Chain;
  readonly last: Link | undefined;
  readonly abilities: number;
  /** Whether writing `NONE` through it takes the focus out. */
  readonly removes: boolean;
}

/** Opens `optic` for the combinator `user`, or throws because it lacks the `needed` abilities. */
export function open(optic: unknown, user: string, needed: number): Opened {
  const last = Chain.open(optic, user, needed);
  const chain = optic as Chain;
  return { optic: chain, last, abilities: chain["~abilities"], removes: holderOf(last)?.step.removes ?? false };
}

/** What a step made of these optics does with `NONE`: it can take a focus out only if each of them can. */
export const removal = (...optics: Opened[]): Pick<Step, "removes"> =>
  optics.every((optic) => optic.removes) ? { removes: true } : {};

/** The foci of the chain that ends in `last`. */
export function readParts(last: Link | undefined, source: unknown): unknown[] {
  const foci: unknown[] = [];
  interpret(linksOf(last), collect, source, foci);
  return foci;
}

/** `source` with each focus replaced by way of `f`, which is told its position and may give `NONE`. */
export function writeParts(
  last: Link | undefined,
  source: unknown,
  f: (focus: unknown, position: number) => unknown,
): unknown {
  let position = 0;
  return interpret(linksOf(last), update, source, (focus: unknown) => f(focus, position++));
}
