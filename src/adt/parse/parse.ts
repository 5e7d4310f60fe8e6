import type { Either } from "../../algebra/sums/either.js";
import { shapeOf } from "../describe/describe.js";
import type { Describable, Infer } from "../describe/description.js";
import { eitherOf } from "./failure.js";
import type { Issue } from "./issue.js";
import { attempt } from "./parser.js";

/**
 * Checks unknown data against a description, and gives a copy with only the declared fields, or every issue with its
 * path. It never throws on data, however deep.
 *
 * @example
 * ```ts
 * import { Left, parse, Right, t } from "bifocal";
 *
 * const Point = t.struct({ x: t.number, y: t.number });
 * parse(Point, { x: 1, y: 2 }); // => Right({ x: 1, y: 2 })
 * parse(Point, { x: 1 }); // => Left([{ path: ["y"], message: "is missing" }])
 * ```
 */
export function parse<D extends Describable>(description: D, input: unknown): Either<readonly Issue[], Infer<D>> {
  return eitherOf(attempt(shapeOf(description, "The first argument of parse"), input));
}
