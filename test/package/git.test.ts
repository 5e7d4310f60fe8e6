import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { root } from "../support/root.js";
import { install, manifest, run, scratch, write } from "./support/consumer.js";

const folder = scratch();

test("an install from a git URL builds the package", { timeout: 600_000 }, async () => {
  // A repository of the files as they are now, so that changes not yet committed are tested too.
  const repository = join(folder, "repository");
  for (const name of readdirSync(root).filter((name) => ![".git", "node_modules", "dist", "site"].includes(name))) {
    cpSync(join(root, name), join(repository, name), { recursive: true });
  }
  // npm installs the development dependencies in order to build, and with all of them that takes minutes.
  const needed = ["@types/node", "typescript7", ...Object.keys(manifest.peerDependencies)];
  const devDependencies = Object.fromEntries(needed.map((name) => [name, manifest.devDependencies[name]]));
  write(repository, { "package.json": { ...manifest, devDependencies } });

  const settings = ["user.name=test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  const git = (...args: string[]) => run(repository, "git", ...settings.flatMap((one) => ["-c", one]), ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--message", "Everything");

  const user = join(folder, "user");
  await install(user, `git+${pathToFileURL(repository)}`);

  const use = `console.log(optic().prop("n").set({ n: 1 }, 2))`;
  const imported = `import { optic } from "bifocal"; ${use}`;
  expect(await run(user, "node", "--input-type=module", "--eval", imported)).toBe("{ n: 2 }\n");
  const required = `const { optic } = require("bifocal"); ${use}`;
  expect(await run(user, "node", "--input-type=commonjs", "--eval", required)).toBe("{ n: 2 }\n");
  expect(await run(user, join(user, "node_modules/.bin/bifocal"), "--version")).toContain(manifest.version);
  expect(readdirSync(join(user, "node_modules/bifocal")).sort()).toEqual(
    [...manifest.files, "LICENSE", "README.md", "package.json"].sort(),
  );
});
