/**
 * The stock left folds, and the ways to run several of them in one pass.
 *
 * @module
 */
export { struct, tuple } from "./combine.js";
export { groupBy } from "./group-by.js";
export { length, maximum, mean, minimum, product, sum } from "./statistics.js";
export { all, and, any, constant, elem, fromDigits, head, isEmpty, last, mconcat, notElem, or } from "./stock.js";
export { toArray } from "./stock.js";
