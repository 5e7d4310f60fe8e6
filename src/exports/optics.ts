export { iso } from "../lens/iso.js";
export { lens } from "../lens/lens.js";
export type { OpticKind } from "../optic/abilities.js";
export { optic } from "../optic/chain.js";
export { copy } from "../optic/copy.js";
export type * from "../optic/kinds.js";
export type { Optic } from "../optic/optic.js";
export { prism } from "../prism/prism.js";
