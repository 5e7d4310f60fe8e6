import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, test } from "vitest";
import { root } from "../support/root.js";
import { entryPoints, install, manifest, pack, run, scratch, write } from "./support/consumer.js";

const folder = scratch();
const alone = join(folder, "alone");
const withPeers = join(folder, "with peers");
const peerOf = { "bifocal/laws": "fast-check", "bifocal/pattern": "ts-pattern" };
let tarball: string;

beforeAll(async () => {
  tarball = await pack(folder);
  await Promise.all([install(alone, tarball), install(withPeers, tarball, Object.keys(manifest.peerDependencies))]);
});

const loaders = {
  import: (cwd: string, program: (load: string) => string) =>
    run(cwd, "node", "--input-type=module", "--eval", program("await import")),
  require: (cwd: string, program: (load: string) => string) =>
    run(cwd, "node", "--input-type=commonjs", "--eval", program("require")),
  "require, where it cannot load an ES module": (cwd: string, program: (load: string) => string) =>
    run(cwd, "node", "--no-experimental-require-module", "--input-type=commonjs", "--eval", program("require")),
};

describe.each(Object.entries(loaders))("with %s", (_, evaluate) => {
  test.each(entryPoints)("%s gives all that its source exports", async (entry) => {
    const cwd = entry in peerOf ? withPeers : alone;
    const names = await evaluate(cwd, (load) => `console.log(Object.keys(${load}("${entry}")).join())`);
    expect(names.trim().split(",").sort()).toEqual(Object.keys(await import(entry)).sort());
  });

  test("optics, data, deriving and folds work together, with no peer installed", async () => {
    const printed = await evaluate(
      alone,
      (load) => `
        const { data, derive, optic, t } = ${load}("bifocal");
        const { Folds } = ${load}("bifocal/fold");
        const Shape = data("Shape", { Circle: { radius: t.number }, Dot: {} });
        const radii = optic().each().variant("Circle").prop("radius");
        const shapes = radii.modify([Shape.Circle({ radius: 2 }), Shape.Dot], (r) => r * 2);
        console.log(derive(t.array(Shape)).show(shapes), Folds.sum.run(radii.toArray(shapes)));`,
    );
    expect(printed).toBe("[Circle({ radius: 4 }), Dot] 4\n");
  });
});

test("installing brings in only what the command globs and watches with", () => {
  const installed = readdirSync(join(alone, "node_modules")).filter((name) => !name.startsWith("."));
  expect(installed).toEqual(["bifocal", "chokidar", "fdir", "picomatch", "readdirp", "tinyglobby"]);
});

test.each(entryPoints.filter((entry) => !(entry in peerOf)))("%s loads no other package", (entry) => {
  const stdin = { contents: `export * from "${entry}";`, resolveDir: alone };
  const { metafile } = buildSync({ stdin, absWorkingDir: alone, bundle: true, write: false, metafile: true });
  expect(Object.keys(metafile.inputs).filter((file) => !file.startsWith("node_modules/bifocal/"))).toEqual(["<stdin>"]);
});

test("import and require share one copy of the library", async () => {
  const program = `import("bifocal").then(({ optic }) => console.log(optic === require("bifocal").optic))`;
  expect(await loaders.require(alone, () => program)).toBe("true\n");
});

test("the files behind the entry points are private", async () => {
  const deep = loaders.require(alone, () => `require("bifocal/dist/optic/core/chain.js")`);
  await expect(deep).rejects.toThrow("ERR_PACKAGE_PATH_NOT_EXPORTED");
});

describe("the command", () => {
  const bifocal = (cwd: string, ...args: string[]) => run(cwd, join(cwd, "node_modules/.bin/bifocal"), ...args);
  const model = { "model.ts": "/** @derive */\nexport interface Point { x: number; y: number }\n" };

  test("gives its version and its help with no compiler", async () => {
    expect(await bifocal(alone, "--version")).toContain(manifest.version);
    expect(await bifocal(alone, "--help")).toContain("derive");
  });

  test("says what to install when it needs one", async () => {
    write(alone, model);
    await expect(bifocal(alone, "derive", "model.ts")).rejects.toThrow(/npm i.* typescript/);
  });

  test("writes a file that compiles and runs against the installed package", async () => {
    const main = `import { showPoint } from "./model.derived.js";\nconsole.log(showPoint({ x: 1, y: 2 }));`;
    const tsconfig = { compilerOptions: { strict: true, module: "nodenext", outDir: "out" } };
    write(withPeers, { ...model, "main.ts": main, "tsconfig.json": tsconfig });
    await bifocal(withPeers, "derive", "model.ts");
    await run(withPeers, "node", join(root, "node_modules/typescript7/bin/tsc"));
    expect(await run(withPeers, "node", "out/main.js")).toBe("{ x: 1, y: 2 }\n");
  });
});

test("publint has nothing to say", async () => {
  const { messages } = await publint({ pkgDir: join(alone, "node_modules/bifocal"), pack: false });
  expect(messages).toEqual([]);
});

test("arethetypeswrong finds the types under every module resolution", async () => {
  const report = await run(folder, join(root, "node_modules/.bin/attw"), tarball, "--no-definitely-typed");
  expect(report).toContain("No problems found");
});
