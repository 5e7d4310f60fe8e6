// The process of one library: it loads an entry, then answers the runner's questions one at a time.
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { memoryOf } from "./memory.js";
import type { Answers, Entry, Question, Task } from "./task.js";
import { type Timer, timer } from "./timer.js";

const { default: entry } = (await import(pathToFileURL(process.argv[2] ?? "").href)) as { default: Entry };
const timers = new Map<string, Timer>();

function digest({ inputs, run, summary }: Task<unknown>): string {
  const results = inputs().map((input) => run(input));
  const text = JSON.stringify(summary ? summary(results as never[]) : results);
  return `${text.slice(0, 80)} (${createHash("sha256").update(text).digest("hex").slice(0, 12)})`;
}

function answer({ kind, row, milliseconds }: Question): Answers[keyof Answers] {
  const task = entry[row];
  if (!task) return null;
  if (kind === "check") return digest(task);
  if (kind === "memory") {
    // Inputs that timers hold would slow every one of the collections to come.
    timers.clear();
    return memoryOf(task);
  }
  let rowTimer = timers.get(row);
  if (!rowTimer) timers.set(row, (rowTimer = timer(row, task)));
  if (kind === "time") return rowTimer.round(milliseconds);
  rowTimer.warm(milliseconds);
  return null;
}

process.on("message", (question: Question) => process.send?.(answer(question)));
process.send?.(null);
