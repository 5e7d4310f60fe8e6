import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";
import { layers } from "./scripts/lint-layers.js";

const builtIns = "Map|Set|WeakMap|WeakSet|Date|RegExp|Promise|Error|URL|ArrayBuffer|DataView|Uint8Array";

/** Such tests go wrong on proxies and on values from another realm, so src/value makes them for everyone. */
const classifying = [
  `BinaryExpression[operator='instanceof'][right.name=/^(${builtIns})$/]`,
  "MemberExpression[property.name=/^(getPrototypeOf|isView)$/]",
].map((selector) => ({ selector, message: "Ask src/value what sort of thing a value is." }));

const notOnHermes = {
  selector: "CallExpression[callee.property.name='at'] > :matches(UnaryExpression, Literal)",
  message: "Hermes has no Array.prototype.at.",
};

const assignmentAsValue = {
  selector: ":not(ExpressionStatement, ForStatement) > AssignmentExpression",
  message: "Give an assignment a statement of its own.",
};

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
    plugins: { bifocal: { rules: { layers } } },
    rules: {
      "bifocal/layers": "error",
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // A `default` does not count, so that a new kind of shape is reported wherever it is not handled yet.
      "@typescript-eslint/switch-exhaustiveness-check": "error",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/codegen/**"],
    rules: {
      "no-restricted-globals": ["error", "process", "Buffer", "window", "document"],
      "no-restricted-syntax": ["error", ...classifying, notOnHermes],
    },
  },
  { files: ["src/value/**"], rules: { "no-restricted-syntax": ["error", notOnHermes] } },
  {
    files: ["src/optic/**", "src/compile/**"],
    rules: { "no-restricted-syntax": ["error", ...classifying, notOnHermes, assignmentAsValue] },
  },
  { files: ["**/*.cjs"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], rules: { "@typescript-eslint/no-explicit-any": "off" } },
);
