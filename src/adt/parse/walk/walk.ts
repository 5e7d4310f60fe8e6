import type { Shape } from "../../../shape/shape.js";
import { type Visitor, ShapeWalk } from "../../../shape/walk.js";
import { type Attempts, cyclic, pending } from "./attempts.js";
import { conceal, type Failure, Secrecy, unreadable } from "../failure.js";

/** Parses a value. It gives the parsed value, a {@link Failure}, or `paused`. */
export type Parse = (walk: ParseWalk, value: unknown) => unknown;

/** How the values of one shape are parsed. */
export interface ParsePlan extends Visitor<ParseWalk, unknown> {
  visit: Parse;
}

/** Gives the plan for a part of a shape. */
export type ParsePlanner = (part: Shape) => ParsePlan;

const blank = {};

/** Whether something has added a key to `Object.prototype`, which a plain read would take for a field. */
export function isPolluted(): boolean {
  for (const _ in blank) return true;
  return false;
}

/** One parse, or the part of one that written code has handed over. */
export class ParseWalk extends ShapeWalk<ParsePlan, unknown> {
  readonly attempts: Attempts;
  readonly isPolluted: boolean = isPolluted();
  /** How many objects it has parsed. */
  entered = 0;
  private readonly outerDepth: number;

  constructor(attempts: Attempts, outerDepth: number) {
    super();
    this.attempts = attempts;
    this.outerDepth = outerDepth;
  }

  /** How many objects lie around the value in hand. */
  get depth(): number {
    return this.outerDepth + (this.frame?.depth ?? 0);
  }

  /** The result of `plan` for `value`, however deep that is. */
  run(plan: ParsePlan, value: unknown): unknown {
    return this.finish(plan.visit(this, value));
  }

  /** Parses `value` as `shape` by `plan`, unless that has been done. A `lazy` gives its `depth`, to find cycles by. */
  once(shape: Shape, plan: ParsePlan, value: unknown, depth?: number): unknown {
    const { attempts } = this;
    const attempt = attempts.begin(shape, value, depth);
    if (attempt.result !== pending) return attempt.result;
    return this.after(plan.visit(this, value), (result) => attempts.end(attempt, result));
  }

  protected cycle(): Failure {
    return cyclic();
  }

  /** The shape of what threw is not known here, so neither is whether the error quotes a secret. */
  protected override recover(error: unknown): Failure {
    return conceal(unreadable(error), Secrecy.redacted);
  }
}
