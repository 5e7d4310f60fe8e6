import { Buffer } from "node:buffer";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { derive } from "bifocal";
import { afterAll, expect, it } from "vitest";
import { Release, Version } from "../../examples/lockfile-model.js";
import { readLock } from "../../examples/lockfile-read.js";
import { runExample } from "./example-run.js";

const folder = mkdtempSync(join(tmpdir(), "bifocal-lock-"));
afterAll(() => rmSync(folder, { recursive: true }));

const bytes = (json) => Buffer.from(JSON.stringify(json));
const listing = (json) =>
  readLock(bytes(json)).packages.map(({ path, release }) => `${path} ${derive(Release).show(release)}`);

const modern = {
  lockfileVersion: 3,
  packages: {
    "": { name: "root", workspaces: ["packages/*"] },
    "packages/app": { name: "@my/app", version: "dev" },
    "node_modules/@my/app": { resolved: "packages/app", link: true },
    "node_modules/a": { version: "1.10.0", resolved: "https://example.com/a/-/a-1.10.0.tgz" },
    "node_modules/old": { name: "a", version: "1.9.0", dev: true },
    "node_modules/next": { name: "a", version: "1.11.0-rc.1" },
    "packages/app/node_modules/a": { version: "1.10.0" },
    "node_modules/g": { version: "2.0.0", resolved: "git+https://token@example.com/g.git#abc" },
    "node_modules/g/node_modules/in": { version: "0.1.0", inBundle: true },
    "node_modules/f": { version: "3.0.0", resolved: "file:f.tgz" },
    "node_modules/t": { version: "4.0.0", resolved: "https://example.com/t.tgz" },
  },
};

it("reports on the project's own lock file by default", () => {
  const { packages } = JSON.parse(readFileSync(new URL("../../package-lock.json", import.meta.url), "utf8"));
  const { status, stdout } = runExample("lockfile");
  expect(status).toBe(0);
  expect(stdout).toContain(`Lock file format 3: ${Object.keys(packages).length - 1} packages`);
  expect(stdout).toMatch(/typescript: Version\("5\..*< Version\("6\..*< Version\("7\./);
});

it("reports on workspaces, links, aliases and every source", () => {
  const file = join(folder, "package-lock.json");
  writeFileSync(file, bytes(modern));
  expect(runExample("lockfile", file).stdout).toMatchInlineSnapshot(`
    "Lock file format 3: 10 packages, 1 of them for development

    Sources:
      Registry 4
      Bundled 1
      Tarball 1
      Git 1
      File 1
      Link 1
      Workspace 1

    Not from a registry:
      { name: "@my/app", source: Link("packages/app") }
      { name: "@my/app", source: Workspace }
      { name: "f", version: Version("3.0.0"), source: File("f.tgz") }
      { name: "g", version: Version("2.0.0"), source: Git({ repository: Url("git+https://example.com/g.git"), commit: "abc" }) }
      { name: "in", version: Version("0.1.0"), source: Bundled }
      { name: "t", version: Version("4.0.0"), source: Tarball(Url("https://example.com/t.tgz")) }

    Installed more than once:
      2 × { name: "a", version: Version("1.10.0"), source: Registry }

    At several versions:
      a: Version("1.9.0") < Version("1.10.0") < Version("1.11.0-rc.1")

    A newer compatible version is already here:
      node_modules/old → 1.10.0
    "
  `);
});

it("reads the nested format", () => {
  const dependencies = {
    "@s/a": { version: "1.0.0", resolved: false, dependencies: { b: { version: "2.0.0", bundled: true } } },
    alias: { version: "npm:@s/a@0.9.0" },
    git: { version: "github:owner/repository#abc" },
    folder: { version: "file:../folder" },
    archive: { version: "file:archive.tgz" },
  };
  expect(listing({ lockfileVersion: 1, dependencies })).toMatchInlineSnapshot(`
    [
      "node_modules/@s/a { name: "@s/a", version: Version("1.0.0"), source: Registry }",
      "node_modules/@s/a/node_modules/b { name: "b", version: Version("2.0.0"), source: Bundled }",
      "node_modules/alias { name: "@s/a", version: Version("0.9.0"), source: Registry }",
      "node_modules/git { name: "git", source: Git({ repository: Url("github:owner/repository"), commit: "abc" }) }",
      "node_modules/folder { name: "folder", source: Link("../folder") }",
      "node_modules/archive { name: "archive", source: File("archive.tgz") }",
    ]
  `);
  expect(listing({ lockfileVersion: 1 })).toEqual([]);
});

it("reads a file with a byte-order mark or in UTF-16", () => {
  const text = `\ufeff${JSON.stringify(modern)}`;
  for (const encoded of [Buffer.from(text), Buffer.from(text, "utf16le"), Buffer.from(text, "utf16le").swap16()]) {
    expect(readLock(encoded)).toEqual(readLock(bytes(modern)));
  }
});

it("orders versions as semver does", () => {
  const ordered = ["1.0.0-2", "1.0.0-10", "1.0.0-a", "1.0.0-a.1", "1.0.0-a.b", "1.0.0", "1.0.0+x", "1.9.0", "1.10.0"];
  expect(ordered.map(Version.make).reverse().sort(derive(Version).compare)).toEqual(ordered);
});

it.each([
  [{ name: "a package.json" }, "lockfileVersion: is missing"],
  [{ lockfileVersion: 4 }, "lockfileVersion: expected 1, 2 or 3, got 4"],
  [{ lockfileVersion: 2 }, "packages: is missing"],
  [{ lockfileVersion: 3, packages: { a: { dev: 1 }, b: null } }, /packages.a.dev: expected a boolean.*\npackages.b: /],
  [
    { lockfileVersion: 3, packages: { "node_modules/a": { version: "x" } } },
    '["node_modules/a"].version: "x" is not a version',
  ],
])("says what is wrong with a bad file: %#", (json, message) => {
  expect(() => readLock(bytes(json))).toThrow(message);
});

it("exits with 1 and a message, not a stack", () => {
  const file = join(folder, "conflict.json");
  writeFileSync(file, "{\n<<<<<<< HEAD\n}");
  const { status, stdout, stderr } = runExample("lockfile", file);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain(`Cannot read ${file} as an npm lock file:`);
  expect(stderr).not.toContain("    at ");
});
