/**
 * Random values of any description, and checks that your own optics and instances keep their laws. Needs fast-check.
 *
 * @module bifocal/laws
 */
export { arbitrary, type ArbitraryOptions } from "./laws/arbitrary.js";
export type { Domain, Values } from "./laws/domain.js";
export { checkEq, checkHash, checkMonoid, checkOrd, checkSemigroup } from "./laws/instances.js";
export { LawError, type RunOptions } from "./laws/law.js";
export { checkIso, checkLens, checkOptional, checkPrism, checkTraversal, type OpticDomains } from "./laws/optics.js";
