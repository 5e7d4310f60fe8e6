import { isObject } from "./objects.js";

/** The work for one node. It yields what it needs done, and is resumed with the result. */
export type Work = Generator<unknown, unknown, unknown>;

/** Marks work that is still to do, as against a result, which may be anything. */
export class Later {
  readonly #work: Work;

  constructor(work: Work) {
    this.#work = work;
  }

  /**
   * Finishes `start`, a result or a `Later`, on a stack of its own, so that depth is bound only by memory. `recover`
   * gives the result of work that throws.
   */
  static finish(start: unknown, recover?: (error: unknown) => unknown): unknown {
    const stack: Work[] = [];
    let result = start;
    for (;;) {
      // Unlike `instanceof`, this runs none of a proxy's code.
      if (isObject(result) && #work in result) stack.push(result.#work);
      const top = stack.at(-1);
      if (!top) return result;
      try {
        const step = top.next(result);
        if (step.done) stack.pop();
        result = step.value;
      } catch (error) {
        if (!recover) throw error;
        stack.pop();
        result = recover(error);
      }
    }
  }
}
