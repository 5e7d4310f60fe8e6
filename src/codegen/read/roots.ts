import type ts from "typescript";
import { placeOf } from "../compiler/compiler.js";
import type { Place } from "../problem.js";
import { exportsOf, globalPath, moduleOf, statementsOf } from "./source/exports.js";
import type { Root } from "./model.js";
import type { Reader } from "./reader.js";
import type { Syntax } from "./source/syntax.js";
import { type Class, tagsOf } from "./tags/tags.js";

/** A type that another file can name. */
export interface Visible {
  readonly symbol: ts.Symbol;
  /** As `--type` takes it: `User`, or `Api.User` in a namespace. */
  readonly name: string;
}

/** The types that a file exports or, if it is a script, declares. */
export function visibleTypes(syntax: Syntax, file: ts.SourceFile): Visible[] {
  const module = moduleOf(syntax, file);
  const globals = statementsOf(syntax, file).flatMap((node) => {
    const path = syntax.isNamed(node) ? globalPath(syntax, node) : undefined;
    const symbol = path && syntax.referent(node);
    return path && symbol ? { symbol, path } : [];
  });
  return [...(module ? exportsOf(syntax, module) : []), ...globals].flatMap(({ symbol, path }) => {
    const [declaration] = syntax.named(symbol);
    const last = path.at(-1) === "default" ? (declaration?.name?.text ?? "Default") : path.at(-1);
    return declaration ? { symbol, name: [...path.slice(0, -1), last].join(".") } : [];
  });
}

interface Wish extends Visible {
  readonly node: ts.Node;
  readonly classes: readonly Class[];
}

/** The types of a file that bear `@derive`, in the order of the file. */
function marked({ syntax, model }: Reader, file: ts.SourceFile, visible: readonly Visible[]): Wish[] {
  const names = new Map([...visible].reverse().map(({ symbol, name }) => [symbol, name]));
  const refuse = (place: Place, message: string): [] => (model.problems.push({ place, message }), []);
  return statementsOf(syntax, file).flatMap((statement): Wish | Wish[] => {
    const { derive, problems } = tagsOf(statement);
    model.problems.push(...problems);
    // A type whose tag is misspelt is read all the same, so that its other faults are reported in this run.
    const place = derive?.place ?? problems[0]?.place;
    if (!place) return [];
    const classes = derive?.classes ?? [];
    if (syntax.isNamed(statement)) {
      const symbol = syntax.referent(statement);
      const name = symbol && names.get(symbol);
      if (symbol && name) return { symbol, name, node: statement.name ?? statement, classes };
      const message = `${statement.name?.text ?? "This class"} is not exported by name, so the generated file cannot import it. Export it.`;
      return refuse(placeOf(statement.name ?? statement), message);
    }
    const clause = syntax.is(statement, "ExportDeclaration") ? statement.exportClause : undefined;
    if (!syntax.is(clause, "NamedExports")) {
      return refuse(place, "@derive belongs on a type, an interface, a class, an enum, or a list of exported types.");
    }
    return clause.elements.flatMap(({ name: node }) => {
      const found = visible.find(({ name }) => name === node.text);
      if (found) return { ...found, node, classes };
      return refuse(
        placeOf(node),
        `${node.text} is not a type, or cannot be found. Correct the name or the path that it comes from.`,
      );
    });
  });
}

/** Reads the types of a file that are marked, or else those of `only` that it has. */
export function readRoots(reader: Reader, file: ts.SourceFile, only: readonly string[]): Root[] {
  const { syntax, model } = reader;
  const visible = visibleTypes(syntax, file);
  const named = (name: string): Wish[] => {
    const found = visible.find((each) => each.name === name);
    const [declaration] = syntax.named(found?.symbol);
    if (!found || !declaration) return [];
    return [{ ...found, node: declaration.name ?? declaration, classes: tagsOf(declaration).derive?.classes ?? [] }];
  };

  const roots = new Map<string, Root>();
  for (const { symbol, name: path, node, classes } of only.length > 0
    ? only.flatMap(named)
    : marked(reader, file, visible)) {
    const [declaration] = syntax.named(symbol);
    const name = path.replace(/\.(.)/gu, (_, first: string) => first.toUpperCase());
    const rival = roots.get(name);
    if (rival && rival.symbol !== symbol) {
      const message = `${path} and another type would both be generated as ${name}. Rename one, or derive them into two files.`;
      model.problems.push({ place: placeOf(node), message });
    }
    if (rival || !declaration) continue;
    const parameters = syntax
      .typeParameters(declaration)
      .map((each) => ({ name: each.name.text, declaration: each, shape: reader.parameter(each) }));
    roots.set(name, { name, symbol, node, classes, parameters, shape: reader.readDeclaration(symbol, declaration) });
  }
  reader.definitions.finish();
  return [...roots.values()];
}
