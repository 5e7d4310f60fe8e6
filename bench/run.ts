// Runs the suites in bench/suites. docs/benchmarks.md gives the method.
import { existsSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { type Findings, makeLab } from "./harness/lab.js";
import type { Effort } from "./harness/race.js";
import { makeProject, root, stripTypes } from "./harness/stage.js";
import type { Suite } from "./harness/suite.js";
import { section, verdict } from "./report/tables.js";

const FULL: Effort = { launches: 5, rounds: 24, roundMs: 4, warmMs: 100 };
const QUICK: Effort = { launches: 1, rounds: 24, roundMs: 4, warmMs: 100 };

/** These come first, in this order; any other file in `suites` follows. */
const ORDER = ["optics", "instances", "match", "parse", "json", "patches", "hashmap", "scaling", "bundle", "types"];
const files = readdirSync(join(root, "bench/suites")).map((file) => file.replace(/\.ts$/, ""));
const known = [...new Set([...ORDER, ...files])].filter((name) => files.includes(name));

const usage = `Usage: npm run bench -- [suite...] [options]

Suites: ${known.join(", ")}

  --row NAME       only this row, as its suite's file names it (repeatable)
  --library NAME   only this library, as the tables name it (repeatable)
  --quick          one launch and short rounds
  --package DIR    measure the package built in DIR, not this one
  --source         measure src with its types stripped, with no build
  --write          rewrite the figures and the chart of docs/benchmarks.md from a full run`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${usage}`);
  process.exit(2);
}

function readArguments() {
  const flag = { type: "boolean" } as const;
  const list = { type: "string", multiple: true } as const;
  const options = { row: list, library: list, quick: flag, source: flag, write: flag, help: flag };
  try {
    return parseArgs({ allowPositionals: true, options: { ...options, package: { type: "string" } } });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { values, positionals } = readArguments();
if (values.help) {
  console.log(usage);
  process.exit(0);
}
const built = values.source ? "source" : resolve(values.package ?? root);
for (const name of positionals) if (!known.includes(name)) refuse(`There is no suite named "${name}".`);
if (!values.source && !existsSync(join(built, "dist/index.js"))) refuse(`There is no built package in ${built}.`);
if (values.write && (positionals.length || values.row || values.library || values.quick || values.source)) {
  refuse("--write needs a full run of a built package, so that the page's figures come from one run.");
}

const project = makeProject(built);
process.on("exit", () => rmSync(project, { recursive: true, force: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));
for (const folder of ["harness", "entries"]) stripTypes(join(root, "bench", folder), join(project, folder));

const plan = {
  project,
  effort: values.quick ? QUICK : FULL,
  rows: values.row ?? [],
  libraries: (values.library ?? []).map((library) => library.toLowerCase()),
};
const results: Findings[] = [];
for (const name of positionals.length ? positionals : known) {
  try {
    const { default: suite } = (await import(`./suites/${name}.js`)) as { default: Suite };
    const findings: Findings = { title: suite.title, targets: [], tables: [], panels: [] };
    await suite.run(makeLab(plan, findings));
    if (!findings.targets.length && !findings.tables.length) continue;
    results.push(findings);
    console.log(`${section(findings)}\n`);
  } catch (error) {
    console.error(`The ${name} suite failed: ${(error as Error).message}\n`);
    process.exitCode = 1;
  }
}

if (!results.length && !process.exitCode) refuse("No row and library match.");
console.log(verdict(results));
if (values.write && process.exitCode) console.error("\nThe page is left as it was, because a suite failed.");
else if (values.write) {
  const { writePage } = await import("./report/page.js");
  await writePage(join(root, "docs"), results);
  console.log("\nWrote docs/benchmarks.md and docs/benchmarks.svg.");
}
