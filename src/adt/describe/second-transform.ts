import { cached } from "../../shape/cached.js";
import { isEndless, reachable } from "../../shape/graph.js";
import { normalOf } from "../../shape/normalize.js";
import type { NewtypeShape } from "../../shape/shape.js";
import { parserOf } from "../parse/parser.js";
import { isUnchanged } from "../parse/unchanged.js";

/** An endless type cannot be searched, so it is taken to hold another library's schema. */
const holdsForeign = /* @__PURE__ */ cached(
  (shape: NewtypeShape): boolean =>
    isEndless(shape) || [...reachable([shape])].some((part) => normalOf(part).kind === "foreign"),
);

/**
 * Refuses a write to a newtype if its base would change any of `values`, which it has already accepted. Another
 * library's schema cannot be asked to check without transforming, so the write would apply its transform twice.
 */
export function refuseSecondTransform(shape: NewtypeShape, operation: string, ...values: readonly unknown[]): void {
  if (!holdsForeign(shape)) return;
  for (const value of values) {
    const again = parserOf(shape)(value);
    if (again.tag === "Left" || isUnchanged(value, again.value)) continue;
    throw new TypeError(
      `${shape.name}.${operation} cannot write, as a schema in the base of ${shape.name} would transform the value a ` +
        "second time. Transform before the newtype, and give it a base that only checks",
    );
  }
}
