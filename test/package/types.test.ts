import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { documentedFiles, examplesIn, readText } from "../docs/runner/read.js";
import { root } from "../support/root.js";
import { compile, compilers, strictness } from "./support/compilers.js";
import { entryPoints, install, pack, scratch, write } from "./support/consumer.js";

const folder = scratch();
const resolutions = { nodenext: { module: "nodenext" }, bundler: { module: "esnext", moduleResolution: "bundler" } };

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

/** The type tests of the optics, to be compiled against the package as a user's code is. */
const typeTests = Object.fromEntries(
  readdirSync(join(root, "test/optic/types")).map((name) => [
    `type-tests/${name}`,
    readText(`test/optic/types/${name}`).replace('"vitest"', '"expect-type"'),
  ]),
);

beforeAll(async () => {
  await install(folder, await pack(folder), ["expect-type", "fast-check", "ts-pattern"]);
  write(folder, {
    ...examples,
    "library.ts": readText("test/package/fixtures/library.ts"),
    ...typeTests,
    "everything.ts": entryPoints.map((entry, i) => `export * as entry${i} from "${entry}";`).join("\n"),
    "required.cts": `import bifocal = require("bifocal");\nexport const n = bifocal.optic<{ n: number }>().prop("n");`,
  });
});

describe.each(Object.entries(compilers))("TypeScript %s", (version, compiler) => {
  async function emit(name: string, include: string[], options: object) {
    const outDir = `out/${version}-${name}`;
    const emitting = { declaration: true, emitDeclarationOnly: true, rootDir: ".", outDir };
    await compile(folder, compiler, `${version}-${name}`, include, { ...emitting, ...options });
    return join(folder, outDir);
  }

  test.each(Object.entries(resolutions))(
    "checks the package, and a user's exports, under %s",
    async (name, options) => {
      // TypeScript has known since 5.8 that Node can require an ES module.
      const required = name === "nodenext" && version !== "5.4" ? ["required.cts"] : [];
      const out = await emit(name, ["everything.ts", "library.ts", ...required], {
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

  test.each(Object.entries(strictness))("passes the type tests of the optics: %s", async (level, flags) => {
    const options = { ...flags, ...resolutions.nodenext, noEmit: true, skipLibCheck: true };
    expect(await compile(folder, compiler, `${version}-${level}`, ["type-tests"], options)).toBe("");
  });

  test("compiles the doc comments' examples, with all that they declare exported", async () => {
    const out = await emit("examples", ["examples"], { ...resolutions.nodenext, skipLibCheck: true });
    const declarations = Object.keys(examples).map((name) => join(out, name.replace(/\.ts$/, ".d.ts")));
    expect(declarations).not.toEqual([]);
    expect(declarations.filter((path) => /[:<] ?any\b|\*\/ any\b/.test(readFileSync(path, "utf8")))).toEqual([]);
  });
});
