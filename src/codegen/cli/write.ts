import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isGenerated, readText } from "../compiler/generated.js";
import { CommandError } from "../problem.js";

/** How the file on disk compares with the text that it should hold. */
export type State = "missing" | "fresh" | "stale" | "foreign";

const reason = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** A byte-order mark and line ends are the business of the editor and of git, so they make nothing stale. */
export function stateOf(file: string, text: string): State {
  let found: string;
  try {
    found = readText(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return "missing";
    throw new CommandError([{ place: { file }, message: `Cannot read this file (${reason(error)}).` }]);
  }
  // An empty file is what a full disk or a crash leaves, and holds nothing to lose.
  if (!isGenerated(found) && found.trim() !== "") return "foreign";
  return found.replaceAll("\r\n", "\n") === text ? "fresh" : "stale";
}

/** Writes each file beside its place, and only then moves them all there, so that none is ever seen half written. */
export function writeAll(outputs: readonly { file: string; text: string; state: State }[]): void {
  const moves: [from: string, to: string][] = [];
  let current = "";
  try {
    for (const { file, text, state } of outputs) {
      current = file;
      const target = state === "missing" ? file : realpathSync(file);
      const draft = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
      mkdirSync(dirname(target), { recursive: true });
      const handle = openSync(draft, "w");
      moves.push([draft, target]);
      try {
        writeFileSync(handle, text);
      } finally {
        closeSync(handle);
      }
    }
    for (const [draft, target] of moves) renameSync(draft, (current = target));
  } catch (error) {
    for (const [draft] of moves) rmSync(draft, { force: true });
    throw new CommandError([{ place: { file: current }, message: `Cannot write this file (${reason(error)}).` }]);
  }
}
