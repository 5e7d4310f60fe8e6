// An optic that is kept and used often outgrows its plan's code. In code of its own, its keys and functions are
// constants, and the engine sees only the values that this one optic meets.
import { type Link, linksOf } from "../link.js";
import type { Action } from "./actions.js";
import { compile, isCompilable, type Runner } from "./compile.js";
import { interpret } from "./interpret.js";

/** The uses after which an optic gets functions of its own. Its plan needs more, so a lone optic compiles once. */
export const HOT_USES = 256;

/** The fastest way to do `action` through the chain that ends in `last`, and no other. */
export function ownRunner(last: Link | undefined, action: Action): Runner {
  const links = linksOf(last);
  const compiled = isCompilable(links) ? compile(links, action) : undefined;
  return compiled ?? ((source, context) => interpret(links, action, source, context));
}
