import type { Shape } from "../../../shape/shape.js";
import { expectation } from "../../../shape/wording.js";
import { isObject } from "../../../value/kind.js";
import { type Failure, sortFailure, refuse } from "../failure.js";

/** The result of an attempt that has begun and not ended. */
export const pending: unique symbol = /* @__PURE__ */ Symbol();

/** The parse of one value as one shape, kept for its result. */
export interface Attempt {
  readonly shape: Shape;
  /** How many objects the value lies in, for an attempt through a `lazy`. Only those can meet a cycle. */
  readonly depth: number | undefined;
  /** The attempt on the same value before this one. */
  readonly earlier: Attempt | undefined;
  result: unknown;
}

/** The failure of a value that holds itself. */
export const cyclic = (): Failure => refuse("is a cycle: the value holds itself");

/** What the `last` attempt on `value`, and those before it, say of a new one: its result, or {@link pending}. */
function recall(last: Attempt | undefined, shape: Shape, value: unknown, depth: number | undefined): unknown {
  for (let known = last; known; known = known.earlier) {
    if (known.result !== pending) {
      if (known.shape === shape) return known.result;
    } else if (depth !== undefined && known.depth !== undefined) {
      if (known.depth < depth) return cyclic();
      // A type that holds itself with no part in between, as in `A = A | string`, gains no values by that.
      if (known.shape === shape) return sortFailure(() => expectation(shape), value);
    }
  }
  return pending;
}

/**
 * What one parse has tried under each `lazy`, and under each union that backtracks. No object is parsed twice as one of
 * those, which keeps the time linear however unions are nested and values are shared.
 */
export class Attempts {
  private onObjects: Map<object, Attempt> | undefined = undefined;
  /** A primitive has no parts, so there is only ever one that is being parsed. */
  private onPrimitive: Attempt | undefined = undefined;

  /** An attempt whose result is known; or one that is {@link pending}, which the caller must `end`. */
  begin(shape: Shape, value: unknown, depth: number | undefined): Attempt {
    const earlier = isObject(value) ? this.onObjects?.get(value) : this.onPrimitive;
    const attempt: Attempt = { shape, depth, earlier, result: recall(earlier, shape, value, depth) };
    if (attempt.result !== pending) return attempt;
    if (isObject(value)) (this.onObjects ??= new Map()).set(value, attempt);
    else this.onPrimitive = attempt;
    return attempt;
  }

  /** Records the `result` of an attempt, and gives it. */
  end(attempt: Attempt, result: unknown): unknown {
    if (!attempt.earlier) this.onPrimitive = undefined;
    attempt.result = result;
    return result;
  }
}
