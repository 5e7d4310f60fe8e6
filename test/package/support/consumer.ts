import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync } from "node:fs";
import { rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { root } from "../../support/root.js";

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Every name that a user can import code from. */
export const entryPoints = Object.keys(manifest.exports)
  .filter((path) => path !== "./package.json")
  .map((path) => `bifocal${path.slice(1)}`);

/** A folder outside the checkout that is there while the tests of this file, or this `describe`, run. */
export function scratch() {
  const folder = join(realpathSync(tmpdir()), `bifocal-user-${randomUUID()}`);
  beforeAll(() => mkdirSync(folder));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

// `npm test` hands its own project's settings down in the environment, and a user's shell has none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(package|lifecycle|config_local)_|NODE_PATH$)/.test(name)),
);

/** Runs a program, and gives its standard output. If it fails, the error holds all that it printed. */
export function run(cwd: string, program: string, ...args: string[]) {
  return new Promise<string>((resolve, reject) => {
    execFile(
      program === "node" ? process.execPath : program,
      args,
      { cwd, env, maxBuffer: Infinity },
      (error, stdout) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stdout);
      },
    );
  });
}

export function write(folder: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

/** Packs what was last built into `folder`, and gives the tarball's path. */
export async function pack(folder: string) {
  if (!existsSync(join(root, "dist/index.js"))) throw new Error("There is nothing to pack: run `npm run build` first.");
  // From a copy with no scripts: npm 10 runs `prepare` even when told not to, which would rebuild dist/ under other tests.
  const copy = join(folder, "packed");
  write(copy, { "package.json": { ...manifest, scripts: {} } });
  for (const name of [...manifest.files, "README.md", "LICENSE"]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  await run(copy, "npm", "pack", "--pack-destination", folder);
  return join(folder, `bifocal-${manifest.version}.tgz`);
}

/** Makes `folder` a project with Bifocal installed from `source`, and the checkout's copies of `peers` beside it. */
export async function install(folder: string, source: string, peers: string[] = []) {
  write(folder, { "package.json": { type: "module" } });
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", source);
  for (const peer of peers) {
    const link = join(folder, "node_modules", peer);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", peer), link, "junction");
  }
}
