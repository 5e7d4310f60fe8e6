import { mayCompile } from "../compile/configure.js";
import type { Action } from "./actions.js";
import { compile } from "./compile.js";
import { chainOf, type Link, type Pass } from "./link.js";
import { applyChain } from "./transformer.js";

/** Generating code costs about as much as this much heat: 256 calls, or a few thousand foci. */
const HOT = 4096;
const HEAT_OF_A_CALL = 16;

/** Does `action` through the chain by its definition, and gives `promote` a faster function once it has proved hot. */
export function tiered(last: Link | undefined, action: Action, promote: (fast: Pass) => void): Pass {
  let heat = 0;
  let current = applyChain(last, action.carrier, (focus: unknown, context: unknown) => {
    heat++;
    return action.atFocus(focus, context);
  }) as Pass;
  let settled = false;
  // Heat is looked at only as a call starts, so a single use never compiles, however many foci it has.
  return (source, context) => {
    if (!settled && (heat += HEAT_OF_A_CALL) > HOT) {
      settled = true;
      current =
        (mayCompile() && compile(chainOf(last), action)) || (applyChain(last, action.carrier, action.atFocus) as Pass);
      promote(current);
    }
    return current(source, context);
  };
}
