import type { Effort } from "./race.js";
import type { Memory } from "./task.js";

/** The name of the baseline in every race. */
export const HAND = "hand-written";

/** The default export of a file in `suites`. The file's name selects it on the command line. */
export interface Suite {
  /** The heading of its figures. */
  readonly title: string;
  run(lab: Lab): Promise<void> | void;
}

/** A figure held to a limit. It is left out if it is `NaN`, as one is when a filter skipped its row or library. */
export type Target = {
  readonly work: string;
  /** What `value` is: "time against hand-written". */
  readonly measure: string;
  readonly value: number;
  /** Follows the number; `×` unless given. */
  readonly unit?: string;
} & ({ readonly atMost: number } | { readonly atLeast: number });

/** Free-form figures. */
export interface Table {
  readonly caption?: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

/** What to time. */
export interface Race<Row extends string> {
  /** For each library's name, its file in `bench/entries`, without the extension. */
  readonly entries: Readonly<Record<string, string>>;
  /** For each task's name, the work in words. */
  readonly rows: Readonly<Record<Row, string>>;
  /** The rows to draw in the chart. */
  readonly chart?: readonly NoInfer<Row>[];
  /** For work that takes long: at most this many rounds, in at most three launches. */
  readonly rounds?: number;
  /** Leaves the table of times out, for a suite that makes its own. */
  readonly unlisted?: boolean;
}

/** The outcome of a race. */
export interface Times<Row extends string> {
  /** Nanoseconds a call. */
  of(row: Row, library: string): number;
  /** One time over another. It is taken within each launch, so it is steadier than a quotient of two `of`s. */
  ratio(over: readonly [Row, string], under: readonly [Row, string]): number;
  /** Sets the target that `library` takes at most `limit` times as long as `baseline`. */
  within(row: Row, library: string, limit: number, baseline: string): void;
  /** Sets the target that `library` is at least `factor` times as fast as the fastest of `peers`. */
  ahead(row: Row, library: string, factor: number, peers: readonly string[]): void;
}

/** What a suite measures and reports with. */
export interface Lab {
  /** A throwaway project with `bifocal` installed, in which the entries run. The peers resolve there too. */
  readonly project: string;
  /** The `bifocal` command's file, to run with Node. */
  readonly command: string;
  readonly effort: Effort;
  /** Whether the command line's `--row` and `--library` let this row, and this library, run. */
  wants(row: string, library?: string): boolean;
  time<Row extends string>(race: Race<Row>): Promise<Times<Row>>;
  /** The memory that one call of each row's task uses, after a call to warm it. */
  memory<Row extends string>(entry: string, rows: readonly Row[]): Promise<Record<Row, Memory>>;
  target(target: Target): void;
  table(table: Table): void;
}
