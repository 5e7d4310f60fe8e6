import { buildSync } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { compilers, fixtures, fullProject, project, tsconfig } from "./support.js";

const strictest = {
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  noPropertyAccessFromIndexSignature: true,
  allowUnreachableCode: false,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  declaration: true,
  skipLibCheck: true,
};

const generated = (user) =>
  Object.fromEntries(
    user
      .list()
      .filter((name) => name.includes(".derived."))
      .map((name) => [name, user.read(name)]),
  );

describe("the fixtures, estree and GeoJSON among them", () => {
  let user;
  beforeAll(() => {
    user = fullProject("typescript7", strictest);
  });

  test.each(["typescript5", "typescript"])("give the same bytes with %s as with TypeScript 7", (compiler) => {
    expect(Object.keys(generated(user))).toHaveLength(5);
    expect(generated(fullProject(compiler))).toEqual(generated(user));
  });

  test("give the same bytes again, now that the generated files are part of the project", () => {
    expect(user.run("derive", "*.ts", "--check").code).toBe(0);
  });

  test("give no any, no directive to the compiler, and no evaluation", () => {
    for (const text of Object.values(generated(user))) expect(text).not.toMatch(/\bany\b|@ts-|\beval\(|new Function/);
  });

  test.each(compilers)("compile under the strictest flags of %s, with the types that users expect", (compiler) => {
    user.write("usage.ts", fixtures("usage.ts")["usage.ts"]);
    expect(user.compile(compiler)).toBe("");
  });

  test("hold only erasable syntax, and can be declared file by file", () => {
    const complaints = user.compile("typescript7", "--erasableSyntaxOnly", "--isolatedDeclarations").split("\n");
    expect(complaints.filter((line) => line.startsWith("kinds.ts"))).not.toEqual([]);
    expect(complaints.filter((line) => line.includes(".derived."))).toEqual([]);
  });

  test("give functions that are bundled alone", () => {
    const bundle = (name: string) =>
      buildSync({
        stdin: { contents: `export { ${name} } from "./model.derived.js";`, resolveDir: user.folder },
        bundle: true,
        format: "esm",
        write: false,
      }).outputFiles[0].text;
    expect(bundle("equalsExpr")).not.toMatch(/compareExpr|showExpr|hashExpr|Task|Figure|companion|new Function/);
    expect(bundle("equalsExpr")).not.toMatch(/parseExpr/);
    expect(bundle("parseExpr")).not.toMatch(/equalsExpr|showExpr|parseTask|companion|new Function/);
    expect(bundle("Task")).toMatch(/companion/);
    expect(bundle("Task")).not.toMatch(/equalsTask|Figure|node:/);
  });
});

test("a small file reads well", async () => {
  const user = project({
    "model.ts": `
      /** @derive */
      export type Shape = { tag: "Circle"; radius: number } | { tag: "Group"; name?: string; shapes: Shape[] };`,
  });
  await expect(user.derive("model.ts").read("model.derived.ts")).toMatchFileSnapshot("fixtures/expected/shape.txt");
});

describe("imports", () => {
  const marked = "/** @derive */ export interface Model { part: Part }";
  const part = "export interface Part { name: string; next?: Part }";
  const importsOf = (files, ...args) =>
    [
      ...project(files)
        .derive("src/model.ts", ...args)
        .read(args[1] ?? "src/model.derived.ts")
        .matchAll(/^import .* from "(.*)";$/gm),
    ].map((match) => match[1]);
  const bundler = { module: "esnext", moduleResolution: "bundler" };

  test.each([
    [".js", {}],
    [".ts", { allowImportingTsExtensions: true }],
    ["", bundler],
    [".js", bundler],
  ])("end in '%s' as the source's do, under %j", (ending, options) => {
    const files = { "src/model.ts": `import type { Part } from "./part${ending}";\n${marked}`, "src/part.ts": part };
    expect(importsOf({ ...files, "tsconfig.json": tsconfig(options) })).toEqual([
      "bifocal/runtime",
      `./model${ending}`,
      `./part${ending}`,
    ]);
  });

  test("follow a neighbour, or else the configuration, where the source has none", () => {
    const files = { "src/model.ts": part + marked };
    expect(importsOf(files)).toContain("./model.js");
    expect(importsOf({ ...files, "tsconfig.json": undefined })).toContain("./model.js");
    expect(importsOf({ ...files, "tsconfig.json": tsconfig(bundler) })).toContain("./model");
    expect(
      importsOf({ ...files, "tsconfig.json": tsconfig(bundler), "src/main.ts": 'import "./model.js";' }),
    ).toContain("./model.js");
  });

  test("keep an alias from `paths`, and are relative to --out", () => {
    const files = {
      "base.json": tsconfig({ paths: { "@/*": ["./src/*"] } }),
      "tsconfig.json": '{ "extends": "./base.json" }',
      "src/model.ts": `import type { Part } from "@/part.js";\n${marked}`,
      "src/part.ts": part,
    };
    expect(importsOf(files, "--out", "out/deep/types.ts")).toEqual([
      "bifocal/runtime",
      "@/part.js",
      "../../src/model.js",
    ]);
  });

  test("name a package, not its file", () => {
    const user = project({}).install("@types/geojson");
    user.derive("node_modules/@types/geojson/index.d.ts", "--type", "Point", "--out", "point.ts");
    expect(user.read("point.ts")).toContain('import type * as geojson from "geojson";');
  });

  test.each(compilers)("reach default exports, declaration files and globals with %s", (compiler) => {
    const user = project(
      {
        "main.ts": "/** @derive */ export default interface Main { n: number }",
        "types.d.ts": "/** @derive */ export interface Declared { n: number }",
        "script.d.ts":
          "/** @derive */ interface Ambient { n: number }\ndeclare namespace Outer.Inner { /** @derive */ type Deep = 1 | 2 }",
        "runtime.mts": "/** @derive */ export type Only = { n: number }",
      },
      compiler,
    );
    expect(user.install("bifocal").run("derive", ".").out.split("\n")).toEqual([
      "wrote main.derived.ts (Main)",
      "wrote runtime.derived.mts (Only)",
      "wrote script.derived.ts (Ambient, OuterInnerDeep)",
      "wrote types.derived.ts (Declared)",
    ]);
    expect(user.compile("typescript7")).toBe("");
  });
});

describe.each(compilers)("with %s, a source gives the same result", (compiler) => {
  const source =
    '// ünï 😀\n/**\n * @derive Eq, Show\n */\nexport type Größe = { "ß😀": "ä" | "ö"; /** @derive ignore */ f(): void };\n';
  const utf16 = Buffer.from(`\uFEFF${source}`, "utf16le");
  test("with a byte-order mark, CRLF, UTF-16, or an odd path", () => {
    const saved = {
      plain: source,
      bom: `\uFEFF${source}`,
      crlf: source.replaceAll("\n", "\r\n"),
      little: utf16,
      big: Buffer.from(utf16).swap16(),
      "my [id] földer": source,
    };
    const user = project(
      Object.fromEntries(Object.entries(saved).map(([folder, text]) => [`${folder}/model.ts`, text])),
      compiler,
    );
    user.derive(...Object.keys(saved).map((folder) => `${folder}/model.ts`));
    expect(user.read("plain/model.derived.ts")).toContain("showGröße");
    for (const folder of Object.keys(saved))
      expect(user.read(`${folder}/model.derived.ts`)).toBe(user.read("plain/model.derived.ts"));
  });
});
