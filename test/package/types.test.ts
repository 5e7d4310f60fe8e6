import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { documentedFiles, examplesIn, readText } from "../docs/runner/read.js";
import { root } from "../support/root.js";
import { entryPoints, install, pack, run, scratch, write } from "./support/consumer.js";

const folder = scratch();
const compilers = { "5.4": "typescript5", "6": "typescript", "7": "typescript7" };
const resolutions = { nodenext: { module: "nodenext" }, bundler: { module: "esnext", moduleResolution: "bundler" } };
const strict = { strict: true, target: "es2022", types: [], declaration: true, emitDeclarationOnly: true };

/** Each doc comment's example as a module that exports all that it declares: the whole API, as users call it. */
const examples = Object.fromEntries(
  documentedFiles()
    .filter((file) => file.startsWith("src/"))
    .flatMap((file) => examplesIn(file, readText(file)))
    .filter(({ blocks }) => blocks[0].info === "ts")
    .map(({ name, blocks }) => [
      `examples/${name.replaceAll(/[/:]/g, "-")}.ts`,
      blocks[0].text.replace(/^(?=(const|let|function|async function|class|interface|type|enum) )/gm, "export "),
    ])
    // Other libraries have their own lower bounds on the compiler.
    .filter(([, text]) => !/from "(?!bifocal|fast-check|ts-pattern)/.test(text)),
);

/** Mistakes that a newcomer makes, and what the compiler must say of each. */
const mistakes = [
  ["Shape.match(shape, { Square: ({ side }) => side })", "Property 'Circle' is missing"],
  ["Shape.match({ Circle: () => 1 })", "Property 'Square' is missing"],
  ["Shape.match(shape, { Sqare: () => 1, _: () => 0 })", "no variant has this tag"],
  ["optic<Shape[]>().each().get([shape])", "Use preview or toArray"],
  ['optic<Shape>().prop("tag").set(shape, "Square")', "A union's tag"],
  ['optic<{ a?: { b: 1 } }>().prop("a").prop("b")', "add nonNull()"],
];

beforeAll(async () => {
  await install(folder, await pack(folder), ["fast-check", "ts-pattern"]);
  write(folder, {
    ...examples,
    "library.ts": readText("test/package/fixtures/library.ts"),
    "mistakes.ts": [
      'import { data, type Infer, optic, t } from "bifocal";',
      'const Shape = data("Shape", { Circle: { radius: t.number }, Square: { side: t.number } });',
      "type Shape = Infer<typeof Shape>;",
      "declare const shape: Shape;",
      ...mistakes.map(([code]) => `${code};`),
    ].join("\n"),
    "everything.ts": entryPoints.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n"),
    "required.cts": `import bifocal = require("bifocal");\nexport const n = bifocal.optic<{ n: number }>().prop("n");`,
  });
});

describe.each(Object.entries(compilers))("TypeScript %s", (version, compiler) => {
  async function compile(name: string, include: string[], options: object) {
    const outDir = `out/${version}-${name}`;
    const project = `tsconfig.${version}-${name}.json`;
    write(folder, { [project]: { include, compilerOptions: { ...strict, rootDir: ".", outDir, ...options } } });
    await run(folder, "node", join(root, "node_modules", compiler, "bin/tsc"), "-p", project);
    return join(folder, outDir);
  }

  test.each(Object.entries(resolutions))(
    "checks the package, and a user's exports, under %s",
    async (name, options) => {
      // TypeScript has known since 5.8 that Node can require an ES module.
      const required = name === "nodenext" && version !== "5.4" ? ["required.cts"] : [];
      const out = await compile(name, ["everything.ts", "library.ts", ...required], {
        ...options,
        skipLibCheck: false,
        skipDefaultLibCheck: true,
        // Between them the two runs cover both settings of these flags, and a browser's globals and none.
        exactOptionalPropertyTypes: name === "bundler",
        noUncheckedIndexedAccess: name === "bundler",
        lib: name === "bundler" ? ["esnext", "dom"] : ["es2022"],
      });
      const declarations = readFileSync(join(out, "library.d.ts"), "utf8");
      expect(declarations).toContain("export declare const Expr");
      // The compiler writes `any` where it gives up on a recursive type.
      expect(declarations).not.toMatch(/\bany\b|node_modules/);
    },
  );

  test("names the cause of a mistake", async () => {
    const report = await compile("mistakes", ["mistakes.ts"], resolutions.nodenext).catch((error) => error.message);
    const errors = report.split(/^mistakes\.ts/m).slice(1);
    expect(errors).toEqual(mistakes.map(([, cause]) => expect.stringContaining(cause)));
  });

  test("compiles the doc comments' examples, with all that they declare exported", async () => {
    const out = await compile("examples", ["examples"], { ...resolutions.nodenext, skipLibCheck: true });
    const declarations = Object.keys(examples).map((name) => join(out, name.replace(/\.ts$/, ".d.ts")));
    expect(declarations).not.toEqual([]);
    expect(declarations.filter((path) => /[:<] ?any\b|\*\/ any\b/.test(readFileSync(path, "utf8")))).toEqual([]);
  });
});
