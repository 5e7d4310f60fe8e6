import { spawnSync } from "node:child_process";
import { mkdirSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { bin, checkout, marked, project, tsconfig } from "../support.js";

describe("arguments", () => {
  test("--help and --version", () => {
    expect(project({}).run("--help")).toMatchObject({ code: 0, out: expect.stringContaining("Usage: bifocal derive") });
    expect(spawnSync(process.execPath, [bin(), "--version"], { encoding: "utf8" }).stdout).toBe(
      `${manifest.version}\n`,
    );
  });

  test.each([
    [[], "Usage: bifocal derive"],
    [["drive", "a.ts"], 'There is no command "drive"'],
    [["derive"], "Name a file"],
    [["derive", "a.ts", "--chek"], "Did you mean --check?"],
    [["derive", "a.ts", "--type"], "argument missing"],
    [["derive", "a.ts", "--check", "--watch"], "cannot be used together"],
    [["derive", "a.ts", "--out", "folder"], "--out takes the name of a TypeScript source file"],
    [["derive", "a.ts", "b.ts", "--out", "c.ts"], "--out names one file, but 2 sources"],
    [["derive", "a.ts", "a.d.ts"], "Both a.ts and a.d.ts would be written here"],
    [["derive", "a.ts", "--project", "nope.json"], "nope.json, which does not exist"],
    [["derive", "a.ts", "--type", "Appel"], "No type named Appel is exported from a.ts. Did you mean Apple?"],
    [["derive", "a.ts", "missing.ts"], "There is no file missing.ts"],
    [["derive", "lib/**/*.ts"], "No TypeScript file matches lib/**/*.ts"],
    [["derive", "package.json"], "This is not TypeScript"],
    [["derive", "plain.ts"], "No type is marked in plain.ts. Put /** @derive */ above"],
    [["derive", "node_modules/p/index.d.ts"], "Say where to write with --out"],
  ])("%j is refused", (args, message) => {
    const user = project({
      "a.ts": marked("Apple"),
      "a.d.ts": marked("Apple"),
      "b.ts": marked("B"),
      "plain.ts": "// @derive\n/** Not marked with `@derive`. */ export type Plain = 1;",
      "node_modules/p/index.d.ts": marked("P"),
    });
    const before = user.list();
    expect(user.run(...args)).toEqual({ code: 1, out: "", err: expect.stringContaining(message) });
    expect(user.list()).toEqual(before);
  });

  test("globs pass over unmarked, hidden and generated files; a named file says that it has no mark", () => {
    const user = project({
      "src/a.ts": marked("A"),
      "src/x/y/b.tsx": marked("B"),
      "src/c.ts": "",
      "src/.cache/d.ts": marked("D"),
    });
    expect(user.run("derive", "src/**/*.{ts,tsx}").out).toBe(
      "wrote src/a.derived.ts (A)\nwrote src/x/y/b.derived.ts (B)",
    );
    expect(user.run("derive", "src/?.ts", "src/a.derived.ts", "src/c.ts").out).toBe(
      "src/a.derived.ts is up to date\nsrc/c.ts has no marked type",
    );
  });

  test("--type may be repeated, and takes the place of the marks", () => {
    const user = project({ "a.ts": `${marked("A")} export type B = 1; export namespace N { export enum C { X } }` });
    expect(user.run("derive", "a.ts", "--type", "N.C", "-t", "B", "--out", "out/x.ts").out).toBe(
      "wrote out/x.ts (NC, B)",
    );
  });

  test("--project names another tsconfig", () => {
    const user = project({
      "config/tsconfig.json": tsconfig({ paths: { part: ["../part.ts"] } }),
      "part.ts": "export type Part = 1 | 2;",
      "a.ts": `import type { Part } from "part";\n${marked("A", "Part[]")}`,
    });
    expect(user.run("derive", "a.ts").err).toContain('from "part", which cannot be found');
    expect(user.run("derive", "a.ts", "--project", "config").code).toBe(0);
  });

  test("a written `| null` counts where the project is not strict", () => {
    const files = { "a.ts": marked("A", "{ n: string | null }") };
    const loose = project({ ...files, "tsconfig.json": tsconfig({ strict: false }) });
    expect(loose.derive("a.ts").read("a.derived.ts")).toBe(project(files).derive("a.ts").read("a.derived.ts"));
  });
});

describe("files", () => {
  test("--check writes nothing, and fails when a file is missing or stale", () => {
    const user = project({ "a.ts": marked("A") });
    expect(user.run("derive", "a.ts", "--check")).toMatchObject({
      code: 1,
      err: expect.stringContaining("a.derived.ts is missing"),
    });
    const text = user.derive("a.ts").read("a.derived.ts");
    expect(user.run("derive", "a.ts", "--check").code).toBe(0);
    user.write("a.ts", marked("A", "string[]"));
    expect(user.run("derive", "a.ts", "--check")).toMatchObject({
      code: 1,
      err: expect.stringContaining("a.derived.ts is stale"),
    });
    expect(user.read("a.derived.ts")).toBe(text);
  });

  test("a fresh file is not touched, even if git gave it other line ends", () => {
    const user = project({ "a.ts": marked("A") }).derive("a.ts");
    user.write("a.derived.ts", user.read("a.derived.ts").replaceAll("\n", "\r\n"));
    const { ino, mtimeMs } = statSync(user.path("a.derived.ts"));
    expect(statSync(user.derive("a.ts").path("a.derived.ts"))).toMatchObject({ ino, mtimeMs });
  });

  test("a file that the command did not generate is never written over", () => {
    const user = project({ "a.ts": marked("A"), "b.ts": marked("B"), "b.derived.ts": "// mine" });
    expect(user.run("derive", "a.ts", "b.ts").err).toContain("b.derived.ts: error: This file was not generated");
    expect(user.run("derive", "a.ts", "--out", "a.ts").code).toBe(1);
    expect([user.read("a.ts"), user.read("b.derived.ts")]).toEqual([marked("A"), "// mine"]);
    expect(user.list()).not.toContain("a.derived.ts");
  });

  test("when one file cannot be written, none is, and no draft is left", () => {
    const user = project({ "a.ts": marked("A"), "b.ts": marked("B") });
    mkdirSync(user.path(`.b.derived.ts.${process.pid}.tmp`));
    const before = user.list();
    expect(user.run("derive", "a.ts", "b.ts").err).toContain("b.derived.ts: error: Cannot write this file");
    expect(user.list()).toEqual(before);
  });

  test("the example's generated file is fresh", () => {
    const args = [bin(), "derive", "examples/duplicates.ts", "--check"];
    expect(spawnSync(process.execPath, args, { cwd: checkout, encoding: "utf8" })).toMatchObject({
      stderr: "",
      status: 0,
    });
  });
});

test.each([
  [undefined, 'The package "typescript", which reads your types, is not installed'],
  ["4.9.5", "TypeScript 4.9.5 is too old"],
  ["7.0.2", "TypeScript 7.0.2 has no API"],
  ["6.0.0", "TypeScript 6.0.0 did not start"],
  ["7.2.0", "TypeScript 7.2.0 did not start"],
])("a missing or unusable compiler (%s) gets a message that says what to install", (version, message) => {
  const user = project(
    { "a.ts": marked("A"), "node_modules/typescript/package.json": version && JSON.stringify({ version }) },
    null,
  );
  const env = { ...process.env, NODE_PATH: "" };
  const { status, stderr } = spawnSync(process.execPath, [bin(), "derive", "a.ts"], {
    cwd: user.folder,
    encoding: "utf8",
    env,
  });
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr).toContain("npm install --save-dev typescript");
});
