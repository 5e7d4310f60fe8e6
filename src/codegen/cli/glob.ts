import { readdirSync, statSync } from "node:fs";
import { isAbsolute, join, parse, resolve, sep } from "node:path";
import { compareText, type Problem } from "../problem.js";

/** Whether a file's name is that of TypeScript source. */
export const isSource = (file: string): boolean => /\.([cm]?ts|tsx)$/.test(file);

const kindOf = (path: string): "file" | "folder" | undefined => {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
};

/** `a{b,c}` as `ab` and `ac`. */
function expandBraces(pattern: string): string[] {
  const found = /\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (!found) return [pattern];
  const [before, after] = [pattern.slice(0, found.index), pattern.slice(found.index + found[0].length)];
  return (found[1] ?? "").split(",").flatMap((choice) => expandBraces(before + choice + after));
}

/** Wildcards enter neither hidden folders nor node_modules, and `**` follows no link. */
function* matches(path: string, segments: readonly string[], folders: Set<string>): Generator<string, void, undefined> {
  const [segment, ...rest] = segments;
  if (segment === undefined) return yield* kindOf(path) === "file" && isSource(path) ? [path] : [];
  if (!/[*?]/.test(segment)) return yield* matches(join(path, segment), rest, folders);
  if (kindOf(path) !== "folder") return;
  folders.add(path);
  const entries = readdirSync(path, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith(".") && name !== "node_modules",
  );
  if (segment === "**") {
    yield* matches(path, rest.length > 0 ? rest : ["*"], folders);
    for (const entry of entries) if (entry.isDirectory()) yield* matches(join(path, entry.name), segments, folders);
    return;
  }
  const pattern = new RegExp(
    `^${segment
      .replace(/[.+^$()|[\]{}\\]/g, "\\$&")
      .replace(/\*+/g, ".*")
      .replaceAll("?", ".")}$`,
    "u",
  );
  for (const { name } of entries) if (pattern.test(name)) yield* matches(join(path, name), rest, folders);
}

/** The files that arguments name or match, in order, and the folders in which a new one might match. */
export function findSources(
  patterns: readonly string[],
  cwd: string,
): { sources: Map<string, "named" | "matched">; folders: Set<string>; problems: Problem[] } {
  const sources = new Map<string, "named" | "matched">();
  const folders = new Set<string>();
  const problems: Problem[] = [];
  for (const pattern of patterns) {
    const path = resolve(cwd, pattern);
    const kind = kindOf(path);
    if (kind === "file") {
      if (isSource(path)) sources.set(path, "named");
      else
        problems.push({
          place: { file: path },
          message: "This is not TypeScript. Name a .ts, .tsx, .mts or .cts file.",
        });
      continue;
    }
    const found = (
      kind === "folder"
        ? [...matches(path, ["**"], folders)]
        : expandBraces(pattern).flatMap((each) => {
            const root = isAbsolute(each) ? parse(each).root : "";
            return [...matches(root || cwd, each.slice(root.length).split(sep === "/" ? "/" : /[\\/]/), folders)];
          })
    ).sort(compareText);
    for (const file of found) if (!sources.has(file)) sources.set(file, "matched");
    if (found.length === 0)
      problems.push({
        message:
          kind || /[*?{]/.test(pattern) ? `No TypeScript file matches ${pattern}.` : `There is no file ${pattern}.`,
      });
  }
  return { sources, folders, problems };
}
