import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { root } from "../../support/root.js";
import type { Block, Example } from "./read.js";

/** A module made of blocks, with the line of the page or comment that each of its lines came from. */
export interface Module {
  path: string;
  lines: number[];
}

const FENCES =
  "ts, tsx or json (each also with file=PATH), ts excerpt=PATH, sh, sh run, sh fails, text, text output or haskell";

/** Acts on an example's blocks in order, in its own folder: writes its files, runs its commands, checks its excerpts. */
export function layOut({ file, blocks }: Example, folder: string) {
  const modules = new Map<string, Module>();
  const problems: string[] = [];
  const main = blocks.some(({ info }) => info === "tsx") ? "example.tsx" : "example.ts";
  let printed = "";

  function write(name: string, block: Block) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    appendFileSync(path, block.text);
    if (!/\.tsx?$/.test(name)) return;
    const lines = Array.from(block.text.matchAll(/\n/g), (_, i) => block.line + i);
    modules.set(path, { path, lines: [...(modules.get(path)?.lines ?? []), ...lines] });
  }

  function act(block: Block) {
    const [fence, path = ""] = block.info.split("=");
    switch (fence) {
      case "ts":
      case "tsx":
        return write(main, block);
      case "ts file":
      case "tsx file":
      case "json file":
        return write(path, block);
      case "ts excerpt":
      case "tsx excerpt":
        return checkExcerpt(block.text, readFileSync(join(path.startsWith("/") ? root : folder, path), "utf8"));
      case "sh run":
      case "sh fails":
        printed = runCommands(block.text, folder, fence === "sh run" ? 0 : 1);
        return;
      case "text output":
        return checkExcerpt(block.text, printed);
      case "json":
        return void JSON.parse(block.text);
      case "sh":
      case "text":
      case "haskell":
        return;
      default:
        throw new Error(`this block would not be checked; fence it as ${FENCES}`);
    }
  }

  mkdirSync(folder);
  for (const block of blocks) {
    try {
      act(block);
    } catch (error) {
      problems.push(`${file}:${block.line}: ${error.message}`);
    }
  }
  return { modules: [...modules.values()], problems };
}

function runCommands(text: string, cwd: string, expected: number) {
  const tsx = createRequire(import.meta.url).resolve("tsx/cli");
  const commands = text.split("\n").map((line) => line.replace(/(^|\s)#.*/, "").trim());
  let printed = "";
  for (const command of commands.filter(Boolean)) {
    const [npx, bin, ...args] = command.match(/"[^"]*"|\S+/g).map((word) => word.replace(/^"|"$/g, ""));
    if (npx !== "npx" || bin !== "bifocal") throw new Error(`only "npx bifocal" can be run here, not: ${command}`);
    const { status, stdout, stderr } = spawnSync(process.execPath, [tsx, join(root, "src/codegen/bin.ts"), ...args], {
      cwd,
      encoding: "utf8",
      timeout: 120_000,
    });
    if (status !== expected) throw new Error(`${command} exited with ${status}, not ${expected}:\n${stdout}${stderr}`);
    printed += stdout + stderr;
  }
  return printed;
}

/** White space does not count, and a line that is only an ellipsis stands for any text. */
function checkExcerpt(excerpt: string, whole: string) {
  const squeeze = (text: string) => text.replace(/\s+/g, "");
  let rest = squeeze(whole);
  for (const part of excerpt.split(/^\s*(?:\/\/ )?…$/m)) {
    const at = rest.indexOf(squeeze(part));
    if (at < 0) throw new Error(`this excerpt:\n${part}\nis not in the real text:\n${whole}`);
    rest = rest.slice(at + squeeze(part).length);
  }
}
