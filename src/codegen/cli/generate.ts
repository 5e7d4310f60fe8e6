import { resolve } from "node:path";
import { check } from "../check/check.js";
import type { Project } from "../compiler/compiler.js";
import { isGenerated, textOrNothing } from "../compiler/generated.js";
import { Compilers } from "../compiler/load.js";
import { emitFile } from "../emit/file.js";
import { CommandError, isWithin, pathFrom, type Problem, suggestion } from "../problem.js";
import { Reader } from "../read/reader.js";
import { readRoots, visibleTypes } from "../read/roots.js";
import { Syntax } from "../read/source/syntax.js";
import { mayOverride, OverrideFinder } from "../read/tags/overrides.js";
import { findSources, type Source } from "./glob.js";
import { Projects } from "./projects.js";

/** What the command was asked to generate. Paths are relative to `cwd`. */
export interface Job {
  readonly cwd: string;
  readonly patterns: readonly string[];
  readonly types: readonly string[];
  readonly out?: string | undefined;
  readonly project?: string | undefined;
}

/** One file to write. */
interface GeneratedFile {
  readonly source: string;
  readonly file: string;
  readonly text: string;
  readonly names: readonly string[];
}

/** All that came of a job. With any problem, no output may be written. */
export interface JobResult {
  readonly outputs: GeneratedFile[];
  readonly problems: Problem[];
  /** What the user should know of the outputs, though they are sound. */
  readonly notes: Problem[];
  /** The files that were named one by one, and have no marked type. */
  readonly unmarked: string[];
  /** The files that the result depends on. */
  readonly inputs: Set<string>;
}

/** One run of a job. */
class Generation {
  readonly result: JobResult = { outputs: [], problems: [], notes: [], unmarked: [], inputs: new Set() };
  readonly #job: Job;
  readonly #progress: (activity: string) => void;
  /** The types that `--type` could name. */
  readonly #visible = new Set<string>();

  constructor(job: Job, progress: (activity: string) => void) {
    this.#job = job;
    this.#progress = progress;
  }

  run(projects: Projects): void {
    const { patterns, cwd, types } = this.#job;
    const { sources, problems } = findSources(patterns, cwd);
    this.result.problems.push(...problems);
    const groups = new Map<Project, Source[]>();
    const overriding: string[] = [];
    for (const source of sources) {
      this.#attempt(source.file, () => {
        const { file, base } = source;
        const text = textOrNothing(file);
        this.result.inputs.add(file);
        if (isGenerated(text) || (file !== base && types.length === 0 && !text.includes("@derive"))) return;
        // An argument that points into the build output means it.
        const built = projects.outputFolderOf(file);
        if (built && !isWithin(built, base)) return;
        const project = projects.of(file);
        if (!groups.has(project)) groups.set(project, []);
        groups.get(project)?.push(source);
        if (mayOverride(text)) overriding.push(file);
      });
    }
    for (const [project, held] of groups)
      this.#attempt(project.tsconfig, () => this.#generateAll(project, held, overriding));
    this.#reportMissing();
  }

  #generateAll(project: Project, sources: readonly Source[], overriding: readonly string[]): void {
    const { cwd, types } = this.#job;
    this.#progress(project.tsconfig ? `Loading ${pathFrom(cwd, project.tsconfig)}` : "Loading the sources");
    const program = project.open([...sources.map(({ file }) => file), ...overriding]);
    try {
      const syntax = new Syntax(program, cwd);
      const overrides = new OverrideFinder(syntax, overriding);
      for (const file of program.files()) this.result.inputs.add(resolve(file));
      sources.forEach(({ file, base }, index) => {
        const label = pathFrom(cwd, file) + (sources.length > 1 ? ` (${index + 1} of ${sources.length})` : "");
        this.#attempt(file, () => {
          const source = program.sourceFile(file);
          if (!source) throw new CommandError([{ place: { file }, message: "TypeScript cannot read this file." }]);
          if (types.length > 0) for (const { name } of visibleTypes(syntax, source)) this.#visible.add(name);
          this.#progress(`Reading ${label}`);
          const reader = new Reader(syntax, source, overrides.for(source));
          this.#generateOne(reader, file === base, label);
        });
      });
    } finally {
      program.close();
    }
  }

  #generateOne(reader: Reader, isNamed: boolean, label: string): void {
    const { cwd, out, types } = this.#job;
    const { syntax, model, source } = reader;
    const path = resolve(source.fileName);
    const file = out === undefined ? path.replace(/(?:\.d)?\.([cm]?)[jt]sx?$/, ".derived.$1ts") : resolve(cwd, out);
    const roots = readRoots(reader, types, (count) => this.#progress(`Reading ${label}: ${count} types`));

    this.#progress(`Checking ${label}`);
    const checked = check(model, roots, syntax);
    const isRelevant = isNamed || roots.length > 0 || source.text.includes("@derive");
    const read = [...new Set([...(isRelevant ? [source] : []), ...model.files])];
    const own = read.filter((each) => each === source || !(syntax.isForeign(each) || isGenerated(each.text)));
    const problems = [
      ...own.flatMap((each) => syntax.program.syntaxErrors(each)),
      ...model.problems,
      ...checked.problems,
    ];
    if (roots.length > 0 && out === undefined && syntax.isForeign(source)) {
      problems.push({
        place: { file: path },
        message: "This file belongs to a package. Say where to write with --out.",
      });
    }
    if (problems.length > 0) throw new CommandError(problems);
    if (roots.length === 0) {
      if (isNamed && types.length === 0) this.result.unmarked.push(path);
      return;
    }

    this.#progress(`Writing the code for ${label}`);
    const text = emitFile(reader, checked.roots, file);
    this.result.outputs.push({ source: path, file, text, names: roots.map(({ name }) => name) });
    this.result.notes.push(...checked.notes);
  }

  #reportMissing(): void {
    const { patterns, types, out } = this.#job;
    const { outputs, problems } = this.result;
    const report = (message: string): void => void problems.push({ message });
    const where = patterns.join(", ");
    const wasRead = problems.length === 0 || this.#visible.size > 0;
    for (const name of wasRead ? types.filter((each) => !this.#visible.has(each)) : []) {
      report(`No type named ${name} is exported from ${where}.${suggestion(name, this.#visible)}`);
    }
    if (out !== undefined && outputs.length > 1) {
      report(
        `--out names one file, but ${outputs.length} sources have types to derive. Name one source, or drop --out.`,
      );
    }
    if (outputs.length === 0 && problems.length === 0) {
      report(`No type is marked in ${where}. Put /** @derive */ above an exported type, or name one with --type.`);
    }
  }

  /** Does one part of the job. If that fails, the others go on, so that every problem is reported in one run. */
  #attempt(file: string | undefined, work: () => void): void {
    try {
      work();
    } catch (error) {
      if (error instanceof CommandError) this.result.problems.push(...error.problems);
      else if (error instanceof RangeError && file && error.message.includes("call stack")) {
        const message =
          "A type here is nested so deeply that reading it overflowed the stack. Give some of its levels names of their own.";
        this.result.problems.push({ place: { file }, message });
      } else throw error;
    }
  }
}

/** Reads, checks and emits, and writes nothing. */
export function generate(job: Job, progress: (activity: string) => void = () => {}): JobResult {
  const compilers = new Compilers(job.cwd);
  const projects = new Projects(compilers, job.cwd, job.project);
  const generation = new Generation(job, progress);
  try {
    generation.run(projects);
  } finally {
    compilers.close();
  }
  for (const file of projects.configFiles) generation.result.inputs.add(file);
  return generation.result;
}
