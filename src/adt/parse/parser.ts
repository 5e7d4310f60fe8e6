import { type Either, Left, Right } from "../../algebra/sums/either.js";
import { cached } from "../../shape/cached.js";
import type { Shape } from "../../shape/shape.js";
import { Attempts } from "./attempts.js";
import { Failure, issuesOf } from "./failure.js";
import type { Issue } from "./issue.js";
import { planOf } from "./plan.js";
import { ParseWalk, type Plan } from "./walk.js";

export function runPlan(plan: Plan, input: unknown): unknown {
  const walk = new ParseWalk(new Attempts(), 0);
  return walk.finish(plan.visit(walk, input));
}

/** What `input` is as `shape`: the parsed value, or a {@link Failure}. */
export const tryParse = (shape: Shape, input: unknown): unknown => runPlan(planOf(shape), input);

export const attempterOf: (shape: Shape) => (input: unknown) => unknown = /* @__PURE__ */ cached(
  (shape) => (input: unknown) => tryParse(shape, input),
);

/** The parser of `shape`, which the caller says is that of `A`. */
export function parserOf<A>(shape: Shape): (input: unknown) => Either<readonly Issue[], A> {
  const attempt = attempterOf(shape);
  return (input) => {
    const result = attempt(input);
    return Failure.is(result) ? Left(issuesOf(result)) : Right(result as A);
  };
}
