import type { NewtypeShape, Shape } from "../../shape/shape.js";

/** A newtype that has `convert` in place of `normalize` and `check`. The JSON codec decodes by parsing these. */
export interface Conversion extends NewtypeShape {
  /** The final value, or a `Failure`. `parsed` is what `inner` made of `input`. It may throw only if it is `raw`. */
  readonly convert: (parsed: never, input: unknown) => unknown;
  /** Whether `convert` gets the input itself. Then `inner` only tells a union what the input looks like. */
  readonly raw: boolean;
}

/** Whether `shape` is a {@link Conversion}. */
export const isConversion = (shape: Shape): shape is Conversion => "convert" in shape;

/** Whether parsing `shape` is just parsing its `inner`, but for what the issues may show. */
export function isTransparent(shape: Shape): shape is Shape & { readonly inner: Shape } {
  if (shape.kind === "newtype") return !shape.check && !shape.normalize && !isConversion(shape);
  // In the command, one around an instance stands for a description of the user's, which only the generated file sees.
  if (shape.kind === "custom") return !shape.schema && !shape.guard && shape.inner.kind !== "instance";
  return shape.kind === "ignore" || shape.kind === "redact";
}
