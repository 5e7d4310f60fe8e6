import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem, type } from "node:os";
import { join } from "node:path";
import { format, resolveConfig } from "prettier";
import type { Findings } from "../harness/lab.js";
import { root } from "../harness/stage.js";
import { chart } from "./chart.js";
import { losses, section, verdict } from "./tables.js";

const START = "<!-- From here to the next comment, `npm run bench -- --write` writes the page. -->";
const END = "<!-- End of the figures. -->";

const PEERS = [
  ...["optics-ts", "monocle-ts", "partial.lenses", "effect", "ramda", "immer", "mutative"],
  ...["fast-deep-equal", "fast-equals", "hash-it", "ohash", "ts-pattern"],
];

function setting(): string {
  const versions = PEERS.map((name) => {
    const manifest = readFileSync(join(root, "node_modules", name, "package.json"), "utf8");
    return `${name} ${(JSON.parse(manifest) as { version: string }).version}`;
  });
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  const machine = `${cpus()[0]?.model.trim()} (${availableParallelism()} cores, ${memory}), ${type()} ${process.arch}`;
  return `Measured on ${machine}, Node ${process.versions.node}.\n\nPeers: ${versions.join(", ")}.`;
}

/** Rewrites the figures of `benchmarks.md` in `folder`, and its chart. The prose around them is kept. */
export async function writePage(folder: string, findings: readonly Findings[]): Promise<void> {
  const file = join(folder, "benchmarks.md");
  const page = readFileSync(file, "utf8");
  const [start, end] = [page.indexOf(START), page.indexOf(END)];
  if (start < 0 || end < start) throw new Error(`${file} needs the line ${START} and, after it, ${END}`);
  const picture = "![Bar charts of the times in the tables below](benchmarks.svg)";
  const figures = [START, setting(), verdict(findings), losses(findings), picture, ...findings.map(section), ""].join(
    "\n\n",
  );
  const style = await resolveConfig(join(root, "package.json"));
  writeFileSync(file, await format(page.slice(0, start) + figures + page.slice(end), { ...style, filepath: file }));
  writeFileSync(join(folder, "benchmarks.svg"), chart(findings.flatMap((suite) => suite.panels)));
}
