import { afterAll, beforeAll, expect, test } from "vitest";
import { prepare } from "./runner/check.js";
import { brokenLinks } from "./runner/links.js";
import { documentedFiles, examplesIn, readText } from "./runner/read.js";

const files = documentedFiles();
const examples = files.flatMap((file) => examplesIn(file, readText(file)));

let project: ReturnType<typeof prepare>;
beforeAll(() => {
  project = prepare(examples);
});
afterAll(() => project.remove());

const report = (problems: string[]) => {
  if (problems.length > 0) expect.fail(problems.join("\n"));
};

// One test each, because the suite's set-up undoes `configure` between tests.
for (const example of examples) {
  test(`the code in ${example.name} compiles and does what it says`, async () => {
    report(await project.problemsOf(example));
  });
}

for (const page of files.filter((file) => file.endsWith(".md"))) {
  test(`the links in ${page} lead somewhere`, () => report(brokenLinks(page, readText(page))));
}
