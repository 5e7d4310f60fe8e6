// What a lock file says, as types that cannot hold nonsense.
import { data, derive, type Infer, newtype, orderBy, t } from "bifocal";

/** Sorts as semver does: by the numbers, a prerelease before its release, and its numeric parts before its words. */
const precedence = orderBy(
  derive(t.tuple(t.array(t.number), t.boolean, t.array(t.union(t.number, t.string)), t.string)),
  (text: string) => {
    const [, release = "", prerelease = ""] = /^(\d+(?:\.\d+)*)-?([^+]*)/.exec(text) ?? [];
    const parts = prerelease.split(".").map((part) => (/^\d+$/.test(part) ? Number(part) : part));
    return [release.split(".").map(Number), prerelease === "", parts, text] as const;
  },
);

export const Version = newtype("Version", t.custom(t.string, { ...precedence, hash: derive(t.string).hash }), {
  normalize: (text) => text.trim().replace(/^[=v]+/, ""),
  check: (text) => /^\d+\.\d+\.\d+[\w.+-]*$/.test(text) || `${JSON.stringify(text)} is not a version such as 1.2.3`,
});
export type Version = Infer<typeof Version>;

/** An address with no password or token in it, and so safe to print. */
export const Url = newtype("Url", t.string, { normalize: (url) => url.replace(/(https?:\/\/)[^/]*@/, "$1") });

export const Source = data("Source", {
  Registry: {},
  Bundled: {},
  Tarball: { value: Url },
  Git: { repository: Url, commit: t.optional(t.string) },
  File: { value: t.string },
  Link: { value: t.string },
  Workspace: {},
});
export type Source = Infer<typeof Source>;

export const Release = t.struct({ name: t.string, version: t.optional(Version), source: Source });
export type Release = Infer<typeof Release>;

/** One installed copy of a release. */
export interface Package {
  readonly path: string;
  readonly dev: boolean;
  readonly release: Release;
}

export interface Lock {
  readonly format: number;
  readonly packages: readonly Package[];
}
