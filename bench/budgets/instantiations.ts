import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

/** The most instantiations that Bifocal's program may take. */
export const INSTANTIATION_BUDGET = 30_000;

/** The compiler that counts them. */
export const compilerVersion = ts.version;

type Modify = (type: string, keys: string[]) => string;

const steps = (method: string, keys: string[]): string => keys.map((key) => `.${method}("${key}")`).join("");

/** A hundred updates through six fields. Each has types and keys of its own, so none reuses the work of another. */
function program(imports: string, modify: Modify): string {
  const updates = Array.from({ length: 100 }, (_, n) => {
    const keys = [..."abcdef"].map((letter) => letter + n);
    const type = keys.reduceRight((inner, key) => `{ ${key}: ${inner}; name: string }`, "number");
    return `type S${n} = ${type};\nexport const update${n} = (s: S${n}): S${n} => ${modify(`S${n}`, keys)};`;
  });
  return [imports, ...updates].join("\n");
}

/** The same program in each library. */
export const programs = {
  Bifocal: program(
    'import { optic } from "bifocal";',
    (type, keys) => `optic<${type}>()${steps("prop", keys)}.modify(s, (n) => n + 1)`,
  ),
  Effect: program(
    'import * as Optic from "effect/Optic";',
    (type, keys) => `Optic.id<${type}>()${steps("key", keys)}.modify((n) => n + 1)(s)`,
  ),
  "optics-ts": program(
    'import * as O from "optics-ts";',
    (type, keys) => `O.modify(O.optic<${type}>()${steps("prop", keys)})((n) => n + 1)(s)`,
  ),
};

/** What `tsc --extendedDiagnostics` reports as instantiations for `source` in `project`. Throws if it does not compile. */
export function instantiations(project: string, source: string): number {
  const file = join(project, "updates.ts");
  writeFileSync(file, source);
  const checked = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  });
  const [problem] = ts.getPreEmitDiagnostics(checked);
  if (problem)
    throw new Error(`The program does not compile: ${ts.flattenDiagnosticMessageText(problem.messageText, "\n")}`);
  return checked.getInstantiationCount();
}
