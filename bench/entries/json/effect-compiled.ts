import "effect/schema/SchemaJITCompiler/enable";

export { default } from "./effect.js";
