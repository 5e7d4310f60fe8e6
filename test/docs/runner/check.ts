import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import ts from "typescript";
import { root } from "../../support/root.js";
import { layOut } from "./lay-out.js";
import type { Example } from "./read.js";
import { run } from "./run.js";

/** As strict as a new project from `tsc --init`, so that an example can be pasted into one. */
const compilerOptions = {
  target: "es2022",
  lib: ["es2023", "dom"],
  module: "nodenext",
  moduleDetection: "force",
  jsx: "react-jsx",
  types: ["node"],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
  paths: { bifocal: [join(root, "src/index.ts")], "bifocal/*": [join(root, "src/*.ts")] },
};

/** Lays the examples out in a temporary project, and reads them all into one compiler. */
export function prepare(examples: Example[]) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "bifocal-docs-")));
  symlinkSync(join(root, "node_modules"), join(project, "node_modules"), "junction");
  writeFileSync(join(project, "package.json"), JSON.stringify({ type: "module" }));
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));

  const laidOut = new Map(
    examples.map((example, i) => {
      const folder = join(project, String(i));
      const written = layOut(example, folder);
      // Listed from the folder, so that what a command generated is compiled too.
      const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
        .filter((name) => /\.tsx?$/.test(name))
        .map((name) => join(folder, name));
      return [example, { folder, sources, ...written }];
    }),
  );
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, project);
  const program = ts.createProgram(
    [...laidOut.values()].flatMap(({ sources }) => sources),
    { ...options, typeRoots: [join(root, "node_modules/@types")] },
  );

  return {
    /** Everything wrong with one example, each as `file:line: what`. */
    async problemsOf(example: Example) {
      const { folder, sources, modules, problems } = laidOut.get(example);
      const typeErrors = sources.flatMap((path) => {
        const source = program.getSourceFile(path);
        const lines = modules.find((module) => module.path === path)?.lines;
        return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
          const { line } = source.getLineAndCharacterOfPosition(error.start);
          const place = lines ? (lines[line] ?? lines.at(-1)) : ` generated ${relative(folder, path)}:${line + 1}`;
          return `${example.file}:${place}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`;
        });
      });
      const failures = await run(modules);
      return [...problems, ...typeErrors, ...failures.map(([line, what]) => `${example.file}:${line}: ${what}`)];
    },
    remove: () => rmSync(project, { recursive: true }),
  };
}
