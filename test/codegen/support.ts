import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { main } from "../../src/codegen/cli/command.js";

export const checkout = fileURLToPath(new URL("../..", import.meta.url));

/** The installed packages that hold TypeScript 5, 6 and 7. */
export const compilers = ["typescript5", "typescript", "typescript7"];

const scratch = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bifocal-")));
afterAll(() => fs.rmSync(scratch, { recursive: true, force: true }));

const tsc = (compiler: string, args: string[], cwd: string) =>
  spawnSync(process.execPath, [join(checkout, "node_modules", compiler, "bin/tsc"), ...args], {
    cwd,
    encoding: "utf8",
  });

let built: string | undefined;

/** The package as it is published, built from the present sources, with no compiler beside it. */
export function builtPackage() {
  if (built) return built;
  built = join(scratch, "package");
  tsc("typescript7", ["-p", "tsconfig.build.json", "--noCheck", "--outDir", join(built, "dist")], checkout);
  fs.copyFileSync(join(checkout, "package.json"), join(built, "package.json"));
  fs.mkdirSync(join(scratch, "node_modules"));
  for (const name of Object.keys(manifest.dependencies)) {
    fs.symlinkSync(join(checkout, "node_modules", name), join(scratch, "node_modules", name), "junction");
  }
  return built;
}

/** The command's script in the built package. */
export const bin = () => join(builtPackage(), manifest.bin.bifocal);

/** The source of a marked type. */
export const marked = (name: string, body = "{ n: number }") => `/** @derive */ export type ${name} = ${body};\n`;

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: { strict: true, module: "nodenext", target: "es2022", lib: ["es2022"], types: [], ...options },
  });

/** Some of the files in fixtures/, by name. */
export const fixtures = (...names: string[]) =>
  Object.fromEntries(
    names.map((name) => [name, fs.readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8")]),
  );

/** A user's project in a folder of its own. A file given as `undefined` is left out. */
export function project(files: Record<string, string | Buffer | undefined>, compiler: string | null = "typescript7") {
  const folder = fs.mkdtempSync(join(scratch, "project-"));
  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Buffer) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  const all = { "package.json": '{ "type": "module" }', "tsconfig.json": tsconfig(), ...files };
  for (const [name, content] of Object.entries(all)) if (content !== undefined) write(name, content);
  fs.mkdirSync(path("node_modules"), { recursive: true });
  if (compiler) fs.symlinkSync(join(checkout, "node_modules", compiler), path("node_modules/typescript"), "junction");

  const self = {
    folder,
    path,
    write,
    read: (name: string) => fs.readFileSync(path(name), "utf8"),
    list: () =>
      fs
        .readdirSync(folder)
        .filter((name) => name !== "node_modules")
        .sort(),
    install(...packages: string[]) {
      for (const name of packages) {
        const target = path(`node_modules/${name}`);
        fs.mkdirSync(dirname(target), { recursive: true });
        if (name === "bifocal") fs.cpSync(builtPackage(), target, { recursive: true });
        else fs.symlinkSync(join(checkout, "node_modules", name), target, "junction");
      }
      return self;
    },
    /** Runs the command in this process. */
    run(...args: string[]) {
      const [out, err]: string[][] = [[], []];
      const code = main(args, folder, { log: (line) => out.push(line), error: (line) => err.push(line) });
      return { code, out: out.join("\n"), err: err.join("\n") };
    },
    /** Runs `bifocal derive`, which must succeed. */
    derive(...args: string[]) {
      const { code, err } = self.run("derive", ...args);
      if (code !== 0) throw new Error(err);
      return self;
    },
    load: (name: string) => import(/* @vite-ignore */ path(name)),
    /** What a compiler says of the project: nothing, if all is well. */
    compile(using: string, ...flags: string[]) {
      const { stdout, stderr, status } = tsc(using, ["-p", ".", "--noEmit", ...flags], folder);
      return stdout + stderr || (status === 0 ? "" : `exit ${status}`);
    },
  };
  return self;
}

/** The files of an installed package with these declarations, and this code. */
export const installed = (name: string, declarations: string, code = "") => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({
    name,
    type: "module",
    main: "index.js",
    types: "index.d.ts",
  }),
  [`node_modules/${name}/index.d.ts`]: declarations,
  [`node_modules/${name}/index.js`]: code,
});

/** Derives all of a project, which must then compile. Gives the notes, and the exports of model.ts and of its output. */
export async function derived(files: Record<string, string>, ...packages: string[]) {
  const options = { lib: ["es2022", "dom"], skipLibCheck: true };
  const user = project({ "tsconfig.json": tsconfig(options), ...files }).install("bifocal", ...packages);
  const { code, err: notes } = user.run("derive", ".");
  expect(code, notes).toBe(0);
  expect(user.compile("typescript7")).toBe("");
  return { user, notes, source: await user.load("model.ts"), model: await user.load("model.derived.ts") };
}

/** A project with every fixture in it, and all that they import. */
export function fullProject(compiler: string, options = {}) {
  const names = fs
    .readdirSync(new URL("fixtures", import.meta.url))
    .filter((name) => name.endsWith(".ts") && name !== "usage.ts");
  const files = { ...fixtures(...names), "tsconfig.json": tsconfig({ lib: ["es2022", "dom"], ...options }) };
  return project(files, compiler).install("bifocal", "@types/estree", "@types/geojson").derive("*.ts");
}
