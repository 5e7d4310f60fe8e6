import { isOptional } from "./fits.js";
import type { Shape, TupleShape } from "./shape.js";

/** The least and the greatest length of a tuple. */
export function lengthsOf({ slots, rest, trailing = [] }: TupleShape): readonly [least: number, most: number] {
  let required = slots.length;
  while (trailing.length === 0 && required > 0 && isOptional(slots[required - 1] as Shape)) required--;
  return [required + trailing.length, rest ? Infinity : slots.length + trailing.length];
}

/** The shape at `index` in a tuple of a fitting `length`. */
export function slotOf({ slots, rest, trailing = [] }: TupleShape, index: number, length: number): Shape {
  return (slots[index] ?? trailing[index - length + trailing.length] ?? rest) as Shape;
}
