import { type Contestant, launch } from "./process.js";

/** How long to measure. */
export interface Effort {
  /** How many times each library's process is started, since the engine does not optimise alike every time. */
  readonly launches: number;
  readonly rounds: number;
  readonly roundMs: number;
  readonly warmMs: number;
}

/** For each row and library, the nanoseconds a call that each launch measured. */
export type Samples = Map<string, Map<string, number[]>>;

/** The value that a share `q` of `values` lies below. */
export const quantile = (values: readonly number[], q: number): number =>
  [...values].sort((a, b) => a - b)[Math.floor((values.length - 1) * q)] ?? NaN;

/** The libraries that do `row`, once they are seen to agree on its results. */
async function agreeing(running: Map<string, Contestant>, row: string): Promise<Map<string, Contestant>> {
  const digests = new Map<string, string>();
  for (const [library, contestant] of running) {
    const digest = await contestant.ask("check", row);
    if (digest !== null) digests.set(library, digest);
  }
  if (new Set(digests.values()).size > 1) {
    const lines = [...digests].map(([library, digest]) => `\n  ${library}: ${digest}`);
    throw new Error(`The libraries disagree on "${row}":${lines.join("")}`);
  }
  return new Map([...running].filter(([library]) => digests.has(library)));
}

/** The libraries take turns, so that a slow spell of the machine falls on all of them. */
async function timeRow(field: Map<string, Contestant>, row: string, effort: Effort): Promise<Map<string, number>> {
  const turns = [...field].map(([library, contestant]) => ({ library, contestant, rounds: [] as number[] }));
  for (const { contestant } of turns) await contestant.ask("warm", row, effort.warmMs);
  for (let round = 0; round < effort.rounds; round++) {
    for (const { contestant, rounds } of turns) rounds.push(await contestant.ask("time", row, effort.roundMs));
  }
  // Noise only ever adds time, but the very best round may be one that no garbage collection fell in.
  return new Map(turns.map(({ library, rounds }) => [library, quantile(rounds, 0.25)]));
}

/** Times `rows` in every entry, one process for each. Results are compared before the timing and after it. */
export async function race(
  stage: string,
  entries: [string, string][],
  rows: string[],
  effort: Effort,
): Promise<Samples> {
  const samples: Samples = new Map(rows.map((row) => [row, new Map()]));
  for (let launched = 0; launched < effort.launches; launched++) {
    const running = new Map<string, Contestant>();
    try {
      for (const [library, entry] of entries) running.set(library, await launch(stage, entry));
      for (const [row, byLibrary] of samples) {
        for (const [library, time] of await timeRow(await agreeing(running, row), row, effort)) {
          byLibrary.set(library, [...(byLibrary.get(library) ?? []), time]);
        }
        // By now the fast paths have taken over, and they must be right too.
        await agreeing(running, row);
      }
    } finally {
      for (const contestant of running.values()) contestant.stop();
    }
  }
  return samples;
}
