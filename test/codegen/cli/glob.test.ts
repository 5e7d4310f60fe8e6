import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { findSources } from "../../../src/codegen/cli/glob.js";
import { pathFrom } from "../../../src/codegen/problem.js";
import { compilers, marked, project, tsconfig } from "../support.js";

describe("arguments match files", () => {
  const names = [
    "src/a.ts",
    "src/a.test.ts",
    "src/b.mts",
    "src/c.tsx",
    "src/notes.md",
    "src/deep/d.ts",
    "src/.hidden/e.ts",
    "src/node_modules/p/f.ts",
    "app/[id]/page.ts",
    "app/(shop)/cart.ts",
    "!odd/g.ts",
  ];
  const user = project(Object.fromEntries(names.map((name) => [name, ""])));
  symlinkSync(user.path("src"), user.path("src/deep/loop"), "junction");
  const found = (...patterns) =>
    findSources(patterns, user.folder).sources.map(({ file }) => pathFrom(user.folder, file));

  test.each([
    ["src", "src/a.test.ts src/a.ts src/b.mts src/c.tsx src/deep/d.ts"],
    ["src/**/*.ts !**/*.test.ts", "src/a.ts src/deep/d.ts"],
    ["!src/deep src/**/*.ts", "src/a.test.ts src/a.ts"],
    ["src !src/a.ts !src/*.{mts,tsx} !**/deep", "src/a.test.ts"],
    ["src/[ab].*ts", "src/a.test.ts src/a.ts src/b.mts"],
    ["src/[!a].*", "src/b.mts src/c.tsx"],
    ["src/[^a-b].*", "src/c.tsx"],
    ["src/!(*.test).ts", "src/a.ts"],
    ["./src/deep/../?.ts", "src/a.ts"],
    ["src/.hidden", "src/.hidden/e.ts"],
    ["src/node_modules/*/*.ts", "src/node_modules/p/f.ts"],
    ["app/[id]/*.ts app/(shop)/*.ts", "app/[id]/page.ts app/(shop)/cart.ts"],
    ["**/[id]/*.ts **/(shop)/*.ts", "app/[id]/page.ts app/(shop)/cart.ts"],
    ["!odd", "!odd/g.ts"],
  ])("%s", (patterns, files) => expect(found(...patterns.split(" "))).toEqual(files.split(" ")));

  test("an absolute pattern", () => expect(found(user.path("src/?.ts"))).toEqual(["src/a.ts"]));

  test("leaving everything out is an error", () => {
    expect(user.run("derive", "src/a.ts", "!src").err).toContain("Every file is left out by !src.");
    expect(user.run("derive", "!src").err).toContain("Name a file");
  });
});

describe.each(compilers)("with %s, build output", (compiler) => {
  const files = {
    "tsconfig.json": tsconfig({ outDir: "dist", declaration: true, declarationDir: "types" }),
    "src/a.ts": marked("A"),
    "dist/a.d.ts": marked("A"),
    "types/a.d.ts": marked("A"),
  };

  test("is passed over, unless an argument points into it", () => {
    const user = project(files, compiler);
    expect(user.run("derive", ".").out).toBe("wrote src/a.derived.ts (A)");
    expect(user.run("derive", "dist/*.ts").out).toBe("wrote dist/a.derived.ts (A)");
  });

  test("does not hide sources that lie in the same folder", () => {
    const user = project({ "tsconfig.json": tsconfig({ outDir: "." }), "a.ts": marked("A") }, compiler);
    expect(user.run("derive", ".").out).toBe("wrote a.derived.ts (A)");
  });
});
