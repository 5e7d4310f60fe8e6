import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { compareText, pathFrom } from "../problem.js";
import { isGenerated } from "../compiler/generated.js";
import { specifiersOf } from "../read/source/exports.js";
import type { Syntax } from "../read/source/syntax.js";

/** How a relative import ends: `./a.js`, `./a.ts` or `./a`. */
export type Ending = "js" | "ts" | "none";

/** How many of a file's neighbours are asked how imports end. */
const neighboursAsked = 50;

/**
 * The ending of the imports in `near`, or else in its nearest neighbours, or else the one that the tsconfig implies.
 */
export function endingOf(syntax: Syntax, near: string, isProjectFile: (file: string) => boolean): Ending {
  const { options, files, sourceFile } = syntax.program;
  const distance = (file: string): number =>
    resolve(file) === near ? 0 : pathFrom(dirname(near), file).split("/").length;
  const neighbours = files().filter((file) => /(?<!\.d)\.[cm]?tsx?$/.test(file) && isProjectFile(file));
  for (const name of neighbours
    .sort((a, b) => distance(a) - distance(b) || compareText(a, b))
    .slice(0, neighboursAsked)) {
    const file = sourceFile(name);
    for (const { text } of file && !isGenerated(file.text) ? specifiersOf(syntax, file) : []) {
      if (!text.startsWith(".")) continue;
      if (/\.[cm]?tsx?$/.test(text)) return "ts";
      if (/\.[cm]?jsx?$/.test(text)) return "js";
      if (/\/[^./]+$/.test(text)) return "none";
    }
  }
  if (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions) return "ts";
  return !options.configFilePath || isNodeModule(options.module) ? "js" : "none";
}

/** `node16` to `nodenext`, which have these numbers in every version. */
const isNodeModule = (module: number | undefined = 0): boolean => module >= 100 && module < 200;

/** The folder of the nearest package.json at or above a file, if there is one. */
export function packageFolder(file: string): string | undefined {
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** The specifier by which the file `from` imports the file `to`. */
export function specifierFor(from: string, to: string, ending: Ending, inPackage: boolean): string {
  const [, base = to, declaration, format = ""] = /^(.*?)(\.d)?\.([cm]?)[jt]sx?$/.exec(to.replaceAll("\\", "/")) ?? [];
  const [, root, name, inside] = /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\/(.*)$/.exec(base) ?? [];
  if (inPackage && root && name) {
    const plain = name.replace(/^@types\/(.*?)__/, "@$1/").replace(/^@types\//, "");
    return isMain(root, `${inside}`)
      ? plain
      : `${plain}/${inside}${ending === "none" && !format ? "" : `.${format}js`}`;
  }
  const path = pathFrom(dirname(from), base);
  const extension =
    ending === "ts" && !declaration ? to.slice(base.length) : ending === "none" && !format ? "" : `.${format}js`;
  return `${path.startsWith("../") ? "" : "./"}${path}${extension}`;
}

/** Whether a file of a package, named without its extension, is the one that its bare name leads to. */
function isMain(root: string, inside: string): boolean {
  const file = join(root, "package.json");
  const manifest = (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {}) as Record<string, unknown>;
  const { exports, types, typings, main } = manifest;
  const leaves = (entry: unknown): string[] =>
    typeof entry === "string"
      ? [entry]
      : Object.entries(entry ?? {}).flatMap(([key, each]) => (key.startsWith("./") ? [] : leaves(each)));
  const entries = [exports, types, typings, main, "index"].flatMap(leaves);
  return entries.some((entry) => entry.replace(/^\.\/|(\.d)?\.[cm]?[jt]s$/g, "") === inside);
}
