// From the bytes of a package-lock.json or npm-shrinkwrap.json, in any of its three formats, to the model.
import { type Either, formatIssue, type Infer, type Issue, parse, t } from "bifocal";
import { type Lock, type Package, Source, Url, Version } from "./lockfile-model.js";

const [text, flag] = [t.optional(t.string), t.optional(t.boolean)];
// Old versions of npm wrote `"resolved": false`.
const common = { version: text, resolved: t.optional(t.union(t.string, t.literal(false))), dev: flag };

/** Formats 2 and 3 list packages by where they are installed. */
const Entry = t.struct({ ...common, name: text, link: flag, inBundle: flag });
type Entry = Infer<typeof Entry>;

/** Format 1 nests them, and keeps in `version` whatever was asked for. */
const Nested = t.struct({ ...common, bundled: flag, dependencies: t.optional(t.record(t.lazy(() => Nested))) });
type Nested = Infer<typeof Nested>;

function orThrow<A>(result: Either<readonly Issue[], A>, ...place: string[]): A {
  if (result.tag === "Right") return result.value;
  throw new Error(
    result.value.map(({ path, message }) => formatIssue({ path: [...place, ...path], message })).join("\n"),
  );
}

function* flatten({ dependencies = {} }: Pick<Nested, "dependencies">, parent = ""): Generator<[string, Entry]> {
  for (const [key, nested] of Object.entries(dependencies)) {
    const [, name, spec = ""] = /^(?:npm:(.+)@)?(.*)$/s.exec(nested.version ?? "") ?? [];
    const origin = spec.includes(":") ? { version: undefined, resolved: spec } : { version: spec || undefined };
    const link = spec.startsWith("file:") && !/\.(tgz|tar|tar\.gz)$/.test(spec);
    const path = `${parent}node_modules/${key}`;
    yield [path, { ...nested, ...origin, name, link, inBundle: nested.bundled }];
    yield* flatten(nested, `${path}/`);
  }
}

function sourceOf(path: string, { resolved, link, inBundle }: Entry): Source {
  if (link) return Source.Link((resolved || "").replace(/^file:/, ""));
  if (!/(^|\/)node_modules\//.test(path)) return Source.Workspace;
  if (!resolved) return inBundle ? Source.Bundled : Source.Registry;
  if (/^(git|github|gitlab|bitbucket|gist)[+:]/.test(resolved)) {
    const [repository = "", commit] = resolved.split("#");
    return Source.Git({ repository: Url.make(repository), commit });
  }
  if (resolved.startsWith("file:")) return Source.File(resolved.slice("file:".length));
  return /\/-\/|\/download\/@/.test(resolved) ? Source.Registry : Source.Tarball(Url.make(resolved));
}

function toPackage([path, entry]: [string, Entry]): Package {
  const source = sourceOf(path, entry);
  const name = entry.name ?? path.replace(source.tag === "Workspace" ? /^.*\// : /^.*node_modules\//, "");
  // Only a registry insists on a real version: a folder of one's own may say "dev".
  const version = Source.is.Registry(source)
    ? orThrow(parse(t.optional(Version), entry.version), path, "version")
    : Version.prism.preview(entry.version ?? "");
  return { path, dev: entry.dev ?? false, release: { name, version, source } };
}

export function readLock(bytes: Uint8Array): Lock {
  // Windows PowerShell writes UTF-16. The decoder drops a byte-order mark.
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : "utf-8";
  const json: unknown = JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  const { lockfileVersion: format } = orThrow(parse(t.struct({ lockfileVersion: t.literal(1, 2, 3) }), json));
  const entries =
    format === 1
      ? [...flatten(orThrow(parse(Nested, json)))]
      : Object.entries(orThrow(parse(t.struct({ packages: t.record(Entry) }), json)).packages);
  // The empty path is the project itself.
  return { format, packages: entries.filter(([path]) => path !== "").map(toPackage) };
}
