export type { Description, Infer } from "../adt/description.js";
