import { mayCompile } from "./evaluate.js";

/** Counts the use that something gets, to say when code of its own is worth the cost of generating it. */
export class Heat {
  #missing: number;

  constructor(threshold: number) {
    this.#missing = threshold;
  }

  /** Adds `amount` of use, and says whether the threshold is reached. */
  add(amount = 1): boolean {
    this.#missing -= amount;
    return this.#missing <= 0;
  }
}

/** A function of one or two arguments, with its types erased. */
export type Run = (first: unknown, second?: unknown) => unknown;

/**
 * Replaces its own `run` once that is hot. V8 takes a property that is written only once for a constant, and inlines it
 * through a closure that many share; a variable that is reassigned stays an indirect call.
 */
class Tiers {
  readonly #heat: Heat;
  readonly #definition: Run;
  readonly #compile: () => Run | undefined;

  constructor(calls: number, definition: Run, compile: () => Run | undefined) {
    this.#heat = new Heat(calls);
    this.#definition = definition;
    this.#compile = compile;
  }

  run(first: unknown, second?: unknown): unknown {
    const definition = this.#definition;
    if (this.#heat.add()) this.run = (mayCompile() && this.#compile()) || definition;
    return definition(first, second);
  }
}

/** `definition` for so many calls, and from then on what `compile` gives, if code may be generated and it gives any. */
export function tiered(calls: number, definition: Run, compile: () => Run | undefined): Run {
  const tiers = new Tiers(calls, definition, compile);
  return (first, second) => tiers.run(first, second);
}
