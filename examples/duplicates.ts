// Finds the code that is repeated in a JavaScript file: npx tsx examples/duplicates.ts [file.js]
// After a change to the type, run: npx bifocal derive examples/duplicates.ts
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { getLineInfo, parse } from "acorn";
import { HashMap } from "bifocal";
import { equalsNode, hashNode, Node } from "./duplicates.derived.js";

/** @derive Eq, Hash */
export type { Node } from "estree";

/** Acorn adds offsets to each node. The type does not declare them, so equality and the hash pass them over. */
type Placed = Node & { start: number; end: number };

const smallest = 20;
const tags = new Set<unknown>(Node.tags);
const isNode = (value: unknown): value is Placed => tags.has((value as Partial<Node> | null | undefined)?.type);
const childrenOf = (node: Placed): Placed[] => Object.values(node).flat().filter(isNode);

const file = process.argv[2] ?? fileURLToPath(import.meta.resolve("acorn"));
const text = readFileSync(file, "utf8");
const options = { ecmaVersion: "latest", allowImportExportEverywhere: true, allowReturnOutsideFunction: true } as const;
const program = parse(text, options) as Placed;

// Every subtree that is large enough, with all the places where an equal one stands.
const groups = new HashMap<Node, { size: number; places: Placed[] }>({ equals: equalsNode, hash: hashNode });
function collect(node: Placed): number {
  const size = childrenOf(node).reduce((total, child) => total + collect(child), 1);
  if (size >= smallest) groups.getOrInsert(node, { size, places: [] }).places.push(node);
  return size;
}
const total = collect(program);

// The parts of a repeat are repeats too, so only the outermost are kept.
const covered = new Set<Placed>();
const repeats = [...groups.values()]
  .filter(({ places }) => places.length > 1)
  .sort((a, b) => b.size - a.size)
  .filter(({ places }) => {
    for (const place of places) childrenOf(place).forEach((child) => covered.add(child));
    return places.some((place) => !covered.has(place));
  });

console.log(`${basename(file)}: ${total} nodes, ${repeats.length} repeated subtrees of ${smallest} nodes or more`);
for (const { size, places } of repeats.slice(0, 10)) {
  const lines = places.map(({ start }) => getLineInfo(text, start).line);
  const source = text.slice(places[0]?.start, places[0]?.end).replace(/\s+/g, " ");
  console.log(
    `\n${size} nodes, at lines ${lines.join(", ")}\n  ${source.slice(0, 100)}${source.length > 100 ? "…" : ""}`,
  );
}
