import { basename, dirname, resolve } from "node:path";
import type ts from "typescript";
import { member, quote } from "../../compile/quote.js";
import { compareText, pathFrom } from "../problem.js";
import { exportsOf, globalPath, moduleOf } from "../read/exports.js";
import type { Syntax } from "../read/syntax.js";
import type { Names } from "./names.js";
import { endingOf, packageFolder, specifierFor, specifiersOf } from "./specifier.js";

/** Where a symbol can be imported from. */
interface Export {
  readonly specifier: string;
  readonly path: readonly string[];
}

/** Names the user's types and values in a generated file, and gives the imports for those that were used. */
export class Imports {
  readonly #syntax: Syntax;
  readonly #names: Names;
  readonly #exports = new Map<ts.Symbol, Export>();
  /** Modules whose exports have not been listed yet, the most fitting last. */
  readonly #unlisted: { module: ts.Symbol | undefined; specifier: string }[];
  readonly #locals = new Map<string, string>();
  #used = new Map<string, { specifier: string; value?: string; local: string }>();

  /** `files` are those in which types were read. */
  constructor(syntax: Syntax, names: Names, source: ts.SourceFile, out: string, files: Iterable<ts.SourceFile>) {
    this.#syntax = syntax;
    this.#names = names;
    const home = syntax.isForeign(source) ? out : resolve(source.fileName);
    const root = packageFolder(home);
    const isOurs = (file: string): boolean =>
      !syntax.inPackage(file) && (!root || !pathFrom(root, file).startsWith("../"));
    const ending = endingOf(syntax, home, isOurs);
    const byPath = (file: ts.SourceFile) => ({
      module: moduleOf(syntax, file),
      specifier: specifierFor(out, file.fileName, ending, syntax.isForeign(file)),
    });

    const others = [...files].filter((file) => file !== source && isOurs(file.fileName) && !syntax.isForeign(file));
    const ours = [
      ...(syntax.isForeign(source) ? [] : [source]),
      ...others.sort((a, b) => compareText(a.fileName, b.fileName)),
    ];
    const specifiers = ours.flatMap((file) => specifiersOf(syntax, file));
    const imported = specifiers.map((node) => ({
      module: syntax.program.checker.getSymbolAtLocation(node),
      specifier: node.text,
    }));
    const byName = imported.filter(({ specifier }) => !specifier.startsWith("."));
    const byRelativePath = imported
      .flatMap(({ module, specifier }) =>
        module && specifier.startsWith(".") ? syntax.program.declarations(module).slice(0, 1) : [],
      )
      .map((node) => node.getSourceFile());
    this.#unlisted = [byPath(source), ...byName, ...others.map(byPath), ...byRelativePath.map(byPath)].reverse();
  }

  /** A type, or the value after `typeof`, if the generated file can name it. */
  type(symbol: ts.Symbol): string | undefined {
    const found = this.#find(symbol);
    if (found) return [this.#use(found.specifier), ...found.path].join(".");
    const path = this.#syntax.program
      .declarations(symbol)
      .map((node) => globalPath(this.#syntax, node))
      .find(Boolean);
    return path && this.#names.global(path.join("."));
  }

  /** A value, if the generated file can import it. */
  value(symbol: ts.Symbol): string | undefined {
    const { specifier, path: [first, ...rest] = [] } = this.#find(symbol) ?? {};
    return specifier && first ? this.#use(specifier, first) + rest.map(member).join("") : undefined;
  }

  /** The values with a name that the source, or a module near it, exports. */
  valuesNamed(name: string): ts.Symbol[] {
    this.#find(undefined);
    const named = [...this.#exports.keys()].filter((symbol) => symbol.name === name);
    return named.filter((symbol) => this.#syntax.means(symbol, "Variable"));
  }

  /** Runs `ask`, and keeps the names that it was given, but imports nothing for it. */
  trial<A>(ask: () => A): A {
    const used = this.#used;
    this.#used = new Map();
    const answer = ask();
    this.#used = used;
    return answer;
  }

  /** The import declarations: those of packages, then those of files. */
  lines(): string[] {
    const uses = [...this.#used.values()].sort((a, b) => compareText(a.local, b.local));
    const specifiers = [...new Set(uses.map((use) => use.specifier))];
    const isRelative = (specifier: string): number => Number(specifier.startsWith("."));
    return specifiers
      .sort((a, b) => isRelative(a) - isRelative(b) || compareText(a, b))
      .flatMap((specifier) => {
        const own = uses.filter((use) => use.specifier === specifier);
        const values = own.flatMap(({ value, local }) =>
          value ? (value === local ? value : `${value} as ${local}`) : [],
        );
        const clauses = [
          ...own.flatMap(({ value, local }) => (value ? [] : `type * as ${local}`)),
          ...(values.length > 0 ? [`{ ${values.join(", ")} }`] : []),
        ];
        return clauses.map((clause) => `import ${clause} from ${quote(specifier)};`);
      });
  }

  #find(symbol: ts.Symbol | undefined): Export | undefined {
    while (!symbol || !this.#exports.has(symbol)) {
      const next = this.#unlisted.pop();
      if (!next) return undefined;
      for (const each of next.module ? exportsOf(this.#syntax, next.module) : []) {
        if (!this.#exports.has(each.symbol))
          this.#exports.set(each.symbol, { specifier: next.specifier, path: each.path });
      }
    }
    return this.#exports.get(symbol);
  }

  #use(specifier: string, value?: string): string {
    const key = JSON.stringify([specifier, value]);
    const file = basename(specifier).replace(/\..*/, "");
    const local =
      this.#locals.get(key) ?? this.#names.fresh(value ?? (file === "index" ? basename(dirname(specifier)) : file));
    this.#locals.set(key, local);
    this.#used.set(key, { specifier, local, ...(value && { value }) });
    return local;
  }
}
