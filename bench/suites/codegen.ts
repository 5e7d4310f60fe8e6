import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { packages } from "../entries/packages.js";
import type { Lab, Suite } from "../harness/suite.js";
import { duration } from "../report/format.js";

const installed = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** Tagged unions and records in turn, each of which refers to the next and to one far away. */
function model(count: number): string {
  return Array.from({ length: count }, (_, i) => {
    const [next, far] = [`T${(i + 1) % count}`, `T${(i * 7 + 3) % count}`];
    return i % 2 === 0
      ? `/** @derive */ export type T${i} = { tag: "A"; n${i}: number } | { tag: "B"; next: ${next} } | { tag: "C"; all: ${far}[] };`
      : `/** @derive */ export interface T${i} { name${i}: string; level: "low" | "high"; next?: ${next}; byKey: Map<string, ${far}> }`;
  }).join("\n");
}

interface Cost {
  readonly nanoseconds: number;
  /** The peak of Node's resident memory. TypeScript 7 runs in another process, which this leaves out. */
  readonly megabytes: number;
  readonly outputKilobytes: number;
}

const printPeakMemory = "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";

const options = { strict: true, module: "nodenext", target: "es2022", types: [], skipLibCheck: true };

/** The fastest of a few runs of the command, from start to end, in a new project. */
function measure(lab: Lab, compiler: string, source: string, dependency?: string): Cost {
  const folder = mkdtempSync(join(tmpdir(), "bifocal-bench-"));
  const output = join(folder, "model.derived.ts");
  const link = (name: string, as: string): void => {
    mkdirSync(dirname(join(folder, "node_modules", as)), { recursive: true });
    symlinkSync(join(installed, name), join(folder, "node_modules", as), "junction");
  };
  const run = (): Cost => {
    rmSync(output, { force: true });
    const start = performance.now();
    const command = ["--import", printPeakMemory, lab.command, "derive", "model.ts"];
    const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8" });
    if (status !== 0) throw new Error(`bifocal derive failed: ${stderr}`);
    return {
      nanoseconds: (performance.now() - start) * 1e6,
      megabytes: Number(stdout.trim().split("\n").pop()) / 1024,
      outputKilobytes: statSync(output).size / 1000,
    };
  };
  try {
    link(compiler, "typescript");
    if (dependency) link(dependency, dependency);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: options }));
    writeFileSync(join(folder, "model.ts"), source);
    const runs = Array.from({ length: Math.min(lab.effort.launches, 2) }, run);
    return runs.reduce((best, each) => (each.nanoseconds < best.nanoseconds ? each : best));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const versionOf = (name: string): string =>
  (JSON.parse(readFileSync(join(installed, name, "package.json"), "utf8")) as { version: string }).version;

const size = ({ outputKilobytes }: Cost): string => `${Math.round(outputKilobytes).toLocaleString("en")} kB`;

function measurePackages(lab: Lab): void {
  const rows = Object.entries(packages).flatMap(([name, source]) => {
    if (!lab.wants(name) && !lab.wants("packages")) return [];
    const classic = measure(lab, "typescript", source, name);
    const native = measure(lab, "typescript7", source, name);
    const work = `derive from ${name}`;
    const seconds = Math.max(classic.nanoseconds, native.nanoseconds) / 1e9;
    lab.target({ work, measure: "time, through the slower compiler", value: seconds, unit: " s", atMost: 10 });
    lab.target({ work, measure: "peak memory", value: classic.megabytes, unit: " MB", atMost: 1000 });
    const times = [classic, native].map(({ nanoseconds }) => duration(nanoseconds));
    return [[`${name} ${versionOf(name)}`, ...times, `${Math.round(classic.megabytes)} MB`, size(classic)]];
  });
  const [classic, native] = ["typescript", "typescript7"].map((name) => `TypeScript ${versionOf(name)}`);
  lab.table({
    caption: `One run of \`bifocal derive\` for everything, with the start of Node and of the compiler included. Memory is with ${classic}.`,
    header: ["Package", `${classic}`, `${native}`, "Peak memory", "Output"],
    rows,
  });
}

function measureGrowth(lab: Lab): void {
  const rows = ["typescript", "typescript7"].flatMap((compiler) => {
    if (!lab.wants("derive", compiler)) return [];
    const estree = measure(lab, compiler, '/** @derive */ export type { Node } from "estree";', "@types/estree");
    const small = measure(lab, compiler, model(100));
    const large = measure(lab, compiler, model(1000));
    const through = `through TypeScript ${versionOf(compiler)}`;
    lab.target({
      work: `derive estree's Node ${through}`,
      measure: "time",
      value: estree.nanoseconds / 1e9,
      unit: " s",
      atMost: 3,
    });
    lab.target({
      work: `derive 1,000 types ${through}`,
      measure: "time against 100 types",
      value: large.nanoseconds / small.nanoseconds,
      atMost: 10,
    });
    return [
      [versionOf(compiler), ...[estree, small, large].map((cost) => `${duration(cost.nanoseconds)}, ${size(cost)}`)],
    ];
  });
  lab.table({
    caption: "Time and output as the number of marked types grows.",
    header: ["TypeScript", "`Node` from @types/estree", "100 types", "1,000 types"],
    rows,
  });
}

export default {
  title: "The command",
  run(lab) {
    measurePackages(lab);
    measureGrowth(lab);
  },
} satisfies Suite;
