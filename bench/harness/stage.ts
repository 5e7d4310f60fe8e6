import { cpSync, mkdirSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** The project's folder. */
export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Removes the types from every file in `from`, and changes nothing else: no bundling, no wrappers. */
export function stripTypes(from: string, to: string): void {
  const files = readdirSync(from, { recursive: true, encoding: "utf8" }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  buildSync({
    entryPoints: files.map((file) => join(from, file)),
    outbase: from,
    outdir: to,
    format: "esm",
    target: "es2022",
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  });
}

/**
 * Makes a throwaway project in which `bifocal` is installed as a copy of the built package in `built`, and the peers
 * resolve too. Given `"source"`, the package is `src` without its types. The caller removes the folder.
 */
export function makeProject(built: string): string {
  const cache = join(root, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const project = mkdtempSync(join(cache, "bifocal-bench-"));
  const installed = join(project, "node_modules/bifocal");
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  cpSync(join(built === "source" ? root : built, "package.json"), join(installed, "package.json"));
  if (built === "source") stripTypes(join(root, "src"), join(installed, "dist"));
  else cpSync(join(built, "dist"), join(installed, "dist"), { recursive: true });
  return project;
}
