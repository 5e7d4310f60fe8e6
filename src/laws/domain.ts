import fc from "fast-check";
import { describe, isSchema, shapeOf } from "../adt/describe/describe.js";
import type { Description } from "../adt/describe/description.js";
import { unknown } from "../adt/describe/t.js";
import { derive } from "../derive/derive.js";
import { holdsRedacted } from "../shape/graph.js";
import { readField } from "../value/fields.js";
import { sortOf } from "../value/wording.js";
import { arbitrary, shapesOfArbitraries } from "./arbitrary.js";

/** Values to try, and how to compare and print them. */
export interface Domain<A> {
  /** Makes the values. */
  readonly arbitrary: fc.Arbitrary<A>;
  /** Whether two values count as the same. The default compares their structure. */
  readonly equals?: (x: A, y: A) => boolean;
  /** Prints a value in a counter-example. */
  readonly show?: (x: A) => string;
}

/** The values that a law is tried on. A description also supplies its derived `equals` and `show`. */
export type Values<A> = Description<A> | fc.Arbitrary<A> | Domain<A>;

/** A {@link Domain} with nothing left out. */
export interface FullDomain<A> extends Required<Domain<A>> {
  /** Whether the values have redacted parts, which an error that is thrown about them might quote. */
  readonly secret: boolean;
}

const isArbitrary = (value: unknown): value is fc.Arbitrary<unknown> =>
  typeof readField(value, "generate") === "function";

/** `values` with the defaults filled in. `place` names them in an error. */
export function domainOf<A>(values: Values<A>, place: string): FullDomain<A> {
  if (isSchema(values)) {
    const description = values as Description<A>;
    const { equals, show } = derive(description);
    return { arbitrary: arbitrary(description), equals, show, secret: holdsRedacted(shapeOf(description, place)) };
  }
  const domain = (isArbitrary(values) ? { arbitrary: values } : values) as Domain<A>;
  if (!isArbitrary(readField(domain, "arbitrary"))) {
    throw new TypeError(`${place} must be a description, an arbitrary or { arbitrary }, not ${sortOf(values)}`);
  }
  const shape = shapesOfArbitraries.get(domain.arbitrary);
  const secret = !!shape && holdsRedacted(shape);
  return {
    arbitrary: domain.arbitrary,
    equals: domain.equals ?? derive(unknown).equals,
    show: domain.show ?? (secret ? derive(describe<A>(shape)).show : fc.stringify),
    secret,
  };
}
