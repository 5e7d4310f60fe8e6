import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { install, pack, run, scratch } from "../package/support/consumer.js";
import { root } from "../support/root.js";

const folder = scratch();

beforeAll(async () => {
  await install(folder, await pack(folder));
  cpSync(join(root, "test/hosts/fixtures/two-copies.js"), join(folder, "user.js"));
});

test("what the CommonJS build makes works in the ES build, and the other way round, cold and hot", async () => {
  const results = JSON.parse(await run(folder, "node", "--no-experimental-require-module", "user.js"));
  expect(results.areDistinct).toBe(true);
  for (const [job, alone] of Object.entries(results.alone)) {
    expect.soft(results.importedWithRequired[job], job).toEqual(alone);
    expect.soft(results.requiredWithImported[job], job).toEqual(alone);
  }
});
