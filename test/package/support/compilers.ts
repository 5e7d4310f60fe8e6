import { join } from "node:path";
import { root } from "../../support/root.js";
import { run, write } from "./consumer.js";

/** The package that holds each supported version of TypeScript. */
export const compilers = { "5.4": "typescript5", "6": "typescript", "7": "typescript7" };

/** The two settings of the flags that change what an optional field and an index give. */
export const strictness = {
  strict: {},
  strictest: { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
};

/** Compiles `include` in `folder`, under a tsconfig called `name`. If it fails, the error holds the compiler's report. */
export function compile(folder: string, compiler: string, name: string, include: string[], options: object) {
  const project = `tsconfig.${name}.json`;
  write(folder, { [project]: { include, compilerOptions: { strict: true, target: "es2022", types: [], ...options } } });
  return run(folder, "node", join(root, "node_modules", compiler, "bin/tsc"), "-p", project);
}
