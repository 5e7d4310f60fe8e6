import { type FSWatcher, statSync, watch } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Job } from "./generate.js";
import { findSources } from "./glob.js";
import { pathFrom } from "../problem.js";
import { run, type Terminal } from "./run.js";

/** An editor saves in several steps, and a checkout changes many files at once. */
const settleMs = 100;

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
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let inputs: readonly string[] = [];
  let stamps = new Map<string, string>();
  let hasFailed = false;
  const isOwn = (path: string): boolean => !pathFrom(job.cwd, path).split("/").includes("node_modules");
  const changed = (): void => {
    clearTimeout(timer);
    timer = setTimeout(round, settleMs);
  };

  function round(): void {
    const { sources, folders } = findSources(job.patterns, job.cwd);
    // After a failure any new file may be the one that was missing.
    const beside = hasFailed
      ? findSources([...new Set(inputs.map((file) => resolve(file, "../*")))], job.cwd).sources.keys()
      : [];
    const now = new Map([...inputs, ...sources.keys(), ...beside].map((file) => [file, stamp(file)]));
    const isStale = watchers.size === 0 || [...now].some(([file, mark]) => stamps.get(file) !== mark);
    if (isStale) {
      const result = run(job, false, terminal);
      hasFailed = result.code !== 0;
      inputs = [...result.inputs].filter(isOwn);
      // What was seen before the run counts, so that a change made during it is not missed.
      stamps = new Map([...inputs.map((file): [string, string] => [file, stamp(file)]), ...now]);
    }

    // Folders are watched, since a file that is saved by renaming is a new file.
    const wanted = new Set([
      job.cwd,
      ...folders,
      ...[...inputs, ...job.patterns].map((file) => dirname(resolve(job.cwd, file))),
    ]);
    for (const watcher of watchers.values()) watcher.close();
    watchers.clear();
    for (const folder of wanted) {
      if (stamp(folder) !== "missing") watchers.set(folder, watch(folder, changed).on("error", changed));
    }
    if (!isStale) return;
    terminal.log("Watching for changes.");
    changed();
  }

  round();
}
