import { READ } from "./abilities.js";
import type { Action } from "./actions.js";
import { reader } from "./carriers.js";
import { Chain } from "./chain.js";
import type { Pass } from "./link.js";
import { tiered } from "./tier.js";

/** Calls the function that is the context on each focus, until it gives something other than `NONE`. */
const visit: Action = [reader, (focus, f) => (f as Pass)(focus), "v=c(v);if(v!==N)return v;"];

// Kept beside the optics, not on them, so that a program that folds nothing carries none of this.
const visitors = /* @__PURE__ */ new WeakMap<object, Pass>();

/** The optic's visitor, which takes a source and a function, and becomes code of its own once hot. */
export function visitorOf(optic: object, user = "a fold"): Pass {
  let visitor = visitors.get(optic);
  if (!visitor) {
    visitor = tiered(Chain.open(optic, user, READ), visit, (fast) => visitors.set(optic, fast));
    visitors.set(optic, visitor);
  }
  return visitor;
}
