import { type Outcome, paused, ShapeWalk } from "../../shape/walk.js";
import type { Container, Entering, Plan } from "../plan/plan.js";
import { checkArray, checkCollection, checkObject } from "./checks.js";
import { cycleError } from "./explain.js";
import type { Questions } from "./questions.js";

/** Throws unless `value` is the sort of thing that `plan` enters. A variant is known by its tag to be one. */
function check(plan: Container<unknown>, value: unknown): void {
  const form = plan.kind === "product" ? plan.form : plan.kind;
  if (form === "struct" || form === "record") checkObject(value);
  else if (form === "array" || form === "tuple") checkArray(value);
  else if (form === "set" || form === "map") checkCollection(value);
}

/** A walk that follows a plan, with the loops that operations are made of. */
export abstract class PlanWalk<R> extends ShapeWalk<Plan<R>, R> implements Entering<R> {
  /** The answer for any plan. */
  abstract answer(plan: Plan<R>, x: unknown, y?: unknown): Outcome<R>;

  /** The answer for a value that has been entered. */
  abstract parts(plan: Container<R>, x: unknown, y: unknown): Outcome<R>;

  /** The answer for the outermost plan. */
  run(plan: Plan<R>, x: unknown, y?: unknown): R {
    return this.finish(this.answer(plan, x, y));
  }

  protected cycle(): never {
    throw cycleError();
  }

  /** Enters a value. A walk over one value gives it as both `x` and `y`. */
  protected open(plan: Container<R>, x: unknown, y: unknown): Outcome<R> {
    check(plan, x);
    if (x !== y) check(plan, y);
    return this.enter(plan, x, y);
  }

  /** The first of `count` answers that is not `same`, or else `last`. */
  protected firstUnlike(
    same: R,
    count: number,
    answerAt: (index: number) => Outcome<R>,
    last: R,
    from = 0,
  ): Outcome<R> {
    for (let index = from; index < count; index++) {
      const outcome = answerAt(index);
      if (outcome === paused) {
        const next = index + 1;
        // The last answer is then the whole answer, so a long list keeps nothing to come back to.
        if (next === count && last === same) return paused;
        return this.resume((result) =>
          result === same ? this.firstUnlike(same, count, answerAt, last, next) : result,
        );
      }
      if (outcome !== same) return outcome;
    }
    return last;
  }

  /** What `end` makes of all `count` answers. */
  protected gather(
    count: number,
    answerAt: (index: number) => Outcome<R>,
    end: (results: R[]) => R,
    results: R[] = new Array<R>(count),
    from = 0,
  ): Outcome<R> {
    for (let index = from; index < count; index++) {
      const outcome = answerAt(index);
      if (outcome === paused) {
        return this.resume((result) => {
          results[index] = result;
          return this.gather(count, answerAt, end, results, index + 1);
        });
      }
      results[index] = outcome;
    }
    return end(results);
  }

  /** What `end` makes of the result of `questions`. */
  protected ask<A, T>(
    questions: Questions<A, R, T>,
    answer: (x: A, y: A) => Outcome<R>,
    end: (result: T) => Outcome<R>,
    sent?: R,
  ): Outcome<R> {
    let step = questions.next(sent as R);
    while (!step.done) {
      const outcome = answer(step.value[0], step.value[1]);
      if (outcome === paused) return this.resume((result) => this.ask(questions, answer, end, result));
      step = questions.next(outcome);
    }
    return end(step.value);
  }
}
