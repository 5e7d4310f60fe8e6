import { basename, dirname, resolve } from "node:path";
import type ts from "typescript";
import { type Code, joined, js, literal, mentions, property, verbatim } from "../../compile/code.js";
import { globalName, type Names } from "../../compile/names.js";
import { compareText, pathFrom } from "../problem.js";
import { exportsOf, globalPath, moduleOf, specifiersOf } from "../read/source/exports.js";
import type { Syntax } from "../read/source/syntax.js";
import { nameLike } from "./names.js";
import { endingOf, packageFolder, specifierFor } from "./specifier.js";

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
  /** Each name that was handed out: that of a value, or else that of all a module's types. */
  readonly #locals = new Map<string, { specifier: string; value: string | undefined; local: Code }>();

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
  type(symbol: ts.Symbol): Code | undefined {
    const found = this.#find(symbol);
    if (found) return found.path.reduce(property, this.#local(found.specifier));
    return this.#global(symbol);
  }

  /** A value, if the generated file can import it. */
  value(symbol: ts.Symbol): Code | undefined {
    const { specifier, path: [first, ...rest] = [] } = this.#find(symbol) ?? {};
    return specifier && first ? rest.reduce(property, this.#local(specifier, first)) : undefined;
  }

  /** The values with a name that the source, or a module near it, exports. */
  valuesNamed(name: string): ts.Symbol[] {
    this.#find(undefined);
    const named = [...this.#exports.keys()].filter((symbol) => symbol.name === name);
    return named.filter((symbol) => this.#syntax.means(symbol, "Variable"));
  }

  /** The import declarations that `body` needs: those of packages, then those of files. */
  declarationsFor(body: Code): Code[] {
    const used = [...this.#locals.values()].filter(({ local }) => mentions(body, local));
    used.sort((a, b) => compareText(a.local.text, b.local.text));
    const isRelative = (specifier: string): number => Number(specifier.startsWith("."));
    const specifiers = [...new Set(used.map((use) => use.specifier))];
    specifiers.sort((a, b) => isRelative(a) - isRelative(b) || compareText(a, b));
    return specifiers.flatMap((specifier) => {
      const own = used.filter((use) => use.specifier === specifier);
      const clauses = own.flatMap(({ value, local }) => (value ? [] : js`type * as ${local}`));
      const values = own.flatMap(({ value, local }) => {
        if (!value) return [];
        return value === local.text ? local : js`${verbatim(value)} as ${local}`;
      });
      if (values.length > 0) clauses.push(js`{ ${joined(values, ", ")} }`);
      return clauses.map((clause) => js`import ${clause} from ${literal(specifier)};`);
    });
  }

  #global(symbol: ts.Symbol): Code | undefined {
    const paths = this.#syntax.program.declarations(symbol).map((node) => globalPath(this.#syntax, node));
    const path = paths.find(Boolean);
    return path && globalName(this.#names, path.join("."));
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

  #local(specifier: string, value?: string): Code {
    const key = JSON.stringify([specifier, value]);
    const known = this.#locals.get(key);
    if (known) return known.local;
    const file = basename(specifier).replace(/\..*/, "");
    const local = nameLike(this.#names, value ?? (file === "index" ? basename(dirname(specifier)) : file));
    this.#locals.set(key, { specifier, value, local });
    return local;
  }
}
