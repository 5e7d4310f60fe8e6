import "../compile-off.js";

export { default } from "./bifocal.js";
