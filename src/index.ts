export * from "./exports/algebra.js";
export * from "./exports/data.js";
export * from "./exports/instances.js";
export * from "./exports/optics.js";
export { configure, type Settings } from "./compile/configure.js";
