import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** A folder imports only from the rows above its own. */
const layers = [
  ["algebra"],
  ["profunctor"],
  ["compile"],
  ["hash"],
  ["fold"],
  ["optic"],
  ["lens", "prism", "traversal"],
  ["adt"],
  ["derive"],
  ["laws", "pattern"],
  ["codegen"],
];

/** The one folder that may import each optional peer. */
const peers = { "fast-check": "laws", "ts-pattern": "pattern", typescript: "codegen" };

const layerRules = layers.flatMap((row, depth) =>
  row.map((folder) => {
    const allowed = [folder, ...layers.slice(0, depth).flat()];
    const barred = layers.flat().filter((other) => !allowed.includes(other));
    const packages = Object.keys(peers).filter((peer) => peers[peer] === folder);
    if (folder === "codegen") packages.push("node:");
    const patterns = [
      {
        regex: `^(\\.\\./)+(${barred.join("|")})/|^\\.\\./(index|profunctor|fold|laws|pattern|runtime)\\.js$`,
        message: `src/${folder} may import only from: ${allowed.join(", ")}.`,
      },
      {
        regex: `^(?!${["\\.", ...packages].join("|")})`,
        message: "The package has no run-time dependency, and only src/codegen knows Node.",
      },
    ];
    return {
      files: [`src/${folder}/**`],
      rules: {
        "no-restricted-imports": ["error", { patterns }],
        "no-restricted-globals": folder === "codegen" ? "off" : ["error", "process", "Buffer", "window", "document"],
      },
    };
  }),
);

export default defineConfig(
  { ignores: ["dist", "site", "test/codegen/fixtures"] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { console: "readonly", process: "readonly", URL: "readonly" } },
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // Overloads give each way of calling its own doc comment and its own error message.
      "@typescript-eslint/unified-signatures": "off",
    },
  },
  {
    files: ["src/**"],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
  layerRules,
);
