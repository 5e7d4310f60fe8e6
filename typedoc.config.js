import { readFileSync } from "node:fs";
import { headings } from "./scripts/site.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

const entryPoints = Object.values(JSON.parse(read("package.json")).exports)
  .filter((entry) => entry.default)
  .map((entry) => entry.default.replace(/^\.\/dist\/(.*)\.js$/, "src/$1.ts"));

// The README's table of pages is the one list of the guides, and gives their order.
const guides = Array.from(read("README.md").matchAll(/^\|.*?\]\((docs\/[^)#]+\.md)\)/gm), (match) => match[1]);

export default {
  entryPoints,
  projectDocuments: [...new Set(guides)],
  tsconfig: "tsconfig.build.json",
  plugin: ["./scripts/site.js"],
  out: "site",
  name: "Bifocal",
  // The README has its own title.
  headings: { readme: false },
  sort: ["documents-first", "kind", "alphabetical-ignoring-documents"],
  kindSortOrder: ["Module", "Namespace", "Class", "Function", "Variable", "Interface", "TypeAlias"],
  categoryOrder: headings,
  sortEntryPoints: false,
  categorizeByGroup: false,
  navigation: { includeCategories: true, includeFolders: false },
  useFirstParagraphOfCommentAsSummary: true,
  customCss: "scripts/site.css",
  searchInDocuments: true,
  highlightLanguages: ["ts", "tsx", "json", "sh", "haskell"],
  excludePrivate: true,
  excludeExternals: true,
  disableSources: true,
  // Type checking is `npm run typecheck`'s job.
  skipErrorChecking: true,
  // The types behind the signatures are private on purpose; test/package checks that users never have to name one.
  validation: { notExported: false },
  treatWarningsAsErrors: true,
};
