import { dirname, join, relative, resolve, sep } from "node:path";

/** A folder of src imports only from itself and from the rows above its own. */
const rows = [
  ["algebra"],
  ["profunctor"],
  ["value"],
  ["compile"],
  ["hash"],
  ["fold"],
  ["optic"],
  ["lens", "prism", "traversal"],
  ["shape"],
  ["adt"],
  ["derive"],
  ["json"],
  ["runtime"],
  ["laws", "pattern"],
  ["codegen"],
];

/** The packages that a folder may import. The other folders import none. */
const packages = { laws: /^fast-check$/, pattern: /^ts-pattern(\/|$)/, codegen: /./ };

const src = join(import.meta.dirname, "../src");

/** The folder of src that holds `file`, or `undefined` for an entry point. */
function folderOf(file) {
  const [folder, ...rest] = relative(src, file).split(sep);
  return rest.length > 0 ? folder : undefined;
}

/** Why `file` may not import `specifier`, if it may not. */
function problemWith(file, specifier) {
  const folder = folderOf(file);
  if (folder === undefined) return undefined;
  const depth = rows.findIndex((row) => row.includes(folder));
  if (depth < 0) return `src/${folder} has no row in scripts/lint-layers.js.`;
  if (!specifier.startsWith(".")) {
    return packages[folder]?.test(specifier) ? undefined : `src/${folder} may not import the package ${specifier}.`;
  }
  const allowed = [folder, ...rows.slice(0, depth).flat()];
  if (allowed.includes(folderOf(resolve(dirname(file), specifier)))) return undefined;
  return `src/${folder} may import only from: ${allowed.join(", ")}.`;
}

/** The ESLint rule that keeps the folders of src in layers. */
export const layers = {
  meta: { type: "problem", schema: [] },
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && problemWith(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
