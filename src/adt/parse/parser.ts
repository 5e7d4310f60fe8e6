import { type Either, Left, Right } from "../../algebra/sums/either.js";
import type { Shape } from "../../shape/shape.js";
import { Attempts } from "./attempts.js";
import { Failure, issuesOf } from "./failure.js";
import type { Issue } from "./issue.js";
import { planOf } from "./plan.js";
import { ParseWalk } from "./walk.js";

/** What `input` is as `shape`: the parsed value, or a {@link Failure}. */
export function tryParse(shape: Shape, input: unknown): unknown {
  const walk = new ParseWalk(new Attempts(), 0);
  return walk.finish(planOf(shape).visit(walk, input));
}

/** The parser of `shape`, which the caller says is that of `A`. */
export const parserOf =
  <A>(shape: Shape) =>
  (input: unknown): Either<readonly Issue[], A> => {
    const result = tryParse(shape, input);
    return Failure.is(result) ? Left(issuesOf(result)) : Right(result as A);
  };

/** The earlier spelling of {@link tryParse}. */
export const Parser = { run: tryParse };
