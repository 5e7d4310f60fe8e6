import { describe, expect, test } from "vitest";
import { compilers, marked, project, tsconfig } from "../support.js";

const refers = (...paths) => JSON.stringify({ files: [], references: paths.map((path) => ({ path })) });

/** A project in which "part" is `target`, so that the output shows whose options were used. */
const config = (target, include) =>
  JSON.stringify({ ...JSON.parse(tsconfig({ composite: true, paths: { part: [target] } })), include });
const model = `import type { Part } from "part";\n${marked("A", "Part[]")}`;
const parts = {
  "parts/app.ts": "export interface Part { forApp: 1 }",
  "parts/node.ts": "export interface Part { forNode: 1 }",
};

describe.each(compilers)("with %s", (compiler) => {
  test("each source is read with the options of the project that holds it", () => {
    const user = project(
      {
        ...parts,
        "tsconfig.json": refers("./tsconfig.node.json", "./tsconfig.app.json"),
        "tsconfig.node.json": config("./parts/node.ts", ["vite.config.ts", "parts"]),
        "tsconfig.app.json": config("./parts/app.ts", ["src", "parts"]),
        "src/a.ts": model,
        "vite.config.ts": model,
      },
      compiler,
    ).derive(".");
    expect(user.read("src/a.derived.ts")).toContain("forApp");
    expect(user.read("vite.config.derived.ts")).toContain("forNode");
  });

  test("references within references are followed, from --project too, and may form a cycle", () => {
    const user = project(
      {
        ...parts,
        "tsconfig.json": refers("./config"),
        "config/tsconfig.json": refers("..", "./missing.json", "./app.json"),
        "config/app.json": config("../parts/app.ts", ["../src", "../parts"]),
        "src/a.ts": model,
      },
      compiler,
    );
    expect(user.derive("src").read("src/a.derived.ts")).toContain("forApp");
    expect(user.run("derive", "src", "--project", "config", "--check").code).toBe(0);
  });

  const app = { "a.ts": `import type { B } from "./b.derived.js";\n${marked("A", "B[]")}`, "b.ts": marked("B") };
  const huge = `function f(x: number) {\n  return ${Array(30_000).fill("x").join(" && ")};\n}\n`;

  test.each([
    ["huge", (text) => text + huge],
    ["cut short", (text) => text.slice(0, -40)],
    ["in a merge conflict", (text) => `<<<<<<< ours\n${text}=======\n${text}>>>>>>> theirs\n`],
  ])("an old output that is %s does not stop the next run, even where a source imports it", (_, damage) => {
    const user = project(app, compiler).derive("b.ts").derive("a.ts");
    const sound = user.read("b.derived.ts");
    user.write("b.derived.ts", damage(sound));
    expect(user.run("derive", ".").out).toBe("a.derived.ts is up to date\nwrote b.derived.ts (B)");
    expect(user.read("b.derived.ts")).toBe(sound);
  });

  test("an old output that is empty is written again", () => {
    expect(project({ "b.ts": marked("B"), "b.derived.ts": "" }, compiler).run("derive", ".").out).toContain("wrote");
  });
});
