import { type Either, Left, Right } from "../../algebra/sums/either.js";
import { describe, shapeOf } from "../describe/describe.js";
import type { Describable, Description, Infer } from "../describe/description.js";
import type { Issue } from "./issue.js";

/** From JavaScript, a description may be anything at all. */
const isOwn = (description: unknown): description is Description<unknown> =>
  (description as Partial<Description<unknown>> | undefined)?.["~shape"] !== undefined;

/**
 * Checks unknown data against a description. It gives `Right` of a copy that has only the declared fields, or `Left` of
 * every issue with its path. Bad data never makes it throw, however deep it is.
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
  // Where the description is a constant, the engine can follow its own `validate` all the way to the written parser.
  const { "~standard": standard } = isOwn(description)
    ? description
    : describe(shapeOf(description, "The first argument of parse"));
  const result = standard.validate(input);
  return result.issues ? Left(result.issues as readonly Issue[]) : Right(result.value as Infer<D>);
}
