import { spawn } from "node:child_process";
import { renameSync, rmSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { bin, marked, project, tsconfig } from "../support.js";

/** Starts `--watch`, and gives a function that waits for the next run to print some text. */
function watching(user, ...args) {
  const child = spawn(process.execPath, [bin(), "derive", ...args, "--watch"], { cwd: user.folder });
  onTestFinished(() => void child.kill());
  let printed = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (printed += chunk));
  return async (text) => {
    await vi.waitFor(() => {
      expect(printed).toContain(text);
      expect(printed.slice(printed.indexOf(text))).toContain("Watching for changes.");
    }, 30_000);
    printed = "";
  };
}

const model = (from) => `import type { Part } from "${from}";\n${marked("A", "Part[]")}`;

test("--watch follows imported files, and outlives an error", async () => {
  const user = project({ "src/a.ts": model("../lib/part.js"), "lib/part.ts": "export interface Part { first: 1 }" });
  const prints = watching(user, "src");
  await prints("wrote src/a.derived.ts (A)");
  user.write("lib/part.ts", "export interface Part { broken: symbol }");
  await prints("A[].broken is a symbol");
  expect(user.read("src/a.derived.ts")).toContain("first");
  rmSync(user.path("lib"), { recursive: true });
  await prints("cannot be found");
  user.write("lib/part.ts", "export interface Part { second: 1 }");
  await prints("wrote src/a.derived.ts (A)");
  expect(user.read("src/a.derived.ts")).toContain("second");
});

test("--watch sees new files, renames, repeated atomic saves and a deleted output", async () => {
  const user = project({ "src/a.ts": marked("A") });
  const prints = watching(user, "src/**/*.ts");
  await prints("wrote src/a.derived.ts (A)");
  user.write("src/new/b.ts", marked("B"));
  await prints("wrote src/new/b.derived.ts (B)");
  renameSync(user.path("src/new/b.ts"), user.path("src/c.ts"));
  await prints("wrote src/c.derived.ts (B)");
  for (const name of ["First", "Second"]) {
    user.write("src/.a.ts.swp", marked(name));
    renameSync(user.path("src/.a.ts.swp"), user.path("src/a.ts"));
    await prints(`wrote src/a.derived.ts (${name})`);
  }
  rmSync(user.path("src/a.derived.ts"));
  await prints("wrote src/a.derived.ts (Second)");
});

test.each(["typescript", "typescript7"])("--watch sees a changed tsconfig and its base, with %s", async (compiler) => {
  const base = (target) => tsconfig({ paths: { part: [`../${target}.ts`] } });
  const files = {
    "tsconfig.json": '{ "extends": "./config/one.json" }',
    "config/one.json": base("x"),
    "config/two.json": base("z"),
    "a.ts": model("part"),
    ...Object.fromEntries([..."xyz"].map((name) => [`${name}.ts`, `export interface Part { ${name}Field: 1 }`])),
  };
  const user = project(files, compiler);
  const prints = watching(user, "a.ts");
  await prints("wrote");
  user.write("config/one.json", base("y"));
  await prints("wrote");
  expect(user.read("a.derived.ts")).toContain("yField");
  user.write("tsconfig.json", '{ "extends": "./config/two.json" }');
  await prints("wrote");
  expect(user.read("a.derived.ts")).toContain("zField");
});
