import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const src = fileURLToPath(new URL("./src", import.meta.url));

/** These tests start other programs, which the three modes below would not reach, so they run once. */
const external = ["test/{package,docs,codegen,hosts}/**/*.test.ts", "test/**/*.slow.test.ts"];

const mode = (name: string, execArgv: string[] = []) => ({
  extends: true as const,
  test: {
    name,
    include: ["test/**/*.test.ts"],
    exclude: external,
    env: { BIFOCAL_MODE: name },
    execArgv,
  },
});

export default defineConfig({
  resolve: {
    alias: [
      { find: /^bifocal$/, replacement: `${src}/index.ts` },
      { find: /^bifocal\/(.*)$/, replacement: `${src}/$1.ts` },
    ],
  },
  test: {
    setupFiles: ["test/support/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 300_000,
    projects: [
      mode("compiled"),
      mode("uncompiled"),
      mode("forbidden", ["--disallow-code-generation-from-strings"]),
      { extends: true, test: { name: "external", include: external, testTimeout: 600_000 } },
    ],
  },
});
