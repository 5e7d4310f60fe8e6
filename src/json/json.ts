import type { Literal } from "../shape/shape.js";
import type { Position } from "./position.js";

/** What `JSON.parse` gives, and `JSON.stringify` writes without loss. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The encoding of a literal. It is `undefined` for a field that is left out. */
export function encodeLiteral(value: Literal, position: Position): Literal {
  if (value === undefined) return position === "field" ? undefined : null;
  // `-0` passes for the literal 0.
  if (value === 0) return 0;
  return typeof value === "bigint" ? String(value) : value;
}

/** Whether a literal has an encoding. NaN and the infinities have none. */
export const isEncodable = (value: Literal): boolean => typeof value !== "number" || Number.isFinite(value);
