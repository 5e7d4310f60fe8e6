// How a combinator, such as `adjoin` or `partsOf`, sees an optic that it was given.
import type { Chain } from "./chain.js";
import { checked, lastLink } from "./checks.js";
import { holderOf, type Link, type Step } from "./link.js";

/** An optic that a combinator was given. */
export interface GivenOptic {
  readonly optic: Chain;
  readonly last: Link | undefined;
  readonly abilities: number;
  /** Whether writing `NONE` through it takes the focus out. */
  readonly removes: boolean;
}

/** `given` as an operand of the combinator `user`. Throws if it is no optic, or lacks the `needed` abilities. */
export function operand(given: unknown, user: string, needed: number): GivenOptic {
  const optic = checked(given, user, needed);
  const last = lastLink(optic);
  return { optic, last, abilities: optic["~plan"].abilities, removes: holderOf(last)?.step.removes ?? false };
}

/** What a step made of these operands does with `NONE`: it can take a focus out only if each of them can. */
export const removal = (...operands: GivenOptic[]): Pick<Step, "removes"> =>
  operands.every(({ removes }) => removes) ? { removes: true } : {};
