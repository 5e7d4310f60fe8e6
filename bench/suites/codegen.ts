import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Lab, Suite } from "../harness/suite.js";
import { duration } from "../report/format.js";

const installed = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** Tagged unions and records in turn, each of which refers to the next and to one far away. */
function model(count: number): string {
  return Array.from({ length: count }, (_, i) => {
    const [next, far] = [`T${(i + 1) % count}`, `T${(i * 7 + 3) % count}`];
    return i % 2 === 0
      ? `/** @derive */ export type T${i} = { tag: "A"; n: number } | { tag: "B"; next: ${next} } | { tag: "C"; all: ${far}[] };`
      : `/** @derive */ export interface T${i} { name: string; level: "low" | "high"; next?: ${next}; byKey: Map<string, ${far}> }`;
  }).join("\n");
}

const sources = { estree: '/** @derive */ export type { Node } from "estree";', small: model(100), large: model(1000) };

/** The least time, in nanoseconds, that the command takes from start to end on each source. */
function measure(lab: Lab, compiler: string): Record<keyof typeof sources, number> {
  const folder = mkdtempSync(join(tmpdir(), "bifocal-bench-"));
  const time = (source: string): number => {
    writeFileSync(join(folder, "model.ts"), source);
    const runs = Array.from({ length: Math.min(lab.effort.launches, 2) }, () => {
      rmSync(join(folder, "model.derived.ts"), { force: true });
      const start = performance.now();
      const { status, stderr } = spawnSync(process.execPath, [lab.command, "derive", "model.ts"], { cwd: folder });
      if (status !== 0) throw new Error(`bifocal derive failed: ${String(stderr)}`);
      return (performance.now() - start) * 1e6;
    });
    return Math.min(...runs);
  };
  try {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(installed, compiler), join(folder, "node_modules/typescript"), "junction");
    cpSync(join(installed, "@types/estree"), join(folder, "node_modules/@types/estree"), { recursive: true });
    return { estree: time(sources.estree), small: time(sources.small), large: time(sources.large) };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export default {
  title: "The command",
  run(lab) {
    const rows = ["typescript", "typescript7"].flatMap((compiler) => {
      if (!lab.wants("derive", compiler)) return [];
      const { version } = JSON.parse(readFileSync(join(installed, compiler, "package.json"), "utf8")) as {
        version: string;
      };
      const { estree, small, large } = measure(lab, compiler);
      const through = `through TypeScript ${version}`;
      lab.target({
        work: `derive estree's Node ${through}`,
        measure: "time",
        value: estree / 1e9,
        unit: " s",
        atMost: 3,
      });
      lab.target({
        work: `derive 1,000 types ${through}`,
        measure: "time against 100 types",
        value: large / small,
        atMost: 10,
      });
      return [[version, ...[estree, small, large].map((time) => duration(time))]];
    });
    lab.table({
      caption:
        "One run of `bifocal derive` for all four instances, with the start of Node and of the compiler included.",
      header: ["TypeScript", "`Node` from @types/estree", "100 types", "1,000 types"],
      rows,
    });
  },
} satisfies Suite;
