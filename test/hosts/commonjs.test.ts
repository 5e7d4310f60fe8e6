import { cpSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { entryPoints, install, pack, run, scratch, write } from "../package/support/consumer.js";
import { root } from "../support/root.js";

const folder = scratch();

beforeAll(async () => {
  await install(folder, await pack(folder), ["fast-check", "ts-pattern"]);
  write(folder, { "package.json": { name: "user" } });
});

test("Jest with no configuration loads every entry point, and its own realm's values work", async () => {
  cpSync(join(root, "test/hosts/fixtures/jest-user.cjs"), join(folder, "user.test.js"));
  const loads = entryPoints.map((entry) => `test("${entry}", () => expect(require("${entry}")).not.toEqual({}));`);
  write(folder, { "entries.test.js": loads.join("\n") });
  const jest = join(root, "node_modules/jest/bin/jest.js");
  const report = JSON.parse(await run(folder, "node", jest, "--json", "--runInBand"));
  expect(report).toMatchObject({ success: true, numPassedTestSuites: 2, numFailedTests: 0 });
});

test.each(["typescript5", "typescript", "typescript7"])(
  "%s compiles CommonJS with module node16, and an ES module takes its values",
  async (compiler) => {
    const compilerOptions = { strict: true, target: "es2022", module: "node16", types: [], declaration: true };
    write(folder, {
      [`${compiler}/tsconfig.json`]: { compilerOptions: { ...compilerOptions, skipLibCheck: true } },
      [`${compiler}/library.ts`]: `
        ${entryPoints.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n")}
        import { derive, HashMap, optic, t } from "bifocal";
        export const count = optic<{ count: number }>().prop("count");
        export const names = new HashMap<number, string>(derive(t.number), [[1, "one"]]);`,
      [`${compiler}/main.mts`]: `
        import { type HashMap, optic } from "bifocal";
        import { count, names } from "./library.js";
        declare const console: { log(...values: unknown[]): void };
        const same: HashMap<number, string> = names;
        export const counts = optic<{ count: number }[]>().each().compose(count);
        console.log(same.get(1), counts.toArray([{ count: 2 }]));`,
    });
    await run(folder, "node", join(root, "node_modules", compiler, "bin/tsc"), "-p", compiler);
    expect(await run(folder, "node", "--no-experimental-require-module", `${compiler}/main.mjs`)).toBe("one [ 2 ]\n");
  },
);
