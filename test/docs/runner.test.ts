import { afterAll, beforeAll, expect, test } from "vitest";
import { prepare } from "./runner/check.js";
import { brokenLinks } from "./runner/links.js";
import { examplesIn } from "./runner/read.js";

const fence = (info: string, ...lines: string[]) => ["```" + info, ...lines, "```"];
const ts = (...lines: string[]) => fence("ts", ...lines);
const page = (...lines: (string | string[])[]) => examplesIn("page.md", lines.flat().join("\n"))[0];
const comment = (...lines: (string | string[])[]) =>
  examplesIn("code.ts", ["/**", ...lines.flat().map((line) => ` * ${line}`), " */", "export {};"].join("\n"))[0];

const imports = 'import { configure } from "bifocal"; import { mayCompile } from "bifocal/compile/evaluate";';

const cases = {
  "true statements, over several blocks": [
    page(
      ts("const n = 1; // => 1", "[n, new Set([n])];", "// => [", "//   1, new Set([1]),", "// ]"),
      "Prose.",
      ts('await Promise.reject(new Error("no luck")); // throws: luck', '"// => 2";'),
      ts("// @ts-expect-error", "n.missing();"),
    ),
  ],
  "a wrong result": [page("# Title", ts("const n = 1;"), ts("n + 1; // => 3")), "page.md:6: the result is 2, not 3"],
  "a wrong result in a declaration": [page(ts("const n = 1; // => 2")), "page.md:2: the result is 1, not 2"],
  "a wrong result in a doc comment": [comment("@example", ts("1; // => 2")), "code.ts:4: the result is 1, not 2"],
  "a result of another class": [page(ts("class A {}", "new A(); // => {}")), "page.md:3: the result is A {}, not {}"],
  "a type error": [page(ts("1;"), ts("const s: string = 1;")), "page.md:5: Type 'number' is not assignable"],
  "an error that is not one": [page(ts("// @ts-expect-error", "1;")), "page.md:2: Unused '@ts-expect-error'"],
  "a silenced error": [page(ts("// @ts-ignore", "1;")), "page.md:2: use @ts-expect-error"],
  "no throw": [page(ts("1; // throws: no")), "page.md:2: nothing was thrown"],
  "another throw": [page(ts("BigInt(0.5); // throws: luck")), 'page.md:2: the error is "RangeError'],
  "an unexpected throw": [page(ts("1;", "BigInt(0.5);")), "page.md:3: threw RangeError"],
  "a result out of reach": [page(ts("function f() {", "  1; // => 1", "}")), "page.md:3: this result was never"],
  "a result of no statement": [page(ts("[", "  1, // => 1", "];")), "page.md:3: a result must come straight after"],
  "a result in prose": [page(ts("1; // => about one")), "page.md:2: the result is not an expression"],
  "a misspelt result": [page(ts("1; //=> 2")), 'page.md:2: write "// => value"'],
  "another language": [page(fence("js", "1;")), "page.md:2: this block would not be checked"],
  "an indented block": [page("Prose.", "", "    1;"), "page.md:3: this block would not be checked"],
  "an example with no fence": [comment("@example", "1; // => 2"), "code.ts:2: this block would not be checked"],
  "bad JSON": [page(fence("json", "{")), "page.md:2: "],
  "a wrong result in a second file": [
    page(fence("ts file=src/a.ts", "export const a = 1; // => 2"), ts('import { a } from "./src/a.js";', "a; // => 1")),
    "page.md:2: the result is 1, not 2",
  ],
  "a true excerpt": [page(fence("ts file=a.ts", "1;", "2;", "3;"), fence("ts excerpt=a.ts", "1;", "// …", "3;"))],
  "a false excerpt": [page(fence("ts file=a.ts", "1;"), fence("ts excerpt=a.ts", "2;")), "page.md:5: this excerpt"],
  "a command that fails": [
    page(fence("sh run", "npx bifocal derive none.ts")),
    "page.md:2: npx bifocal derive none.ts exited with 1",
  ],
  "output that was never printed": [page(fence("text output", "done")), "page.md:2: this excerpt"],
  "an example that turns compiling off": [
    page(ts(imports, "configure({ compile: false });", "mayCompile(); // => false")),
  ],
  "the example after it, which finds it on": [page(ts(imports, "mayCompile(); // => true"))],
};

let project: ReturnType<typeof prepare>;
beforeAll(() => {
  project = prepare(Object.values(cases).map(([example]) => example));
});
afterAll(() => project.remove());

test.each(Object.entries(cases))("the runner judges %s", async (_, [example, ...problems]) => {
  expect(await project.problemsOf(example)).toEqual(problems.map((problem) => expect.stringContaining(problem)));
});

test("a link to no file or no heading is found", () => {
  const text = [
    "# The `first` part",
    "[good](../LICENSE) [good](#the-first-part) [outside](https://example.com/none.md)",
    "[bad](none.md) [bad](#second)",
    "",
    '<img src="none.svg">',
  ];
  expect(brokenLinks("docs/page.md", text.join("\n"))).toEqual([
    "docs/page.md:3: there is no none.md",
    "docs/page.md:3: there is no heading #second",
    "docs/page.md:5: there is no none.svg",
  ]);
});
