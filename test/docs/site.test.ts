import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { firstNames } from "../../scripts/site.js";
import { entryPoints, run, scratch } from "../package/support/consumer.js";
import { root } from "../support/root.js";

const site = scratch();

test("the site builds with no warning, and holds every guide and entry point", async () => {
  await run(root, "npm", "run", "docs", "--", "--out", site);

  const guides = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const pages = readdirSync(join(site, "documents"));
  expect(pages, "every page of docs/ needs a row in the README's table").toHaveLength(guides.length);

  const contents = readFileSync(join(site, "modules.html"), "utf8").replaceAll("<wbr/>", "");
  for (const entry of entryPoints) expect(contents).toContain(`>${entry}</a>`);

  const reference = readFileSync(join(site, "modules/bifocal.html"), "utf8");
  const listed = Array.from(reference.matchAll(/class="tsd-member-summary" id="([a-z]+)/g), (match) => match[1]);
  expect(listed.slice(0, firstNames.length).sort()).toEqual(firstNames.map((name) => name.toLowerCase()).sort());
});
