import { edgesOf, holders } from "../../shape/graph.js";
import type { Shape } from "../../shape/shape.js";
import type { Model } from "../read/model.js";

const isSecret = (shape: Shape): boolean => shape.kind === "redact" || (shape.kind === "newtype" && shape.redact);

/** The shapes that hold something redacted, even inside a class that is not derived from its fields. */
export function secretHolders(model: Model, shapes: Iterable<Shape>): ReadonlySet<Shape> {
  const all = new Set(shapes);
  const classes = new Map<Shape, readonly Shape[]>();
  for (const shape of all) {
    const { contents = [] } = model.facts(shape);
    if (contents.length > 0) classes.set(shape, contents);
    for (const inside of [...contents, ...edgesOf(shape).map((edge) => edge.shape)]) all.add(inside);
  }
  // Each round goes up through one more level of classes.
  let found = new Set<Shape>();
  let added = [...all].filter(isSecret);
  while (added.length > 0) {
    const known = holders(all, [...found, ...added]);
    added = [...classes].flatMap(([shape, contents]) =>
      !known.has(shape) && contents.some((each) => known.has(each)) ? shape : [],
    );
    found = known;
  }
  return found;
}
