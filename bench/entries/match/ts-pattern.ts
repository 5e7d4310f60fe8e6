import { match } from "ts-pattern";
import { matchEntry, type Shape } from "./work.js";

// It has no prebuilt form. Matching on the tag alone would be quicker, but would not narrow the value.
const perimeter = (value: Shape): number =>
  match(value)
    .with({ tag: "Square" }, (shape) => 4 * shape.side)
    .with({ tag: "Rect" }, (shape) => 2 * (shape.width + shape.height))
    .with({ tag: "Triangle" }, (shape) => shape.a + shape.b + shape.c)
    .with({ tag: "Line" }, (shape) => shape.length)
    .with({ tag: "Point" }, () => 0)
    .exhaustive();

export default matchEntry({
  other: (a, b, x) => (other) =>
    match(other)
      .with({ tag: a }, (value) => value[x])
      .with({ tag: b }, (value) => -value[x])
      .exhaustive(),
  match: perimeter,
  matchInline: perimeter,
});
