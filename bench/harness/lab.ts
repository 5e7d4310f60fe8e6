import { join } from "node:path";
import { duration } from "../report/format.js";
import { launch } from "./process.js";
import { type Effort, median, race, type Samples } from "./race.js";
import type { Lab, Race, Table, Target, Times } from "./suite.js";
import type { Memory } from "./task.js";

/** One row of the chart: nanoseconds by library. */
export interface Panel {
  readonly work: string;
  readonly times: ReadonlyMap<string, number>;
}

/** All that one suite found. */
export interface Findings {
  readonly title: string;
  readonly targets: Target[];
  readonly tables: Table[];
  readonly panels: Panel[];
}

/** What the command line asked for. An empty filter lets everything run. */
export interface Plan {
  readonly project: string;
  readonly effort: Effort;
  readonly rows: readonly string[];
  readonly libraries: readonly string[];
}

/** A time, and how far apart the launches were if that is worth knowing. */
function cell(launches: readonly number[] | undefined): string {
  if (!launches) return "";
  const middle = median(launches);
  const spread = Math.round((50 * (Math.max(...launches) - Math.min(...launches))) / middle);
  return duration(middle) + (spread >= 10 ? ` ±${spread}%` : "");
}

function timesTable(samples: Samples, libraries: string[], work: (row: string) => string): Table {
  return {
    header: ["Time for one call", ...[...samples.keys()].map(work)],
    rows: libraries
      .map((library) => [library, ...[...samples.values()].map((row) => cell(row.get(library)))])
      .filter((cells) => cells.slice(1).some(Boolean)),
  };
}

/** A lab that writes what it is told into `findings`. */
export function makeLab({ project, effort, rows, libraries }: Plan, findings: Findings): Lab {
  const wants = (row: string, library?: string): boolean =>
    (!rows.length || rows.includes(row)) &&
    (!libraries.length || library === undefined || libraries.includes(library.toLowerCase()));

  function target(figure: Target): void {
    if (!Number.isNaN(figure.value)) findings.targets.push(figure);
    else if (!rows.length && !libraries.length) throw new Error(`No figure for "${figure.work}: ${figure.measure}"`);
  }

  async function time<Row extends string>(spec: Race<Row>): Promise<Times<Row>> {
    const work = (row: string): string => spec.rows[row as Row];
    const chosen = Object.keys(spec.rows).filter((row) => wants(row));
    const entries = Object.entries(spec.entries).filter(([library]) => chosen.some((row) => wants(row, library)));
    const brief = spec.rounds && {
      rounds: Math.min(effort.rounds, spec.rounds),
      launches: Math.min(effort.launches, 3),
    };
    const samples = await race(project, entries, chosen, { ...effort, ...(brief || {}) });
    const launches = (row: string, library: string): number[] => samples.get(row)?.get(library) ?? [];
    const of = (row: string, library: string): number => median(launches(row, library));
    const ratio: Times<Row>["ratio"] = (over, under) =>
      median(launches(...over).map((time, i) => time / (launches(...under)[i] ?? NaN)));
    const timed = (row: string): string[] => [...(samples.get(row)?.keys() ?? [])];

    if (entries.length && !spec.unlisted) findings.tables.push(timesTable(samples, Object.keys(spec.entries), work));
    for (const row of spec.chart ?? []) {
      findings.panels.push({ work: work(row), times: new Map(timed(row).map((name) => [name, of(row, name)])) });
    }
    return {
      of,
      ratio,
      within(row, library, atMost, baseline) {
        const value = ratio([row, library], [row, baseline]);
        target({ work: work(row), measure: `${library}: time against ${baseline}`, value, atMost });
      },
      ahead(row, library, atLeast, peers) {
        const rivals = timed(row).filter((name) => peers.includes(name));
        const [fastest = "its peers"] = rivals.sort((a, b) => of(row, a) - of(row, b));
        const value = ratio([row, fastest], [row, library]);
        target({ work: work(row), measure: `${library}: speed against ${fastest}`, value, atLeast });
      },
    };
  }

  async function memory<Row extends string>(entry: string, names: readonly Row[]): Promise<Record<Row, Memory>> {
    const skipped: Memory = { allocated: NaN, peak: NaN, retained: NaN };
    const used = Object.fromEntries(names.map((row) => [row, skipped])) as Record<Row, Memory>;
    const chosen = names.filter((row) => wants(row));
    if (!chosen.length) return used;
    const contestant = await launch(project, entry);
    try {
      for (const row of chosen) {
        await contestant.ask("warm", row, effort.warmMs);
        used[row] = (await contestant.ask("memory", row)) ?? skipped;
      }
      return used;
    } finally {
      contestant.stop();
    }
  }

  return {
    project,
    command: join(project, "node_modules/bifocal/dist/codegen/bin.js"),
    effort,
    wants,
    time,
    memory,
    target,
    table: (table) => void (table.rows.length && findings.tables.push(table)),
  };
}
