// Which candidates are left after each answer to one question about a value.
import { kindOf } from "../../value/kind.js";
import type { Literal } from "../shape.js";
import type { Outline } from "./outline.js";

/** A place in a value, and what each candidate says lies there. */
export interface Spot {
  readonly path: readonly string[];
  readonly outlines: readonly Outline[];
}

/** The candidates, by position, that are left after each answer about what lies at `path`. */
export interface Split {
  readonly path: readonly string[];
  readonly literals: ReadonlyMap<Literal, readonly number[]>;
  readonly sorts: ReadonlyMap<string, readonly number[]>;
  /** Those that are left after any other answer. */
  readonly open: readonly number[];
  /** The most that any answer leaves. */
  readonly most: number;
  /** How many all the answers leave together. */
  readonly size: number;
}

const primitiveSorts = ["number", "string", "boolean", "bigint", "symbol", "function"];

/** Sorts the candidates by what can lie at `spot`. */
export function splitAt({ path, outlines }: Spot): Split {
  const literals = new Map<Literal, number[]>();
  const sorts = new Map<string, number[]>();
  const open: number[] = [];
  for (const outline of outlines) {
    for (const value of outline.literals) literals.set(value, []);
    for (const sort of outline.sorts.keys()) if (sort !== "any") sorts.set(sort === "instance" ? "object" : sort, []);
  }
  // Those that can be anything are left after every answer, even where there is none to list.
  let most = outlines.filter((outline) => outline.sorts.has("any")).length;
  let size = 0;
  outlines.forEach((outline, candidate) => {
    const keep = (left: number[] | undefined): void => {
      most = Math.max(most, left?.push(candidate) ?? 0);
      size++;
    };
    const isAny = outline.sorts.has("any");
    const isInstance = outline.sorts.has("instance");
    if (isAny || isInstance || outline.presumed) open.push(candidate);
    for (const [sort, left] of sorts) {
      if (isAny || outline.sorts.has(sort) || (isInstance && !primitiveSorts.includes(sort))) keep(left);
    }
    for (const value of outline.literals) keep(literals.get(value));
    if (!isAny && !primitiveSorts.some((sort) => outline.sorts.has(sort))) return;
    for (const [value, left] of literals) {
      const least = outline.sorts.get(kindOf(value));
      const fits = isAny || (least !== undefined && !(Number(value) < least));
      if (fits && !outline.literals.has(value)) keep(left);
    }
  });
  return { path, literals, sorts, open, most, size };
}

/** The spot under `key`. */
export const spotUnder = ({ path, outlines }: Spot, key: string): Spot => ({
  path: [...path, key],
  outlines: outlines.map((outline) => outline.under(key)),
});
