// What the parsers in generated files import. `bifocal/runtime` publishes all of it, so each name stays.
import type { Either } from "../../../algebra/sums/either.js";
import type { Shape } from "../../../shape/shape.js";
import { eitherOf } from "../failure.js";
import type { Issue } from "../issue.js";
import { isPolluted } from "../walk/walk.js";
import { Fallback, type Written } from "./fallback.js";

export { failed, type Fallback } from "./fallback.js";

/** What a generated parser gives: the value, or every issue. */
export type Parsed<A> = Either<readonly Issue[], A>;

/** Parses `input` as `shape`, which the caller says is that of `A`. Without a `written` parser it takes the walk. */
export function parseWith<A>(shape: Shape, input: unknown, written?: Written): Parsed<A> {
  const fallback = new Fallback();
  const outcome = written && !isPolluted() ? written(input, fallback, 0) : fallback.walk(shape, input, 0);
  return eitherOf(fallback.resultOf(outcome));
}
