import { existsSync, statSync } from "node:fs";
import { basename, dirname } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { isInstalled } from "../problem.js";
import type { Job } from "./generate.js";
import { findSources, isExclusion, isSource, splitArgument } from "./glob.js";
import { foldersAbove } from "./projects.js";
import { run } from "./run.js";
import type { Terminal } from "./terminal.js";

/** An editor saves in several steps, and a checkout changes many files at once. */
const settleMs = 100;

/** What changes whenever a file does, a save by renaming included. */
function stamp(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "missing";
  }
}

/** Runs a job, and again whenever a file that it read changes or a new one matches. It never ends by itself. */
export function watchJob(job: Job, terminal: Terminal): void {
  /** The files that the last run depended on, as it found them. */
  let stamps: Map<string, string> | undefined;
  let hasFailed = false;
  let hasNewFile = false;
  let timer: NodeJS.Timeout | undefined;
  const watchers = new Map<string, FSWatcher>();

  const soon = (): void => {
    clearTimeout(timer);
    timer = setTimeout(round, settleMs);
  };

  function watchFolder(folder: string, isDeep: boolean): FSWatcher {
    const watcher = watch(folder, {
      ignoreInitial: true,
      followSymlinks: false,
      ...(!isDeep && { depth: 0 }),
      ignored: (path, stats) => {
        if (path === folder || stamps?.has(path)) return false;
        return /^(\.|node_modules$)/.test(basename(path)) || (stats?.isFile() === true && !isSource(path));
      },
    });
    // Whatever changed before the watcher was ready is found by its stamp.
    watcher.on("ready", soon).on("all", soon);
    watcher.on("add", () => (hasNewFile = true));
    return watcher.on("error", (error) => terminal.error(`error: Cannot watch ${folder} (${String(error)}).`));
  }

  /** Watches the folders in which a new file might match, and those of the files that were read. */
  function rewatch(files: Iterable<string>): void {
    const bases = job.patterns
      .filter((each) => !isExclusion(each, job.cwd))
      .map((each) => splitArgument(each, job.cwd).base);
    // After a failure, any new file may be the one that was missing.
    const deep = [...bases.filter((base) => !isSource(base)), ...(hasFailed ? [job.cwd] : [])];
    const shallow = [...files].flatMap(
      (file) => foldersAbove(dirname(file)).find((folder) => existsSync(folder)) ?? [],
    );
    const wanted = new Map([
      ...shallow.map((folder) => [folder, false] as const),
      ...deep.map((folder) => [folder, true] as const),
    ]);
    // A folder that was removed and made again needs a new watcher, as does a file that its watcher has ignored so far.
    const previous = [...watchers.values()];
    watchers.clear();
    for (const watcher of previous) void watcher.close();
    for (const [folder, isDeep] of wanted) watchers.set(folder, watchFolder(folder, isDeep));
  }

  function round(): void {
    const matched = findSources(job.patterns, job.cwd).sources.map(({ file }) => file);
    const before = new Map([...(stamps?.keys() ?? []), ...matched].map((file) => [file, stamp(file)]));
    const isStale = [...before].some(([file, mark]) => stamps?.get(file) !== mark) || (hasFailed && hasNewFile);
    hasNewFile = false;
    if (stamps && !isStale) return;

    const { code, inputs, outputs } = run(job, false, terminal);
    hasFailed = code !== 0;
    const read = [...matched, ...[...inputs].filter((file) => !isInstalled(job.cwd, file))];
    // An input counts as it was before the run, so that a change made during it is not missed.
    stamps = new Map(read.map((file) => [file, before.get(file) ?? stamp(file)]));
    for (const file of outputs) stamps.set(file, stamp(file));
    rewatch(stamps.keys());
    terminal.log("Watching for changes.");
  }

  round();
}
