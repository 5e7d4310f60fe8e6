// Puts what the emitter writes into a whole TypeScript file, beside declarations of the types that it is for.
import { transformSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Shape } from "../../src/shape/shape.js";
import { verbatim } from "../../src/compile/code.js";
import { Names } from "../../src/compile/names.js";
import { emitModule } from "../../src/derive/module/module.js";
import * as runtime from "../../src/runtime.js";
import { reachable } from "../../src/shape/graph.js";
import { ownFunctions } from "../support/shapes.js";
import { instances, run } from "./paths.js";

const force = runtime.forceShape;

/** Every shape in `root`, but for the lazy ones. */
export const shapesIn = (root: Shape) => [...reachable([root])].filter(({ kind }) => kind !== "lazy");

/** What the files import from "./own.js". */
const functions = { ...ownFunctions };

const literal = (value) => (typeof value === "bigint" ? `${value}n` : (JSON.stringify(value) ?? "undefined"));

/** The type as a user might write it: mutable, branded, and with optional fields that may not be `undefined`. */
function declared(shape, name: (shape: Shape) => string): string {
  const fields = (all) =>
    all
      .map(
        (f) =>
          `${literal(f.name)}${f.shape.kind === "optional" ? `?: ${name(f.shape.inner)}` : `: ${name(f.shape)}`}; `,
      )
      .join("");
  const slot = (one, index) =>
    one.kind === "optional" && index === shape.slots.length - 1 && !shape.trailing?.length
      ? `${name(one.inner)}?`
      : name(one);
  const types = {
    date: () => "globalThis.Date",
    url: () => "URL",
    template: () => "string",
    reference: () => "unknown",
    instance: () => "object",
    regexp: () => "RegExp",
    typedArray: () => shape.name,
    literal: () => shape.values.map(literal).join(" | "),
    array: () => `${name(shape.element)}[]`,
    set: () => `Set<${name(shape.element)}>`,
    map: () => `Map<${name(shape.key)}, ${name(shape.value)}>`,
    record: () => `{ [key: string]: ${name(shape.element)} }`,
    struct: () => `{ ${fields(shape.fields)}}${shape.rest ? " & { [key: string]: unknown }" : ""}`,
    tuple: () =>
      `[${[...shape.slots.map(slot), ...(shape.rest ? [`...${name(shape.rest)}[]`] : []), ...(shape.trailing ?? []).map(name)]}]`,
    data: () =>
      shape.variants
        .map((v) => `{ ${literal(shape.discriminant)}: ${literal(v.tag)}; ${fields(v.fields)}}`)
        .join(" | "),
    union: () => shape.members.map(name).join(" | "),
    optional: () => `${name(shape.inner)} | undefined`,
    nullable: () => `${name(shape.inner)} | null`,
    newtype: () => name(shape.inner) + (shape.inner.kind === "string" ? " & { brand: 1 }" : ""),
  };
  return types[shape.kind]?.() ?? (shape.inner ? name(shape.inner) : shape.kind);
}

/** A file that exports `equalsRoot` and the rest. `named` says which types the emitter is told the names of. */
export function moduleOf(
  root: Shape,
  { parameter, named = () => true }: { parameter?: Shape; named?: () => boolean } = {},
) {
  const shapes = shapesIn(root);
  const numbers = new Map(shapes.map((shape, index) => [shape, index]));
  const nameOf = (shape) =>
    force(shape) === parameter ? "A" : `T${numbers.get(force(shape))}${parameter ? "<A>" : ""}`;
  const mentionsA = (shape) => parameter && reachable([shape]).has(parameter);
  const known = new Set(shapes.filter((shape) => named() || shape.variants?.some((variant) => variant.instances)));
  const used = new Set<string>();
  const exported = instances.map((name) => `${name}Root`);
  const { code, shapes: described } = emitModule({
    roots: [
      {
        name: "Root",
        shape: root,
        type: verbatim(nameOf(root)),
        operations: instances,
        describe: true,
        parameters: parameter && [{ name: "A", declaration: verbatim("A"), shape: parameter }],
      },
    ],
    names: new Names([...Object.keys(ownFunctions), ...exported, "runtime", "Date", ...shapes.map((_, i) => `T${i}`)]),
    runtime: verbatim("runtime"),
    typeOf: (shape) =>
      known.has(shape)
        ? verbatim(mentionsA(shape) ? nameOf(shape) : nameOf(shape).replace("<A>", "<never>"))
        : undefined,
    sourceOf(own) {
      const [name = `own${Object.keys(functions).length}`] =
        Object.entries(functions).find(([, fn]) => fn === own) ?? [];
      functions[name] = own;
      return (used.add(name), verbatim(name));
    },
  });
  const types = shapes.flatMap((shape) => {
    if (shape === parameter) return [];
    const type = declared(shape, nameOf)
      .replaceAll("<A>", "<_A>")
      .replace(/(?<![\w"])A(?![\w"])/g, "_A");
    return [`export type ${nameOf(shape).replace("<A>", "<_A>")} = ${type};`];
  });
  return [
    'import * as runtime from "bifocal/runtime";',
    used.size > 0 ? `import { ${[...used]} } from "./own.js";` : "",
    "export type Date = 1;",
    ...types,
    code.text,
    `export const description = ${[...described.values()][0].text};`,
  ].join("\n");
}

/** The exports of a file. */
export function load(source: string) {
  const module = { exports: {} };
  const require = (name) => (name === "./own.js" ? functions : runtime);
  run(transformSync(source, { loader: "ts", format: "cjs" }).code, { module, require });
  return module.exports;
}

/** The four instances of a loaded file, given those of its parameter if it has one. */
export const instancesOf = (exports, given?) =>
  Object.fromEntries(
    instances.map((name) => [name, given ? exports[`${name}Root`](given[name]) : exports[`${name}Root`]]),
  );

/** What the emitter writes for one type, of which it is told nothing more. */
export function textOf(name: string, shape: Shape, operations) {
  const names = new Names([name, "runtime", ...operations.map((operation) => operation + name)]);
  const roots = [{ name, shape, type: verbatim(name), operations }];
  return emitModule({ roots, names, runtime: verbatim("runtime") }).code.text;
}

/** What the compiler says of some files, under its strictest flags. */
export function compilerErrors(sources: readonly string[], compiler = "typescript7") {
  const folder = mkdtempSync(join(tmpdir(), "bifocal-emit-"));
  sources.forEach((source, index) => writeFileSync(join(folder, `sample${index}.ts`), source));
  const own = [
    "equalsFolded: (x: string, y: string) => boolean",
    "order: (x: string, y: string) => number",
    "hash: (x: string) => number",
    "showSpaced: (x: string) => string",
    "hashAlike: (x: unknown) => number",
    "compareAlike: (x: unknown, y: unknown) => number",
  ];
  writeFileSync(join(folder, "own.d.ts"), `export declare const ${own.join(", ")};`);
  const flags = `strict exactOptionalPropertyTypes noUncheckedIndexedAccess noUnusedLocals noUnusedParameters
      verbatimModuleSyntax erasableSyntaxOnly noImplicitReturns noFallthroughCasesInSwitch
      noPropertyAccessFromIndexSignature skipLibCheck noEmit declaration`;
  const compilerOptions = {
    ...Object.fromEntries(flags.split(/\s+/).map((flag) => [flag, true])),
    allowUnreachableCode: false,
    target: "es2022",
    module: "preserve",
    types: [],
    paths: { "bifocal/runtime": [resolve("src/runtime.ts")] },
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const tsc = spawnSync(process.execPath, ["--max-old-space-size=1500", resolve("node_modules", compiler, "bin/tsc")], {
    cwd: folder,
    encoding: "utf8",
    timeout: 120_000,
  });
  rmSync(folder, { recursive: true });
  if (tsc.status === null || tsc.stderr) throw new Error(`The compiler failed: ${tsc.stderr}`);
  // The library's own source is checked elsewhere, under its own flags.
  return tsc.stdout.split(/\n(?! )/).filter((line) => line && !/^\S*\/src\//.test(line));
}
