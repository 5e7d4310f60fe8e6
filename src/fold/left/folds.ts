/**
 * The stock left folds, and the ways to run several of them in one pass.
 *
 * @module
 */
export { struct, tuple } from "./combine.js";
export { groupBy } from "./group-by.js";
export { all, and, any, constant, elem, fromDigits, head, isEmpty, last, length } from "./stock.js";
export { maximum, mconcat, mean, minimum, notElem, or, product, sum, toArray } from "./stock.js";
