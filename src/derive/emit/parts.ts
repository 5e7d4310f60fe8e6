import { type Code, js, literal, property } from "../../compile/code.js";
import { bracketed } from "../../compile/layout.js";
import type { Place } from "../plan/places.js";
import { type Calls, childAt, type Plan, type ProductPlan } from "../plan/plan.js";

/** An expression. It is `loose` if TypeScript does not know it to have the type of its plan. */
export interface Operand {
  readonly code: Code;
  readonly loose?: boolean;
}

/** An operand whose type TypeScript knows. */
export const exact = (code: Code): Operand => ({ code });

/** An operand whose type TypeScript does not know. */
export const loose = (code: Code): Operand => ({ code, loose: true });

/** One part of a product. */
export interface Part {
  readonly place: Place;
  readonly plan: Plan;
}

/** The most parts that one function takes. With many more, `tsc` overflows its stack and V8 does not optimise. */
const maxParts = 48;

/** `parts` as one part, which gets a function of its own. */
export const runOf = (product: ProductPlan<unknown>, parts: readonly Part[]): Part => ({
  place: { at: "whole" },
  plan: { ...product, form: "run", places: parts.map(({ place }) => place), children: parts.map(({ plan }) => plan) },
});

/** The parts of `product`, one for each place. */
export const plainPartsOf = (product: ProductPlan<unknown>): Part[] =>
  product.places.map((place, index) => ({ place, plan: childAt(product, index) }));

/** `parts`, put into runs if they are too many for one function. */
export function fewEnough(product: ProductPlan<unknown>, parts: readonly Part[]): readonly Part[] {
  if (parts.length <= maxParts) return parts;
  const runs = Array.from({ length: Math.ceil(parts.length / maxParts) }, (_, index) =>
    runOf(product, parts.slice(index * maxParts, (index + 1) * maxParts)),
  );
  return fewEnough(product, runs);
}

/** What lies at `place` in the variable `whole`. */
export function read(calls: Calls, whole: Code, place: Place): Operand {
  switch (place.at) {
    case "field":
      if (place.inherited) return loose(js`${calls.runtime("readField")}(${whole}, ${literal(place.name)})`);
      return { code: property(whole, place.name) };
    case "others":
      return loose(js`${calls.runtime("otherFields")}(${whole}, ${bracketed("[]", place.declared.map(literal))})`);
    case "slot":
      return { code: js`${whole}[${place.index}]` };
    case "rest":
      return loose(
        place.trailing ? js`${whole}.slice(${place.start}, -${place.trailing})` : js`${whole}.slice(${place.start})`,
      );
    case "end":
      return loose(js`${whole}[${whole}.length - ${place.back}]`);
    case "whole":
      return { code: whole };
  }
}
