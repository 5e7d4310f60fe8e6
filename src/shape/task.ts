import { isObject } from "./objects.js";

/**
 * Work that is still to do, as against a result, which may be anything. Tasks make a stack of their own, so depth is
 * bound only by memory. Generators would read better, but take several times the memory for each level.
 */
export abstract class Task {
  #caller: Task | undefined;

  /** The first step. Gives the result, or a task whose result this one needs. */
  protected abstract start(): unknown;

  /** The next step, given the result of the task that the last step asked for. */
  protected abstract resume(result: unknown): unknown;

  /** Unlike `instanceof`, this runs none of a proxy's code. */
  static is(outcome: unknown): outcome is Task {
    return isObject(outcome) && #caller in outcome;
  }

  /** The result of `outcome`, which is a result or a task. `recover` gives the result of a task that throws. */
  static finish(outcome: unknown, recover?: (error: unknown) => unknown): unknown {
    let current: Task | undefined;
    for (;;) {
      const next = Task.is(outcome) ? outcome : undefined;
      if (next) next.#caller = current;
      current = next ?? current;
      if (!current) return outcome;
      try {
        outcome = next ? current.start() : current.resume(outcome);
      } catch (error) {
        if (!recover) throw error;
        outcome = recover(error);
      }
      if (Task.is(outcome)) continue;
      // A task may be kept for its result, and must not keep all its callers with it.
      const finished: Task = current;
      current = finished.#caller;
      finished.#caller = undefined;
    }
  }
}

class After extends Task {
  readonly #first: Task;
  #next: ((result: unknown) => unknown) | undefined;

  constructor(first: Task, next: (result: unknown) => unknown) {
    super();
    this.#first = first;
    this.#next = next;
  }

  protected start(): unknown {
    return this.#first;
  }

  protected resume(result: unknown): unknown {
    const next = this.#next;
    this.#next = undefined;
    return next ? next(result) : result;
  }
}

/** `next` of the result of `outcome`: at once if that is a result, and else as a task. */
export const after = (outcome: unknown, next: (result: unknown) => unknown): unknown =>
  Task.is(outcome) ? new After(outcome, next) : next(outcome);

/** A task that works on some parts in turn. */
export abstract class Loop extends Task {
  readonly #length: number;
  #index = 0;

  constructor(length: number) {
    super();
    this.#length = length;
  }

  /** The result for one part, or the task that gives it. */
  protected abstract visit(index: number): unknown;

  /** Takes the result for one part. */
  protected abstract take(index: number, result: unknown): void;

  /** The result for the whole. */
  protected abstract end(): unknown;

  protected start(): unknown {
    while (this.#index < this.#length) {
      const outcome = this.visit(this.#index);
      if (Task.is(outcome)) return outcome;
      this.take(this.#index++, outcome);
    }
    return this.end();
  }

  protected resume(result: unknown): unknown {
    this.take(this.#index++, result);
    return this.start();
  }
}
