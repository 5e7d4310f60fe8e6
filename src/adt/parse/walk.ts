import { type Visitor, Walk } from "../../shape/walk.js";
import { isObject } from "../../value/kind.js";
import { type Failure, refuse, unreadable } from "./failure.js";

/** Parses a value. It gives the parsed value, a {@link Failure}, or `paused`. */
export type Parse = (walk: ParseWalk, value: unknown) => unknown;

/** How the values of one shape are parsed. */
export interface Plan extends Visitor<ParseWalk, unknown> {
  visit: Parse;
}

/** The result of an attempt that has begun and not ended. */
const pending: unique symbol = /* @__PURE__ */ Symbol();

/** The key of the attempts on the one primitive that is being parsed: it has no parts, so there is never a second. */
const primitive: unique symbol = /* @__PURE__ */ Symbol();

/** The parse of one value by one plan, kept for its result. */
interface Attempt {
  readonly plan: Plan;
  readonly depth: number;
  /** The attempt on the same value before this one. */
  readonly earlier: Attempt | undefined;
  result: unknown;
}

/** One parse. */
export class ParseWalk extends Walk<Plan, unknown> {
  /** The last attempt on each object. */
  private attempts: Map<unknown, Attempt | undefined> | undefined = undefined;

  /**
   * Parses `value` by `plan`, unless that has been done: so no union and no sharing has an object parsed twice as one
   * type. A type that holds itself with no part in between, as in `A = A | string`, gets `barren` the second time.
   */
  once(plan: Plan, value: unknown, barren: (value: unknown) => Failure): unknown {
    this.attempts ??= new Map();
    const { attempts } = this;
    const key = isObject(value) ? value : primitive;
    const depth = this.frame?.depth ?? 0;
    const earlier = attempts.get(key);
    for (let known = earlier; known; known = known.earlier) {
      if (known.result === pending && known.depth < depth) return this.cycle();
      if (known.plan === plan) return known.result === pending ? barren(value) : known.result;
    }
    const attempt: Attempt = { plan, depth, earlier, result: pending };
    attempts.set(key, attempt);
    return this.after(plan.visit(this, value), (result) => {
      // A primitive costs nothing to parse again.
      if (key === primitive) attempts.set(key, earlier);
      attempt.result = result;
      return result;
    });
  }

  protected cycle(): Failure {
    return refuse("is a cycle: the value holds itself");
  }

  protected override recover(error: unknown): Failure {
    return unreadable(error);
  }
}
