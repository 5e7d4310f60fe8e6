import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformAsync } from "@babel/core";
import { build } from "esbuild";
import { beforeAll, describe, expect, test } from "vitest";
import { install, pack, run, scratch, write } from "../package/support/consumer.js";
import { root } from "../support/root.js";

const binaries = { linux: "linux64-bin/hermes", darwin: "osx-bin/hermes", win32: "win64-bin/hermes.exe" };
const hermes = join(root, "node_modules/hermes-engine-cli", binaries[process.platform]);
const preset = createRequire(import.meta.url).resolve("@react-native/babel-preset");

const resultsOf = (printed: string) =>
  new Map(
    printed
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );

// The package has no binary for Linux on other processors.
describe.skipIf(process.platform === "linux" && process.arch !== "x64")(
  "on Hermes, behind React Native's preset",
  () => {
    const folder = scratch();
    let inNode: Map<string, unknown>;

    beforeAll(async () => {
      await install(folder, await pack(folder));
      cpSync(join(root, "test/package/fixtures/workload.js"), join(folder, "workload.js"));
      cpSync(join(root, "test/hosts/fixtures/hermes-user.js"), join(folder, "user.js"));
      const entryPoints = [join(folder, "user.js")];
      const { outputFiles } = await build({ entryPoints, bundle: true, globalName: "user", write: false });
      const presets = [[preset, { enableBabelRuntime: false, dev: false }]];
      const options = { presets, filename: "user.js", sourceType: "script", babelrc: false, configFile: false };
      const { code } = await transformAsync(outputFiles[0].text, options);
      // Counts the functions that are generated, so that the hot run is known to have been hot.
      const counted = `
      var generated = 0, realFunction = Function;
      Function = new Proxy(realFunction, {
        construct: function (_, args) { generated++; return Reflect.construct(realFunction, args); },
      });`;
      const program = (compile) =>
        `${counted}\n${code}\nuser.report(${compile});\nprint('["generated",' + generated + "]");`;
      write(folder, { "cold.js": program(false), "hot.js": program(true) });
      const inDefinition = `import { report } from "./user.js"; report(false);`;
      inNode = resultsOf(await run(folder, "node", "--input-type=module", "--eval", inDefinition));
    });

    test.each(["cold", "hot"])("every job gives Node's results, %s", async (heat) => {
      const results = resultsOf(await run(folder, hermes, "-w", `${heat}.js`));
      for (const [job, expected] of inNode) expect.soft(results.get(job), job).toEqual(expected);
      if (heat === "cold") expect(results.get("generated")).toBe(0);
      else expect(results.get("generated")).toBeGreaterThan(10);
    });
  },
);
