import { Bench } from "tinybench";
import type { Task } from "./task.js";

/** Times one task. */
export interface Timer {
  /** Runs it until the engine has optimised it, and finds how many calls make a batch. */
  warm(milliseconds: number): void;
  /** Mean nanoseconds a call, garbage collection included. */
  round(milliseconds: number): number;
}

type Loop = (inputs: readonly unknown[], passes: number) => void;

/** Long enough that reading the clock costs nothing beside it. */
const BATCH_MS = 0.5;

/** A loop of the row's own: a shared one would add an indirect call, which costs more than reading four fields. */
function ownLoop(row: string, run: Task<unknown>["run"]): Loop {
  const source = `${JSON.stringify(row)};
    const sink = [null];
    return (inputs, passes) => {
      for (let pass = 0; pass < passes; pass++) {
        for (let i = 0; i < inputs.length; i++) sink[0] = run(inputs[i]);
      }
    };`;
  return (new Function("run", source) as (work: typeof run) => Loop)(run);
}

/** Makes the timer of a task. */
export function timer(row: string, task: Task<unknown>): Timer {
  const loop = ownLoop(row, task.run);
  let inputs = task.inputs();
  let passes = 1;

  function round(milliseconds: number): number {
    // Tinybench counts only timed work, so without the deadline a fast row would spend seconds making fresh inputs.
    const deadline = new AbortController();
    const end = performance.now() + milliseconds * 4;
    const bench = new Bench({ time: milliseconds, iterations: 1, warmup: false, throws: true });
    const renew = {
      signal: deadline.signal,
      beforeEach: () => void (inputs = task.inputs()),
      afterEach: () => void (performance.now() > end && deadline.abort()),
    };
    bench.add(row, () => loop(inputs, passes), { async: false, ...(task.fresh ? renew : {}) });
    const result = bench.runSync()[0]?.result;
    if (!result || !("latency" in result)) throw new Error(`${row} gave no timing`);
    return (result.latency.mean * 1e6) / (passes * inputs.length);
  }

  function warm(milliseconds: number): void {
    for (const end = performance.now() + milliseconds; performance.now() < end;) {
      const nanoseconds = round(milliseconds / 8);
      if (!task.fresh) passes = Math.ceil((BATCH_MS * 1e6) / (nanoseconds * inputs.length));
    }
  }

  return { warm, round };
}
