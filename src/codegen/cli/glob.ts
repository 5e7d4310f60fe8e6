import { realpathSync, statSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { compareText, type Problem } from "../problem.js";

/** Whether a file's name is that of TypeScript source. */
export const isSource = (file: string): boolean => /\.([cm]?ts|tsx)$/.test(file);

function entryAt(path: string): "file" | "folder" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

/** Whether an argument leaves files out. */
export const isExclusion = (argument: string, cwd: string): boolean =>
  /^!(?!\()/.test(argument) && !entryAt(resolve(cwd, argument));

/**
 * An argument as the longest part of it that exists, and the pattern that follows. So the brackets and parentheses in
 * the name of a real folder, as in `app/[id]/*.ts`, are only text.
 */
export function splitArgument(argument: string, cwd: string): { base: string; pattern: string } {
  const path = sep === "/" ? argument : argument.replaceAll(sep, "/");
  const segments = path.split("/");
  for (let count = segments.length; count > 0; count--) {
    const base = resolve(cwd, segments.slice(0, count).join("/") || "/");
    const hasWildcard = segments.slice(0, count).some((segment) => segment.includes("*"));
    if (entryAt(base) && !(hasWildcard && path.includes("..")))
      return { base, pattern: segments.slice(count).join("/") };
  }
  return { base: cwd, pattern: path };
}

/** Whether the way to a match follows a link where the pattern has `**`. That would find some files twice. */
function followsLink(base: string, pattern: string, match: string): boolean {
  const depth = pattern.split("/").indexOf("**");
  if (depth < 0) return false;
  const folders = match.split("/").slice(0, -1);
  const start = realpathSync(join(base, ...folders.slice(0, depth)));
  return realpathSync(dirname(join(base, match))) !== join(start, ...folders.slice(depth));
}

/** The sources that a pattern matches under a folder. Wildcards enter neither hidden folders nor node_modules. */
function matchesUnder(base: string, pattern: string): string[] {
  // Parentheses are text unless they belong to an extended glob. Brackets are tried as a class, and as text.
  const glob = pattern.replace(/(?<![?*+@!\\])\(([^()]*)\)/g, "\\($1\\)");
  const matches = globSync([glob, glob.replace(/(?<!\\)[[\]]/g, "\\$&")], {
    cwd: base,
    expandDirectories: false,
    ignore: pattern.includes("node_modules") ? [] : ["**/node_modules/**"],
  });
  return matches
    .filter((match) => isSource(match) && !followsLink(base, pattern, match))
    .map((match) => resolve(base, match));
}

/** A file that an argument names or matches. */
export interface Source {
  readonly file: string;
  /** Where the search for it began. It is the file itself if that was named. */
  readonly base: string;
}

function sourcesOf(argument: string, cwd: string): Source[] {
  const { base, pattern } = splitArgument(argument, cwd);
  if (entryAt(base) === "file") return pattern === "" ? [{ file: base, base }] : [];
  const files = matchesUnder(base, pattern || "**");
  return files.sort(compareText).map((file) => ({ file, base }));
}

/** The files that arguments name or match, in order, less those that an argument with `!` matches. */
export function findSources(patterns: readonly string[], cwd: string): { sources: Source[]; problems: Problem[] } {
  const exclusions = patterns.filter((pattern) => isExclusion(pattern, cwd));
  // A folder is left out with all that is in it.
  const unwanted = exclusions.flatMap((pattern) => [pattern.slice(1), `${pattern.slice(1).replace(/\/$/, "")}/**`]);
  const excluded = new Set(unwanted.flatMap((pattern) => sourcesOf(pattern, cwd)).map(({ file }) => file));
  const sources = new Map<string, Source>();
  const problems: Problem[] = [];
  for (const pattern of patterns.filter((each) => !exclusions.includes(each))) {
    const found = sourcesOf(pattern, cwd);
    if (found.length === 0) {
      const isSearch = entryAt(resolve(cwd, pattern)) || isDynamicPattern(pattern || ".");
      problems.push({ message: isSearch ? `No TypeScript file matches ${pattern}.` : `There is no file ${pattern}.` });
    }
    for (const source of found.filter(({ file }) => !excluded.has(file))) {
      const { file, base } = source;
      if (!isSource(file))
        problems.push({ place: { file }, message: "This is not TypeScript. Name a .ts, .tsx, .mts or .cts file." });
      else if (file === base || !sources.has(file)) sources.set(file, source);
    }
  }
  if (sources.size === 0 && problems.length === 0) {
    problems.push({ message: `Every file is left out by ${exclusions.join(", ")}.` });
  }
  return { sources: [...sources.values()], problems };
}
