import fc from "fast-check";
import { checkOptions, shapeOf } from "../adt/describe/describe.js";
import type { Describable, Infer } from "../adt/describe/description.js";
import type { Shape } from "../shape/shape.js";
import { expectation } from "../shape/wording.js";
import { Builder } from "./builder.js";

/** The settings of {@link arbitrary}. */
export interface ArbitraryOptions {
  /** How many levels deep a recursive type may nest. The default is 4. */
  readonly maxDepth?: number;
  /**
   * Your own values for some parts, as pairs of a description and an arbitrary. Each value is parsed by its description.
   * You need a pair for another library's schema, for a class with no `as`, and for a newtype with a strict check.
   */
  readonly overrides?: readonly (readonly [Describable, fc.Arbitrary<unknown>])[];
}

/** The shape that each arbitrary was made from, so that a law can keep its values' secrets. */
export const shapesOfArbitraries: WeakMap<object, Shape> = /* @__PURE__ */ new WeakMap();

/** How much deeper than `maxDepth` a type's smallest value may lie. */
const extraDepth = 32;

/**
 * A fast-check arbitrary that makes and shrinks values of the described type. Every newtype in a value passes its check.
 *
 * @example
 * ```ts
 * import { data, t } from "bifocal";
 * import { arbitrary } from "bifocal/laws";
 * import fc from "fast-check";
 *
 * const Expr = data("Expr", (self) => ({ Num: { value: t.number }, Neg: { value: self } }));
 * fc.assert(fc.property(arbitrary(Expr), (e) => Expr.parse(e).tag === "Right"));
 * ```
 */
export function arbitrary<D extends Describable>(
  description: D,
  options: ArbitraryOptions = {},
): fc.Arbitrary<Infer<D>> {
  const shape = shapeOf(description, "The first argument of arbitrary");
  checkOptions(options, { maxDepth: "number", overrides: "object" }, "The second argument of arbitrary");
  const { maxDepth = 4, overrides = [] } = options;
  if (!Number.isInteger(maxDepth) || maxDepth < 0) throw new RangeError(`maxDepth must be a count, not ${maxDepth}`);
  const builder = new Builder(
    new Map(overrides.map(([part, own]) => [shapeOf(part, "The first of an override"), own])),
  );
  for (let depth = maxDepth; depth <= maxDepth + extraDepth; depth++) {
    const values = builder.of(shape, depth);
    if (!values) continue;
    shapesOfArbitraries.set(values, shape);
    return values as fc.Arbitrary<Infer<D>>;
  }
  throw new TypeError(`arbitrary found no finite value of ${expectation(shape)}: it needs a case that does not recur`);
}
