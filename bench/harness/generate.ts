import { execFileSync } from "node:child_process";
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, stripTypes } from "./stage.js";
import type { Lab } from "./suite.js";

/** The name of the entry that uses what the command writes. */
export const GENERATED = "Bifocal generated";

/** Runs `bifocal derive` on a suite's `model.ts` as a user would, and leaves the result in `generated/SUITE`. */
export function generate({ project, command }: Lab, suite: string): void {
  const cwd = join(project, "models", suite);
  cpSync(join(root, "bench/entries", suite, "model.ts"), join(cwd, "model.ts"));
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions: { strict: true, module: "nodenext" } }));
  execFileSync(process.execPath, [command, "derive", "model.ts"], { cwd, stdio: "pipe" });
  stripTypes(cwd, join(project, "generated", suite));
}
