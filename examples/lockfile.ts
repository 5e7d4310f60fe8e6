// Reports on an npm lock file: `npm start`, or `npm start -- path/to/package-lock.json`.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { derive, HashMap, optic, t, unique } from "bifocal";
import { type Lock, Release, Source, Version } from "./lockfile-model.js";
import { readLock } from "./lockfile-read.js";

const packages = optic<Lock>().prop("packages").each();
const releases = packages.prop("release");
const published = releases.when(({ source }) => Source.is.Registry(source));
const [release, version] = [derive(Release), derive(Version)];

/** Releases that can stand in for each other: those of one name, alike up to the first number that is not 0, and no prerelease. */
const Line = t.struct({ name: t.string, series: t.string });
const lineOf = (name: string, at: Version) => ({ name, series: /^(0\.)*\d+(?!.*-)/.exec(at)?.[0] ?? at });

/** The lock with each published package raised to the newest compatible version that it already holds. */
function dedupe(lock: Lock): Lock {
  const newest = new HashMap<ReturnType<typeof lineOf>, Version>(derive(Line));
  for (const { name, version: at } of published.toArray(lock).sort(release.compare)) {
    if (at) newest.set(lineOf(name, at), at);
  }
  return published.modify(lock, (one) =>
    optic<Release>()
      .prop("version")
      .nonNull()
      .modify(one, (at) => newest.get(lineOf(one.name, at)) ?? at),
  );
}

function section(title: string, lines: readonly string[]): void {
  console.log(`\n${title}:\n${(lines.length > 0 ? lines : ["none"]).map((line) => `  ${line}`).join("\n")}`);
}

function report(lock: Lock): void {
  const dev = packages.when((one) => one.dev).toArray(lock).length;
  console.log(`Lock file format ${lock.format}: ${lock.packages.length} packages, ${dev} of them for development`);

  const copies = new HashMap<Release, number>(release);
  for (const one of releases.toArray(lock)) copies.set(one, (copies.get(one) ?? 0) + 1);
  const distinct = [...copies.keys()].sort(release.compare);

  const tags = releases.prop("source").prop("tag").toArray(lock);
  const counts = Source.tags.map((tag) => [tag, tags.filter((other) => other === tag).length] as const);
  section(
    "Sources",
    counts.filter(([, count]) => count > 0).map(([tag, count]) => `${tag} ${count}`),
  );
  section("Not from a registry", distinct.filter(({ source }) => !Source.is.Registry(source)).map(release.show));
  section(
    "Installed more than once",
    distinct.filter((one) => copies.get(one) !== 1).map((one) => `${copies.get(one)} × ${release.show(one)}`),
  );

  const versions = new Map<string, Version[]>();
  for (const { name, version: at } of distinct)
    if (at) versions.set(name, unique(version, [...(versions.get(name) ?? []), at]));
  section(
    "At several versions",
    [...versions]
      .filter(([, all]) => all.length > 1)
      .map(([name, all]) => `${name}: ${all.map(version.show).join(" < ")}`),
  );

  // An update shares whatever it did not change, so a comparison of references finds what it did.
  const raised = dedupe(lock).packages.filter((one, index) => one !== lock.packages[index]);
  section(
    "A newer compatible version is already here",
    raised.map(({ path, release: to }) => `${path} → ${to.version}`).sort(),
  );
}

const file = process.argv[2] ?? fileURLToPath(new URL("../package-lock.json", import.meta.url));
try {
  report(readLock(readFileSync(file)));
} catch (error) {
  console.error(`Cannot read ${file} as an npm lock file:\n${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
