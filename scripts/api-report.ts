import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  type ExtractorMessage,
  type IConfigFile,
} from "@microsoft/api-extractor";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = join(root, "package.json");

/** What each entry point promises, read from the declarations in dist/. */
export function apiReports() {
  const { exports } = JSON.parse(readFileSync(manifest, "utf8"));
  const names = Object.values<{ default?: string }>(exports).flatMap((entry) =>
    entry.default ? [basename(entry.default, ".js")] : [],
  );
  const scratch = mkdtempSync(join(tmpdir(), "bifocal-api-"));
  try {
    const configs = names.map((name) => configFor(name, scratch));
    const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: names.map(declarationsOf) });
    return configs.map((config, i) => {
      // Its warnings are about release tags and links, which this project does not use or leaves to typedoc.
      const messageCallback = (message: ExtractorMessage) => void (message.handled = true);
      Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
      const file = `${names[i]}.api.md`;
      return { path: join(root, "api", file), text: readFileSync(join(scratch, file), "utf8") };
    });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

const declarationsOf = (name: string) => join(root, "dist", `${name}.d.ts`);

function configFor(name: string, scratch: string) {
  const configObject: IConfigFile = {
    projectFolder: root,
    mainEntryPointFilePath: declarationsOf(name),
    newlineKind: "lf",
    compiler: { overrideTsconfig: { compilerOptions: { target: "es2022", module: "nodenext", types: [] } } },
    apiReport: {
      enabled: true,
      reportFileName: name,
      reportFolder: scratch,
      reportTempFolder: join(scratch, "temp"),
      // A type that is not exported still shapes the signatures that name it.
      includeForgottenExports: true,
    },
  };
  return ExtractorConfig.prepare({ configObject, configObjectFullPath: undefined, packageJsonFullPath: manifest });
}
