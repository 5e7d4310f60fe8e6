import Ajv2020 from "ajv/dist/2020.js";
import { formatIssue } from "bifocal";

/** `json` after a trip through real text. */
export const reread = (json) => JSON.parse(JSON.stringify(json));

/** Strict, but for the rules that only warn of a schema that is valid and unusual. */
export const ajvOptions = { strict: true, strictTuples: false, strictRequired: false, ownProperties: true };

const ajv = new Ajv2020(ajvOptions);

/** Ajv's test of a schema. */
export const validator = (schema) => ajv.compile(schema);

/** The value in a Right. */
export function right(result) {
  if (result.tag === "Left") throw new Error(result.value.map(formatIssue).join("\n"));
  return result.value;
}

/** The issues in a Left, as text. */
export function issues(result) {
  if (result.tag === "Right") throw new Error("There is no issue");
  return result.value.map(formatIssue);
}

/** Uses a codec until it is hot. */
export function heat(codec, value) {
  for (let call = 0; call < 1100; call++) codec.decode(codec.encode(value));
  return codec;
}
