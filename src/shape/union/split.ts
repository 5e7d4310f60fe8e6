// Finding the question about a value that best narrows down what it can be.
import { kindOf } from "../../value/kind.js";
import type { Literal } from "../shape.js";
import type { Outline } from "./outline.js";

/** A place in a value, and what each candidate says lies there. */
export interface Place {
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
}

/** How much more searching one union may take. Members that are not told apart by then count as looking alike. */
export interface Budget {
  steps: number;
}

const primitiveSorts = ["number", "string", "boolean", "bigint", "symbol", "function"];

/** Sorts the candidates by what can lie at `place`. */
export function splitAt({ path, outlines }: Place, budget: Budget): Split {
  const literals = new Map<Literal, number[]>();
  const sorts = new Map<string, number[]>();
  const open: number[] = [];
  for (const outline of outlines) {
    for (const value of outline.literals) literals.set(value, []);
    for (const sort of outline.sorts.keys()) if (sort !== "any") sorts.set(sort === "instance" ? "object" : sort, []);
  }
  let most = 0;
  outlines.forEach((outline, candidate) => {
    const keep = (left: number[] | undefined): void => {
      most = Math.max(most, left?.push(candidate) ?? 0);
      budget.steps--;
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
  return { path, literals, sorts, open, most };
}

/** The place under `key`. */
export const placeUnder = ({ path, outlines }: Place, key: string): Place => ({
  path: [...path, key],
  outlines: outlines.map((outline) => outline.under(key)),
});

/** Where all candidates have one type, nothing there or further in can tell them apart. */
const isShared = ({ outlines }: Place): boolean => outlines.every((outline) => outline === outlines[0]);

type Probe = readonly [outer: Place, key: string];

/** The best split at one depth. What all candidates declare comes before what some are only presumed to lack. */
function bestAmong(probes: readonly Probe[], budget: Budget): Split | undefined {
  const telling = ([outer, key]: Probe): Split | undefined => {
    if (budget.steps < 0) return undefined;
    const place = placeUnder(outer, key);
    budget.steps -= place.outlines.length;
    const split = isShared(place) ? undefined : splitAt(place, budget);
    return split && split.most < place.outlines.length ? split : undefined;
  };
  const presuming: Probe[] = [];
  let best: Split | undefined;
  for (const probe of probes) {
    if (probe[0].outlines.some((outline) => outline.under(probe[1]).presumed)) {
      presuming.push(probe);
      continue;
    }
    const split = telling(probe);
    if (split && split.most < (best?.most ?? Infinity)) best = split;
    if (best?.most === 1) break;
  }
  for (let index = 0; !best && index < presuming.length; index++) best = telling(presuming[index] as Probe);
  return best;
}

/** How deep, and at how many places below the first level, a difference is looked for. Recursive types have no end. */
const maxDepth = 8;
const maxPlaces = 2000;

/** The shallowest question that rules out some candidate, whatever its answer. */
export function bestSplit(outlines: readonly Outline[], budget: Budget): Split | undefined {
  const seen = new Set<string>();
  const isNew = (place: Place): boolean => {
    const ids = place.outlines.map(({ id }) => id).join();
    budget.steps -= outlines.length;
    return !seen.has(ids) && !!seen.add(ids);
  };
  let places: Place[] = [{ path: [], outlines }];
  let allowed = Infinity;
  for (let depth = 0; depth < maxDepth && places.length > 0; depth++) {
    const probes: Probe[] = [];
    for (const place of places) {
      if (probes.length >= allowed) break;
      for (const key of new Set(place.outlines.flatMap((outline) => outline.keys()))) probes.push([place, key]);
    }
    const best = bestAmong(probes, budget);
    if (best) return best;
    allowed = depth === 0 ? maxPlaces : allowed - probes.length;
    places = [];
    for (const [outer, key] of probes) {
      if (budget.steps < 0 || allowed <= 0) return undefined;
      const place = placeUnder(outer, key);
      if (!isShared(place) && isNew(place)) places.push(place);
    }
  }
  return undefined;
}
