import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { check, resolveConfig } from "prettier";
import { afterAll, expect, test } from "vitest";
import { makeLab } from "../../bench/harness/lab.js";
import { makeProject, root, stripTypes } from "../../bench/harness/stage.js";
import { bytes, duration } from "../../bench/report/format.js";
import { writePage } from "../../bench/report/page.js";
import { losses, verdict } from "../../bench/report/tables.js";

const project = makeProject("source");
const docs = mkdtempSync(join(tmpdir(), "bifocal-page-"));
stripTypes(join(root, "bench/harness"), join(project, "harness"));
mkdirSync(join(project, "entries"));
afterAll(() => [project, docs].forEach((folder) => rmSync(folder, { recursive: true, force: true })));

const effort = { launches: 1, rounds: 2, roundMs: 1, warmMs: 5 };
const blank = () => ({ title: "Sums", targets: [], tables: [], panels: [] });
const lab = (findings = blank()) => makeLab({ project, effort, rows: [], libraries: [] }, findings);

function entry(name, run, rest = "") {
  const source = `let calls = 0; export default { row: { inputs: () => [{ n: 1 }, { n: 2 }], run: ${run}, ${rest} } };`;
  writeFileSync(join(project, "entries", `${name}.js`), source);
  return name;
}
const race = (run, rest?) =>
  lab().time({ entries: { a: entry("a", "(x) => x.n"), b: entry("b", run, rest) }, rows: { row: "Row" } });

test("libraries that agree are timed", async () => {
  expect((await race("(x) => x.n * 1")).of("row", "b")).toBeGreaterThan(0);
});

test("a wrong result is refused, even if it starts only once the code is hot", async () => {
  await expect(race("(x) => -x.n")).rejects.toThrow('disagree on "row"');
  await expect(race("(x) => (++calls > 2 ? 0 : x.n)")).rejects.toThrow('disagree on "row"');
});

test("a library whose process ends is named", async () => {
  await expect(race("() => process.exit(1)")).rejects.toThrow("bench/entries/b.ts stopped");
});

test("a fresh input is never seen twice", async () => {
  const once = "(x) => (x.seen ? process.exit(1) : ((x.seen = true), x.n))";
  await expect(race(once, "fresh: true")).resolves.toBeDefined();
  await expect(race(once)).rejects.toThrow("stopped");
});

test("memory tells what is kept from what is thrown away", async () => {
  const run =
    "() => { for (let i = 0; i < 1000; i++) globalThis.last = Array(10_000).fill(0.5); return new Uint8Array(8e6); }";
  const { row } = await lab().memory(entry("memory", run), ["row"]);
  expect(row.retained / 8e6).toBeCloseTo(1, 1);
  expect(row.allocated).toBeGreaterThan(80e6);
  expect(row.peak).toBeLessThan(20e6);
});

test("a full run cannot lose a target for want of a figure", () => {
  expect(() => lab().target({ work: "Sum", measure: "time", value: NaN, atMost: 1 })).toThrow("No figure");
});

const targets = [
  { work: "Level", measure: "time", value: 1.25, atMost: 1.25 },
  { work: "Over", measure: "time", value: 1.26, atMost: 1.25 },
  { work: "Under", measure: "speed", value: 3.9, atLeast: 4 },
];

test("the verdict lists just the missed targets", () => {
  const text = verdict([{ ...blank(), targets }]);
  expect(text).toMatch(/^1 of 3 targets are met.*Over.*missed.*Under.*missed/s);
  expect(text).not.toContain("Level");
});

test("a row lost to a peer is listed, and one lost to hand-written code is not", () => {
  const panel = (work, rival) => ({ work, times: new Map(Object.entries({ Bifocal: 20, [rival]: 10, slow: 30 })) });
  const text = losses([{ ...blank(), panels: [panel("Lost", "quick"), panel("Won", "hand-written")] }]);
  expect(text).toMatch(/Lost.*quick \(2×\)/);
  expect(text).not.toMatch(/Won|slow/);
});

test("writing the page replaces its figures, keeps its method and leaves it formatted", async () => {
  const file = join(docs, "benchmarks.md");
  cpSync(join(root, "docs/benchmarks.md"), file);
  const method = readFileSync(file, "utf8").split("## Method")[1];
  await writePage(docs, [{ ...blank(), title: "Earlier", targets }]);
  await writePage(docs, [{ ...blank(), targets, panels: [{ work: "a < b", times: new Map([["Bifocal", 1500]]) }] }]);
  const page = readFileSync(file, "utf8");
  expect(page).toMatch(/## Sums.*Under.*missed/s);
  expect(page).not.toContain("Earlier");
  expect(page.split("## Method")[1]).toBe(method);
  expect(await check(page, { ...(await resolveConfig(join(root, "package.json"))), filepath: file })).toBe(true);
  expect(readFileSync(join(docs, "benchmarks.svg"), "utf8")).toMatch(/a &#60; b.*1\.5 µs/s);
});

test("figures get the unit that suits them", () => {
  expect([0.5, 999.7, 12_345, 2e12].map(duration)).toEqual(["0.5 ns", "1 µs", "12.3 µs", "2,000 s"]);
  expect([0, 4071].map(bytes)).toEqual(["0 B", "4.07 kB"]);
});
