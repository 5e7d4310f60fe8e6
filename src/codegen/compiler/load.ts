import { createRequire } from "node:module";
import { join } from "node:path";
import { CommandError } from "../problem.js";
import { classicCompiler } from "./classic.js";
import type { Compiler, Project } from "./compiler.js";
import { nativeCompiler } from "./native.js";

const advice = "Install TypeScript 5, 6, or 7.1 or later: npm install --save-dev typescript";

/** The installed compilers that one run uses, each started once. */
export class Compilers {
  readonly #cwd: string;
  readonly #started = new Map<string, Compiler>();

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  /**
   * The `typescript` package that a file in `folder` or in the working folder would import, or else the one beside
   * this package.
   */
  near(folder: string): Compiler {
    for (const from of [join(folder, "index.js"), join(this.#cwd, "index.js"), import.meta.url]) {
      const require = createRequire(from);
      const manifest = manifestOf(require);
      if (!manifest) continue;
      const compiler = this.#started.get(manifest) ?? start(require, manifest, this.#cwd);
      this.#started.set(manifest, compiler);
      return compiler;
    }
    throw new CommandError(`The package "typescript", which reads your types, is not installed. ${advice}`);
  }

  close(): void {
    for (const compiler of this.#started.values()) compiler.close();
  }
}

function manifestOf(require: NodeJS.Require): string | undefined {
  try {
    return require.resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}

function start(require: NodeJS.Require, manifest: string, cwd: string): Compiler {
  const { version = "?" } = require(manifest) as { version?: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const unusable = (why: string): CommandError => new CommandError(`TypeScript ${version} ${why}. ${advice}`);
  if (major < 5) throw unusable("is too old");
  if (major === 7 && minor === 0) throw unusable("has no API to read types through");

  const guarded = <A>(work: () => A, explain: (reason: string) => CommandError): A => {
    try {
      return work();
    } catch (error) {
      if (error instanceof CommandError) throw error;
      throw explain(String(error instanceof Error ? error.message : error).split("\n")[0] ?? "");
    }
  };
  const notStarted = (reason: string): CommandError => unusable(`did not start (${reason})`);
  const crashed = (reason: string): CommandError =>
    new CommandError(`TypeScript ${version} failed while it read the project (${reason}). Run tsc to see where.`);
  const load = (): Compiler => {
    if (major < 7) return classicCompiler(require("typescript") as never);
    const { SyntaxKind } = require("typescript/ast") as { SyntaxKind: unknown };
    return nativeCompiler(require("typescript/sync") as never, SyntaxKind, cwd);
  };
  const compiler = guarded(load, notStarted);
  const project = (tsconfig: string | undefined): Project => {
    const read = guarded(() => compiler.project(tsconfig), notStarted);
    return { ...read, open: (files) => guarded(() => read.open(files), crashed) };
  };
  return { project, close: compiler.close };
}
