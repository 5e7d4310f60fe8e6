/**
 * JSON encoding, decoding, JSON Schema and JSON Patch, derived from a description.
 *
 * @module bifocal/json
 */
export { type Codec, codec } from "./json/codec.js";
export type { Json } from "./json/json.js";
export type { JsonSchema } from "./json/schema.js";
export type { CodecProps, JsonSchemaOptions } from "./json/standard.js";
