import { createRequire } from "node:module";
import { join } from "node:path";
import { CommandError } from "../problem.js";
import { classicCompiler } from "./classic.js";
import type { Compiler } from "./compiler.js";
import { nativeCompiler } from "./native.js";

const advice = "Install TypeScript 5, 6, or 7.1 or later: npm install --save-dev typescript";

/** The `typescript` package that a file in `folder` or `cwd` would import, or else the one beside this package. */
export function loadCompiler(folder: string, cwd: string): Compiler {
  for (const require of [join(folder, "index.js"), join(cwd, "index.js"), import.meta.url].map((from) =>
    createRequire(from),
  )) {
    let manifest: string;
    try {
      manifest = require.resolve("typescript/package.json");
    } catch {
      continue;
    }
    return adapt(require, manifest);
  }
  throw new CommandError(`The package "typescript", which reads your types, is not installed. ${advice}`);
}

function adapt(require: NodeJS.Require, manifest: string): Compiler {
  const { version = "?" } = require(manifest) as { version?: string };
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const unusable = (why: string): CommandError => new CommandError(`TypeScript ${version} ${why}. ${advice}`);
  if (major < 5) throw unusable("is too old");
  if (major === 7 && minor === 0) throw unusable("has no API to read types through");

  const guarded = <A>(start: () => A): A => {
    try {
      return start();
    } catch (error) {
      if (error instanceof CommandError) throw error;
      throw unusable(`did not start (${String(error instanceof Error ? error.message : error).split("\n")[0]})`);
    }
  };
  const compiler = guarded(() =>
    major < 7
      ? classicCompiler(require("typescript") as never)
      : nativeCompiler(
          require("typescript/sync") as never,
          (require("typescript/ast") as { SyntaxKind: unknown }).SyntaxKind,
        ),
  );
  return (files, tsconfig) => guarded(() => compiler(files, tsconfig));
}
