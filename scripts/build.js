// Builds ES modules into dist/, and the same code as CommonJS into dist/cjs/.
import { execFile } from "node:child_process";
import { chmodSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

// Three compilers are installed and each claims `tsc`, so this one is named by its package.
const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));

async function compile(project) {
  try {
    await promisify(execFile)(process.execPath, [tsc, "-p", project]);
  } catch (error) {
    console.error(error.stdout || error.message);
    process.exit(1);
  }
}

/** The types of fast-check and ts-pattern differ between their two builds, so each of ours must name its own. */
const namesPeer = /^(laws|pattern)\//;

/**
 * Makes the ES declarations re-export the CommonJS ones. A class with private fields, or a unique symbol, that was
 * declared twice would be two types, and a `HashMap` from a CommonJS module could not be passed to an ES one.
 */
function shareDeclarations() {
  const files = readdirSync("dist/cjs", { recursive: true }).map((file) => file.replaceAll(sep, "/"));
  for (const file of files.filter((file) => file.endsWith(".d.ts") && file.includes("/") && !namesPeer.test(file))) {
    const twin = posix.relative(posix.dirname(file), `cjs/${file}`).replace(/\.d\.ts$/, ".js");
    writeFileSync(`dist/${file}`, `export * from "${twin}";\n`);
  }
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([compile("tsconfig.build.json"), compile("tsconfig.cjs.json")]);
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n');
shareDeclarations();
chmodSync("dist/codegen/bin.js", 0o755);
