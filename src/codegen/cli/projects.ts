import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Project } from "../compiler/compiler.js";
import type { Compilers } from "../compiler/load.js";
import { CommandError, isInstalled, isWithin, pathFrom } from "../problem.js";

/** A folder, and each one above it. */
export function foldersAbove(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; dirname(at) !== at; at = dirname(at)) folders.push(dirname(at));
  return folders;
}

/** Finds the tsconfig under which each source is read. */
export class Projects {
  /** The tsconfig files that were read, or that would count if they existed. */
  readonly configFiles = new Set<string>();
  readonly #compilers: Compilers;
  readonly #cwd: string;
  readonly #named: string | undefined;
  readonly #read = new Map<string | undefined, Project | CommandError>();

  /** `named` is the argument of `--project`. */
  constructor(compilers: Compilers, cwd: string, named: string | undefined) {
    this.#compilers = compilers;
    this.#cwd = cwd;
    const path = named === undefined ? undefined : resolve(cwd, named);
    const isFolder = path && statSync(path, { throwIfNoEntry: false })?.isDirectory();
    this.#named = isFolder ? join(path, "tsconfig.json") : path;
    if (this.#named) this.configFiles.add(this.#named);
  }

  /**
   * The project that holds a source, as an editor would choose it: one that the nearest tsconfig refers to, however
   * indirectly; or that tsconfig itself; or one that a tsconfig further up refers to.
   */
  of(source: string): Project {
    const [nearest, ...outer] = this.#tsconfigsFor(source);
    const root = this.#project(nearest, dirname(source));
    if (root instanceof CommandError) throw root;
    const referenced = this.#referencedBy(nearest);
    const sound = soundOnes(referenced);
    const holds = (project: Project): boolean => project.sources.has(source);
    const holder =
      [...sound, root].find(holds) ?? soundOnes(outer.flatMap((each) => this.#referencedBy(each))).find(holds);
    if (holder) return holder;
    const fault = referenced.find((each) => each instanceof CommandError);
    if (fault) throw fault;
    // A tsconfig that only refers to others has no options worth reading with.
    return root.sources.size > 0 ? root : (closestTo(source, sound) ?? root);
  }

  /** The folder of build output that a file is in, by any tsconfig above it, if there is one. */
  outputFolderOf(file: string): string | undefined {
    const above = this.#tsconfigsFor(file).flatMap((tsconfig) => [
      this.#project(tsconfig),
      ...this.#referencedBy(tsconfig),
    ]);
    const projects = soundOnes(above);
    // Some projects build beside their sources.
    if (!/\.d\.[cm]?ts$/.test(file) && projects.some(({ sources }) => sources.has(file))) return undefined;
    const folders = projects.flatMap(({ tsconfig = "", outputFolders }) =>
      outputFolders.filter((folder) => !isWithin(folder, tsconfig)),
    );
    return folders.find((folder) => isWithin(folder, file));
  }

  /** The one that is named, or else all that are above a source, the nearest first. */
  #tsconfigsFor(source: string): string[] {
    if (this.#named) {
      if (existsSync(this.#named)) return [this.#named];
      throw new CommandError(`--project names ${pathFrom(this.#cwd, this.#named)}, which does not exist.`);
    }
    // A package's own tsconfig is for building it, and may extend files that were not published.
    const start = isInstalled(this.#cwd, source) ? this.#cwd : dirname(source);
    const candidates = foldersAbove(start).map((folder) => join(folder, "tsconfig.json"));
    for (const file of candidates) if (isWithin(this.#cwd, file)) this.configFiles.add(file);
    return candidates.filter((file) => existsSync(file));
  }

  #referencedBy(tsconfig: string | undefined): (Project | CommandError)[] {
    const found = new Set(tsconfig === undefined ? [] : [tsconfig]);
    for (const file of found) {
      for (const other of soundOnes([this.#project(file)]).flatMap(({ references }) => references)) {
        this.configFiles.add(other);
        if (existsSync(other)) found.add(other);
      }
    }
    return [...found].slice(1).map((file) => this.#project(file));
  }

  /** A faulty tsconfig is an error only for the sources that need it, so its error is given and not thrown. */
  #project(tsconfig: string | undefined, folder = this.#cwd): Project | CommandError {
    const known = this.#read.get(tsconfig);
    if (known) return known;
    const compiler = this.#compilers.near(tsconfig ? dirname(tsconfig) : folder);
    let project: Project | CommandError;
    try {
      project = compiler.project(tsconfig);
      for (const file of project.configFiles) this.configFiles.add(file);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      project = error;
      for (const { place } of error.problems) if (place) this.configFiles.add(resolve(place.file));
    }
    this.#read.set(tsconfig, project);
    return project;
  }
}

const soundOnes = (projects: readonly (Project | CommandError)[]): Project[] =>
  projects.filter((each): each is Project => !(each instanceof CommandError));

/** The project with the most sources in the nearest folder above a file that has any. */
function closestTo(file: string, projects: readonly Project[]): Project | undefined {
  for (const folder of foldersAbove(dirname(file))) {
    const counts = projects.map(({ sources }) => [...sources].filter((source) => isWithin(folder, source)).length);
    const most = Math.max(0, ...counts);
    if (most > 0) return projects[counts.indexOf(most)];
  }
  return undefined;
}
