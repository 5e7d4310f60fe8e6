// Checks of an optic and of what its methods are given, for callers that TypeScript did not check.
import { kindsWith } from "./abilities.js";
import type { Chain } from "./chain.js";
import { fail, misused } from "./errors.js";
import type { Link, Unary } from "./link.js";

/** The last of the optic's links, which stands for the whole optic in an error. */
export const lastLink = (optic: Chain): Link | undefined => optic["~links"][optic["~plan"].length - 1];

/** Gives `optic` back, or throws because it is no optic or lacks an ability that `verb` needs. */
export function checked(optic: unknown, verb: string, needed: number): Chain {
  const abilities = (optic as Partial<Chain> | undefined)?.["~plan"]?.abilities;
  return abilities !== undefined && (abilities & needed) === needed ? (optic as Chain) : unfit(optic, verb, needed);
}

function unfit(optic: unknown, verb: string, needed: number): never {
  const chain = optic as Chain | undefined;
  if (!chain?.["~plan"]) return misused(undefined, verb, "an optic", optic);
  const kinds = kindsWith(needed).join(", ");
  return fail(lastLink(chain), `${verb} cannot be used with this ${chain.kind}; it needs one of ${kinds}`);
}

/** Throws because the optic's method `user` was given the wrong sort of argument. */
export const wrongArgument = (optic: Chain, user: string, wanted: string, found: unknown): never =>
  misused(lastLink(optic), user, wanted, found);

/** Gives `f` back, or throws because it is no function. */
export const checkedFunction = (optic: Chain, user: string, f: unknown): Unary =>
  typeof f === "function" ? (f as Unary) : wrongArgument(optic, user, "a function", f);
