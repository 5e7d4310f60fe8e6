import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";

const refused: unique symbol = /* @__PURE__ */ Symbol("refused");

/** Why a leaf could not be encoded or decoded. The message holds none of the value, which may be a secret. */
export interface Refusal {
  readonly [refused]: true;
  readonly message: string;
}

/** A refusal with this message. */
export const refusal = (message: string): Refusal => ({ [refused]: true, message });

/** The refusal of JSON that is of the wrong type altogether. */
export const wrongType = (expected: string, json: unknown): Refusal =>
  refusal(`expected ${expected}, got ${sortOf(json)}`);

/** Whether a leaf's `encode` or `decode` refused. */
export const isRefusal = (result: unknown): result is Refusal => isObject(result) && refused in result;
