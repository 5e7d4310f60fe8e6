import { Session } from "node:inspector";

/** How many calls of the library's own functions `work` makes, as V8 counts them. Unlike time, it never varies. */
export function stepsOf(work: () => unknown): number {
  const session = new Session();
  session.connect();
  let steps = 0;
  try {
    // In the same thread, the inspector answers before `post` returns.
    session.post("Profiler.enable");
    session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: false });
    work();
    session.post("Profiler.takePreciseCoverage", (error, coverage) => {
      if (error) throw error;
      const own = coverage.result.filter(({ url }) => url.includes("/src/") && !url.includes("/node_modules/"));
      for (const { ranges } of own.flatMap(({ functions }) => functions)) steps += ranges[0].count;
    });
    session.post("Profiler.stopPreciseCoverage");
  } finally {
    session.disconnect();
  }
  if (steps === 0) throw new Error("No step was counted");
  return steps;
}

/** By what factor the steps of `prepare(size)()` grow when the size is ten times as large: 10 is linear. */
export function growthOf(prepare: (size: number) => () => unknown, size: number): number {
  const small = stepsOf(prepare(size));
  return stepsOf(prepare(size * 10)) / small;
}
