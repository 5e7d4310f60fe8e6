export { partsOf } from "../lens/parts-of.js";
