import { createRequire } from "node:module";
import { parseArgs } from "node:util";
import { suggestion } from "../problem.js";
import { isExclusion, isSource } from "./glob.js";
import { run } from "./run.js";
import type { Terminal } from "./terminal.js";
import { watchJob } from "./watch.js";

const help = `Usage: bifocal derive <file, folder or glob>... [options]

Reads the types marked /** @derive */ in src/model.ts, and writes their equality, order,
printing, hashing, parser, constructors and optics to src/model.derived.ts.
An argument that starts with ! leaves out what it matches.

Options:
  -t, --type NAME     derive this exported type, and not the marked ones; may be repeated
  -o, --out FILE      write to FILE
  -p, --project FILE  read with this tsconfig, and not the nearest one
      --check         write nothing, and exit with 1 if a file is missing or stale
  -w, --watch         run again whenever a source changes
  -h, --help          print this
  -v, --version       print the version

Examples:
  bifocal derive src/model.ts
  bifocal derive 'src/**/*.ts' '!**/*.test.ts' --check
  bifocal derive node_modules/@types/estree/index.d.ts --type Node --out src/estree.derived.ts`;

const options = {
  type: { type: "string", short: "t", multiple: true },
  out: { type: "string", short: "o" },
  project: { type: "string", short: "p" },
  check: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Runs the command with its arguments, and gives its exit code. */
export function main(args: readonly string[], cwd: string, terminal: Terminal): number {
  const misuse = (message: string): number => {
    terminal.error(`error: ${message}\nRun "bifocal --help" for the usage.`);
    return 1;
  };
  const config = { args: [...args], options, allowPositionals: true } as const;
  for (const token of parseArgs({ ...config, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    return misuse(
      `There is no option ${token.rawName}.${suggestion(
        token.rawName,
        Object.keys(options).map((name) => `--${name}`),
      )}`,
    );
  }
  let parsed;
  try {
    parsed = parseArgs(config);
  } catch (error) {
    return misuse((error as Error).message);
  }
  const {
    values,
    positionals: [command, ...patterns],
  } = parsed;

  if (values.help || values.version) {
    const { version } = createRequire(import.meta.url)("../../../package.json") as { version: string };
    terminal.log(values.help ? help : version);
    return 0;
  }
  if (command === undefined) {
    terminal.error(help);
    return 1;
  }
  if (command !== "derive") return misuse(`There is no command "${command}". The only one is "derive".`);
  if (patterns.every((pattern) => isExclusion(pattern, cwd))) return misuse("Name a file, a folder or a glob to read.");
  if (values.check && values.watch) return misuse("--check and --watch cannot be used together.");
  if (values.out !== undefined && (!isSource(values.out) || /\.d\.[cm]?ts$/.test(values.out))) {
    return misuse("--out takes the name of a TypeScript source file, such as src/model.derived.ts.");
  }

  const job = { cwd, patterns, types: values.type ?? [], out: values.out, project: values.project };
  if (!values.watch) return run(job, values.check ?? false, terminal).code;
  watchJob(job, terminal);
  return 0;
}
