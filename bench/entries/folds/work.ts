import { Unfoldr } from "bifocal/fold";
import { times } from "../random.js";

/** How many numbers each pass reads. */
export const count = 10_000_000;

/** Scattered fractions, so that the maximum is not simply the last and the sum is not a small integer. */
const numberAt = (index: number): number => (Math.imul(index, 0x9e3779b1) >>> 12) / 8;

export function* generated(length: number): Generator<number> {
  for (let index = 0; index < length; index++) yield numberAt(index);
}

export const unfolded = (length: number): Unfoldr<number> => Unfoldr.range(0, length).map(numberAt);

export const stored = (length: number): number[] => times(length, numberAt);
