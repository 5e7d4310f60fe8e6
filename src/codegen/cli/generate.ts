import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type ts from "typescript";
import { check } from "../check/check.js";
import { loadCompiler } from "../compiler/load.js";
import { emitFile } from "../emit/file.js";
import { isGenerated } from "../emit/header.js";
import { findSources } from "./glob.js";
import { CommandError, pathFrom, type Problem, suggestion } from "../problem.js";
import { Reader } from "../read/reader.js";
import { readRoots, visibleTypes } from "../read/roots.js";
import { Syntax } from "../read/syntax.js";

/** What the command was asked to generate. Paths are relative to `cwd`. */
export interface Job {
  readonly cwd: string;
  readonly patterns: readonly string[];
  readonly types: readonly string[];
  readonly out?: string | undefined;
  readonly project?: string | undefined;
}

/** One file to write. */
export interface Output {
  readonly source: string;
  readonly file: string;
  readonly text: string;
  readonly names: readonly string[];
}

/** All that came of a job. With any problem, no output may be written. */
export interface Result {
  readonly outputs: Output[];
  readonly problems: Problem[];
  /** The files that were named one by one, and have no marked type. */
  readonly unmarked: string[];
  /** The files that the result depends on. */
  readonly inputs: Set<string>;
}

/** Reads, checks and emits, and writes nothing. */
export function generate(job: Job): Result {
  const result: Result = { outputs: [], problems: [], unmarked: [], inputs: new Set() };
  const attempt = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      result.problems.push(...error.problems);
    }
  };

  attempt(() => {
    const { sources, problems } = findSources(job.patterns, job.cwd);
    result.problems.push(...problems);
    const known = new Set<string>();
    for (const [tsconfig, files] of byProject(job, [...sources.keys()])) {
      for (const file of [...files, ...(tsconfig ? [tsconfig] : [])]) result.inputs.add(file);
      attempt(() => {
        const program = loadCompiler(dirname(tsconfig ?? files[0] ?? job.cwd), job.cwd)(files, tsconfig);
        try {
          const syntax = new Syntax(program, job.cwd);
          for (const file of program.files()) result.inputs.add(resolve(file));
          for (const file of files) {
            const source = program.sourceFile(file);
            if (!source) result.problems.push({ place: { file }, message: "TypeScript cannot read this file." });
            else if (!isGenerated(source.text)) {
              if (job.types.length > 0) for (const { name } of visibleTypes(syntax, source)) known.add(name);
              attempt(() => generateFile(job, syntax, source, sources.get(file) === "named", result));
            }
          }
        } finally {
          program.close();
        }
      });
    }
    for (const name of result.problems.length > 0 && known.size === 0
      ? []
      : job.types.filter((each) => !known.has(each))) {
      result.problems.push({
        message: `No type named ${name} is exported from ${job.patterns.join(", ")}.${suggestion(name, known)}`,
      });
    }
  });

  if (job.out !== undefined && result.outputs.length > 1) {
    result.problems.push({
      message: `--out names one file, but ${result.outputs.length} sources have types to derive. Name one source, or drop --out.`,
    });
  }
  if (result.outputs.length === 0 && result.problems.length === 0) {
    result.problems.push({ message: `No type is marked in ${job.patterns.join(", ")}. ${howToMark}` });
  }
  return result;
}

const howToMark = "Put /** @derive */ above an exported type, or name one with --type.";

function generateFile(job: Job, syntax: Syntax, source: ts.SourceFile, isNamed: boolean, result: Result): void {
  const path = resolve(source.fileName);
  const file =
    job.out === undefined ? path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, ".derived.$1ts") : resolve(job.cwd, job.out);
  const reader = new Reader(syntax);
  const { model } = reader;
  const roots = readRoots(reader, source, job.types);
  const isOwn = (node: ts.Node): boolean => node.getSourceFile() === source || !syntax.isForeign(node);
  const isRelevant = isNamed || roots.length > 0 || source.text.includes("@derive");
  const read = [...new Set([...(isRelevant ? [source] : []), ...model.files])].filter(isOwn);
  const checked = check(model, roots, isOwn);
  const problems = [
    ...read.flatMap((each) => syntax.program.syntaxErrors(each)),
    ...model.problems,
    ...checked.problems,
  ];

  if (roots.length === 0 && isNamed && job.types.length === 0) result.unmarked.push(path);
  if (roots.length > 0 && job.out === undefined && syntax.isForeign(source)) {
    problems.push({ place: { file: path }, message: "This file belongs to a package. Say where to write with --out." });
  }
  if (problems.length > 0) throw new CommandError(problems);
  if (roots.length === 0) return;
  result.outputs.push({
    source: path,
    file,
    text: emitFile(syntax, model, checked.roots, source, file),
    names: roots.map(({ name }) => name),
  });
}

/** The sources under each tsconfig: the one that is named, or else the nearest. */
function byProject({ cwd, project }: Job, sources: readonly string[]): Map<string | undefined, string[]> {
  const named = project === undefined ? undefined : resolve(cwd, project);
  const given =
    named && statSync(named, { throwIfNoEntry: false })?.isDirectory() ? join(named, "tsconfig.json") : named;
  if (given && !existsSync(given))
    throw new CommandError(`--project names ${pathFrom(cwd, given)}, which does not exist.`);
  const nearest = (folder: string): string | undefined => {
    const file = join(folder, "tsconfig.json");
    return existsSync(file) ? file : dirname(folder) === folder ? undefined : nearest(dirname(folder));
  };
  const groups = new Map<string | undefined, string[]>();
  for (const source of sources) {
    // A package's own tsconfig is for building it, and may extend files that were not published.
    const tsconfig =
      given ?? nearest(pathFrom(cwd, source).split("/").includes("node_modules") ? cwd : dirname(source));
    groups.set(tsconfig, [...(groups.get(tsconfig) ?? []), source]);
  }
  return groups;
}
