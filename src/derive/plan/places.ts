import { member } from "../../compile/quote.js";
import type { NormalFields, NormalTuple } from "../../shape/normal.js";
import type { Shape } from "../../shape/shape.js";
import { readField } from "../../value/fields.js";
import type { Properties } from "../../value/kind.js";

/**
 * Where one part of a struct, variant or tuple lies. What an index signature covers is one record, and what a rest slot
 * covers is one array. The `whole` is the value itself, for a run of its parts.
 */
export type Place =
  | { readonly at: "field"; readonly name: string; readonly inherited: boolean }
  | { readonly at: "others"; readonly declared: readonly string[] }
  | { readonly at: "slot"; readonly index: number }
  | { readonly at: "rest"; readonly start: number; readonly trailing: number }
  | { readonly at: "end"; readonly back: number }
  | { readonly at: "whole" };

/** A place, and the shape of what lies there. */
export type Placed = readonly [place: Place, shape: Shape];

/** The parts of a struct or variant. */
export function placesOfFields({ fields, rest, key }: Omit<NormalFields, "names">): Placed[] {
  const placed = fields.map(({ name, inherited, shape }): Placed => [{ at: "field", name, inherited }, shape]);
  if (!rest) return placed;
  const others: Place = { at: "others", declared: fields.map(({ name }) => name) };
  return [...placed, [others, { kind: "record", element: rest, ...(key && { key }) }]];
}

/** The parts of a tuple. */
export function placesOfTuple({ slots, rest, trailing }: NormalTuple): Placed[] {
  const middle: Place = { at: "rest", start: slots.length, trailing: trailing.length };
  return [
    ...slots.map((shape, index): Placed => [{ at: "slot", index }, shape]),
    ...(rest ? [[middle, { kind: "array", element: rest }] as const] : []),
    ...trailing.map((shape, index): Placed => [{ at: "end", back: trailing.length - index }, shape]),
  ];
}

/** The own entries of `object` that are not among its `declared` fields. */
export function otherFields(object: object, declared: readonly string[]): unknown {
  const names = new Set(declared);
  return Object.fromEntries(Object.entries(object).filter(([key]) => !names.has(key)));
}

/** What lies at `place` in `whole`, which is an object or an array, as the place needs. */
export function readPlace(whole: unknown, place: Place): unknown {
  const items = whole as readonly unknown[];
  switch (place.at) {
    case "field":
      return place.inherited ? readField(whole, place.name) : (whole as Properties)[place.name];
    case "others":
      return otherFields(whole as Properties, place.declared);
    case "slot":
      return items[place.index];
    case "rest":
      return items.slice(place.start, place.trailing ? -place.trailing : undefined);
    case "end":
      return items[items.length - place.back];
    case "whole":
      return whole;
  }
}

/** How a path reads as it enters `place`. */
export function stepInto(place: Place): string {
  if (place.at === "field") return member(place.name);
  return place.at === "slot" ? `[${place.index}]` : place.at === "end" ? `.at(-${place.back})` : "";
}
