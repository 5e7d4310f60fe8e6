import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

// Three compilers are installed and each claims `tsc`, so this one is named by its package.
const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json"], { stdio: "inherit" });
if (existsSync("dist/codegen/bin.js")) chmodSync("dist/codegen/bin.js", 0o755);
