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

const ascending = (values: readonly number[]): number[] => [...values].sort((a, b) => a - b);

/** The middle value, or `NaN` if there is none. */
export const median = (values: readonly number[]): number => ascending(values)[values.length >> 1] ?? NaN;

/** The mean of the middle half. It ignores spikes, and unlike a median does not jump when a machine has two speeds. */
function typical(values: readonly number[]): number {
  const quarter = values.length >> 2;
  const middle = ascending(values).slice(quarter, values.length - quarter);
  return middle.reduce((sum, value) => sum + value, 0) / middle.length;
}

/** One library at one row. */
interface Turn {
  readonly row: string;
  readonly library: string;
  readonly contestant: Contestant;
  readonly rounds: number[];
}

/** A turn for each library that does `row`, once they are seen to agree on its results. */
async function agreeing(running: Map<string, Contestant>, row: string): Promise<Turn[]> {
  const turns: (Turn & { digest: string })[] = [];
  for (const [library, contestant] of running) {
    const digest = await contestant.ask("check", row);
    if (digest !== null) turns.push({ row, library, contestant, digest, rounds: [] });
  }
  if (new Set(turns.map((turn) => turn.digest)).size > 1) {
    const lines = turns.map(({ library, digest }) => `\n  ${library}: ${digest}`);
    throw new Error(`The libraries disagree on "${row}":${lines.join("")}`);
  }
  return turns;
}

async function timeLaunch(running: Map<string, Contestant>, rows: string[], effort: Effort): Promise<Turn[]> {
  const turns: Turn[] = [];
  for (const row of rows) turns.push(...(await agreeing(running, row)));
  for (const { contestant, row } of turns) await contestant.ask("warm", row, effort.warmMs);
  // Short turns, so that a slow spell of the machine falls on every library and row alike.
  for (let round = 0; round < effort.rounds; round++) {
    for (const { contestant, row, rounds } of turns) rounds.push(await contestant.ask("time", row, effort.roundMs));
  }
  // By now the fast paths have taken over, and they must be right too.
  for (const row of rows) await agreeing(running, row);
  return turns;
}

/** Times `rows` in every entry, one process for each. */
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
      for (const { row, library, rounds } of await timeLaunch(running, rows, effort)) {
        const byLibrary = samples.get(row);
        byLibrary?.set(library, [...(byLibrary.get(library) ?? []), typical(rounds)]);
      }
    } finally {
      for (const contestant of running.values()) contestant.stop();
    }
  }
  return samples;
}
