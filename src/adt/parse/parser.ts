import type { Either } from "../../algebra/sums/either.js";
import { mayCompile } from "../../compile/evaluate.js";
import { Heat } from "../../compile/heat.js";
import { cached } from "../../shape/cached.js";
import type { Shape } from "../../shape/shape.js";
import { eitherOf } from "./failure.js";
import type { Issue } from "./issue.js";
import { Attempts } from "./walk/attempts.js";
import { planOf } from "./walk/plan.js";
import { ParseWalk, type ParsePlan } from "./walk/walk.js";
import { type Attempter, compileParser } from "./written/compile.js";

/** What `plan` makes of `input`: the parsed value, or a `Failure`. */
export function runPlan(plan: ParsePlan, input: unknown): unknown {
  return new ParseWalk(new Attempts(), 0).run(plan, input);
}

/** What `input` is as `shape`: the parsed value, or a `Failure`. It always takes the walk. */
export const tryParse = (shape: Shape, input: unknown): unknown => runPlan(planOf(shape), input);

/** The work, in calls and objects parsed, after which a type is worth the cost of generating its parser. */
export const hotWork = 2000;

/** Replaces its own `attempt` once that is hot, which V8 can inline as it cannot a variable that is reassigned. */
class Tiers {
  private readonly heat = new Heat(hotWork);
  private readonly shape: Shape;

  constructor(shape: Shape) {
    this.shape = shape;
  }

  attempt(input: unknown): unknown {
    const plan = planOf(this.shape);
    const walk = new ParseWalk(new Attempts(), 0);
    const result = walk.run(plan, input);
    if (this.heat.add(1 + walk.entered)) {
      const definition: Attempter = (value) => runPlan(plan, value);
      this.attempt = (mayCompile() && compileParser(this.shape, definition)) || definition;
    }
    return result;
  }
}

const tiersOf = /* @__PURE__ */ cached((shape: Shape) => new Tiers(shape));

/** As {@link tryParse}, but by code of its own once `shape` is hot. */
export function attempterOf(shape: Shape): Attempter {
  const tiers = tiersOf(shape);
  return (input) => tiers.attempt(input);
}

/** The parser of `shape`, which the caller says is that of `A`. */
export function parserOf<A>(shape: Shape): (input: unknown) => Either<readonly Issue[], A> {
  const tiers = tiersOf(shape);
  return (input) => eitherOf(tiers.attempt(input));
}
