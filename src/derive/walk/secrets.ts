import { holders, reachable } from "../../shape/graph.js";
import { isRedacted } from "../../shape/normalize.js";
import type { Shape } from "../../shape/shape.js";

function hasOwnFunctions(shape: Shape): boolean {
  if (shape.kind === "data") return shape.variants.some(({ instances }) => instances);
  return shape.kind === "instance" || (shape.kind === "custom" && Object.keys(shape.instances).length > 0);
}

/** Whether a function of the user's is handed a redacted value, a part of one, or something that holds one. */
export function ownFunctionSeesSecret(shape: Shape): boolean {
  const all = reachable([shape]);
  const secrets = [...all].filter(isRedacted);
  return [...reachable(secrets), ...holders(all, secrets)].some(hasOwnFunctions);
}
