import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/** The most that Bifocal's program may weigh, in bytes, minified and gzipped. */
export const BUNDLE_BUDGET = 6000;

/** While that budget is missed, the size that the tests let the program have: just above what it has now. */
export const BUNDLE_CEILING = 13_300;

/** The folders of the package that the program must hold nothing of. */
export const UNUSED_FOLDERS = ["shape", "adt", "derive"];

const update = (imports: string, body: string): string => `${imports}; export const update = (s, f) => ${body};`;

/** A program that modifies through two fields, in each library's smallest idiom. */
export const programs = {
  Bifocal: update('import { optic } from "bifocal"', 'optic().prop("a").prop("b").modify(s, f)'),
  "optics-ts": update('import * as O from "optics-ts"', 'O.modify(O.optic().prop("a").prop("b"))(f)(s)'),
  "optics-ts, standalone": update('import * as O from "optics-ts/standalone"', 'O.modify(O.compose("a", "b"), f, s)'),
  "monocle-ts": update('import * as L from "monocle-ts/es6/Lens"', 'L.modify(f)(L.prop("b")(L.prop("a")(L.id())))(s)'),
  "partial.lenses": update('import * as L from "partial.lenses"', 'L.modify(["a", "b"], f, s)'),
  Effect: update('import * as Optic from "effect/Optic"', 'Optic.id().key("a").key("b").modify(f)(s)'),
  Ramda: update('import { modifyPath } from "ramda"', 'modifyPath(["a", "b"], f, s)'),
  Immer: update('import { produce } from "immer"', "produce(s, (d) => { d.a.b = f(d.a.b); })"),
  Mutative: update('import { create } from "mutative"', "create(s, (d) => { d.a.b = f(d.a.b); })"),
};

const payment = `
  const Email = newtype("Email", t.string, { check: (text) => text.includes("@") });
  const Payment = data("Payment", { Cash: {}, Card: { last4: t.string, owners: t.array(Email) } });`;

/** Programs that use more of Bifocal, with their budgets and ceilings. Each exports a `result`, which must be as `expected`. */
export const largerPrograms = [
  {
    work: "Declare, match and parse a data type",
    budget: 15_000,
    ceiling: 37_000,
    program: `
      import { data, newtype, t } from "bifocal";
      ${payment}
      const parsed = Payment.parse({ tag: "Card", last4: "4242", owners: ["a@b"] });
      export const result = Payment.match(parsed.value, { Cash: () => "cash", Card: ({ last4 }) => last4 });`,
    expected: "4242",
  },
  {
    work: "Derive its instances",
    budget: 30_000,
    ceiling: 55_000,
    program: `
      import { data, derive, newtype, t } from "bifocal";
      ${payment}
      export const result = derive(Payment).show(Payment.Cash);`,
    expected: "Cash",
  },
];

/** A program bundled for production. Files are those of Bifocal, as paths within its `dist`. */
export interface Bundle {
  readonly code: string;
  readonly minified: number;
  readonly gzipped: number;
  /** The bytes of minified code that each file gave. */
  readonly held: ReadonlyMap<string, number>;
  /** Every file that the imports lead to, which is what loads where there is no bundler. */
  readonly reached: readonly string[];
}

/** Bundles `program` as if it were a file in `project`. */
export function bundle(project: string, program: string): Bundle {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: program, resolveDir: project },
    absWorkingDir: project,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    tsconfigRaw: {},
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const code = outputFiles.map((file) => file.text).join("");
  const own = (path: string): string[] => /^node_modules\/bifocal\/dist\/(.*)/.exec(path)?.slice(1) ?? [];
  const held = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .flatMap(([path, { bytesInOutput }]) =>
      bytesInOutput ? own(path).map((file) => [file, bytesInOutput] as const) : [],
    );
  return {
    code,
    minified: Buffer.byteLength(code),
    gzipped: gzipSync(code, { level: 9 }).length,
    held: new Map(held),
    reached: Object.keys(metafile.inputs).flatMap(own),
  };
}

/** Those of `files` that lie in one of `folders`. */
export const within = (files: Iterable<string>, folders: readonly string[]): string[] =>
  [...files].filter((file) => folders.some((folder) => file.startsWith(`${folder}/`)));

/** Runs a bundle, and gives what it exports. */
export async function exportsOf<Exports = { result: unknown }>({ code }: Bundle): Promise<Exports> {
  return (await import(`data:text/javascript;base64,${Buffer.from(code).toString("base64")}`)) as Exports;
}

/** Whether the bundle of one of the `programs` does its job: tree-shaking must not have dropped anything needed. */
export async function updates(built: Bundle): Promise<boolean> {
  const program = await exportsOf<{ update(source: object, f: (n: number) => number): unknown }>(built);
  return JSON.stringify(program.update({ a: { b: 1, c: 5 } }, (n) => n + 1)) === '{"a":{"b":2,"c":5}}';
}
