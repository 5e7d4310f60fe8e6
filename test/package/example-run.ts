import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs a program of examples/ as `npm start` does. */
export const runExample = (name: string, ...args: string[]) =>
  spawnSync(process.execPath, ["--import", "tsx", `examples/${name}.ts`, ...args], {
    cwd: fileURLToPath(new URL("../..", import.meta.url)),
    encoding: "utf8",
  });
