import { type Action, first } from "./actions.js";
import { compile } from "./compile.js";
import { chainOf, type Link, type Pass } from "./link.js";
import { prop } from "./steps.js";
import { applyChain } from "./transformer.js";

/** The best that can be done for a hot chain. Without code of its own, a plain path is read quickest by a loop. */
const fastest = (last: Link | undefined, action: Action, links = chainOf(last)): Pass =>
  compile(links, action) ??
  (action === first && links.every((link) => link.step === prop)
    ? (source) => {
        for (const link of links) source = prop.get(source, link);
        return source;
      }
    : (applyChain(last, action[0], action[1]) as Pass));

/** Does `action` through the chain by its definition, until it is hot: then it hands `replace` a faster function. */
export function tiered(last: Link | undefined, action: Action, replace: (fast: Pass) => void): Pass {
  let heat = 0;
  const counting = applyChain(
    last,
    action[0],
    (focus: unknown, context: unknown) => (heat++, action[1](focus, context)),
  );
  return (source, context) => {
    // Generating code pays after about 256 calls or a few thousand foci. Heat is looked at only as a call starts, so a
    // single use never compiles, however many foci it has.
    if ((heat += 16) > 4096) replace(fastest(last, action));
    return (counting as Pass)(source, context);
  };
}
