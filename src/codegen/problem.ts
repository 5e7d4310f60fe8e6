import { isAbsolute, relative, sep } from "node:path";

/** A place in a file. Lines and columns count from 1. */
export interface SourcePosition {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

/** An error or a note: where it is, what is wrong, and the way out. */
export interface Problem {
  readonly place?: SourcePosition | undefined;
  readonly message: string;
}

/** Errors that stop the work on a file or a project. */
export class CommandError extends Error {
  readonly problems: readonly Problem[];

  constructor(problems: string | readonly Problem[]) {
    super("bifocal derive failed");
    this.problems = typeof problems === "string" ? [{ message: problems }] : problems;
  }
}

/** The relative path from a folder to a file, with forward slashes on every system. */
export const pathFrom = (folder: string, file: string): string => relative(folder, file).split(sep).join("/");

/** Whether a path is a folder, or lies somewhere under it. */
export function isWithin(folder: string, path: string): boolean {
  const way = pathFrom(folder, path);
  return way !== ".." && !way.startsWith("../") && !isAbsolute(way);
}

/** Whether a file belongs to an installed package. The project may itself lie in one. */
export const isInstalled = (cwd: string, file: string): boolean =>
  pathFrom(cwd, file).split("/").includes("node_modules");

/** One line for each distinct problem, in the order of their places, in the form that editors link. */
export function formatProblems(problems: readonly Problem[], cwd: string, severity: "error" | "note"): string[] {
  const byPlace = ({ place: a }: Problem, { place: b }: Problem): number =>
    compareText(a?.file ?? "", b?.file ?? "") || (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0);
  const lines = [...problems].sort(byPlace).map(({ place, message }) => {
    if (!place) return `${severity}: ${message}`;
    return `${pathFrom(cwd, place.file)}${place.line ? `:${place.line}:${place.column}` : ""}: ${severity}: ${message}`;
  });
  return [...new Set(lines)];
}

/** Orders text by code unit, whatever the locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** " Did you mean …?" if one of the `names` is a few typos away from `word`; otherwise nothing. */
export function suggestion(word: string, names: Iterable<string>): string {
  let best: string | undefined;
  let least = Math.max(2, word.length / 3 + 1);
  for (const name of [...names].sort(compareText)) {
    const distance = editDistance(word.toLowerCase(), name.toLowerCase());
    if (distance < least) [best, least] = [name, distance];
  }
  return best === undefined ? "" : ` Did you mean ${best}?`;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    let [diagonal, left] = [i, i + 1];
    row = row.map((above, j) => {
      if (j > 0) left = Math.min(above + 1, left + 1, diagonal + (a[i] === b[j - 1] ? 0 : 1));
      diagonal = above;
      return left;
    });
  }
  return row[b.length] ?? 0;
}
