import type ts from "typescript";
import { placeOf } from "../compiler/compiler.js";
import { exportsOf, globalPath, moduleOf, statementsOf } from "./source/exports.js";
import type { Root } from "./model.js";
import type { Reader } from "./reader.js";
import type { Syntax } from "./source/syntax.js";
import { marksOf, notExported } from "./tags/marks.js";
import { type Derivable, tagsOf } from "./tags/tags.js";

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
  readonly derivables: readonly Derivable[];
}

/** The types of a file that are marked `@derive`, in the order of the file. */
function marked({ syntax, model, source }: Reader, visible: readonly Visible[]): Wish[] {
  const names = new Map([...visible].reverse().map(({ symbol, name }) => [symbol, name]));
  const { marks, problems } = marksOf(syntax, source);
  model.problems.push(...problems);
  return marks.flatMap(({ symbol, node, isReExport, tags }) => {
    // A type whose tag is misspelt is read all the same, so that its other faults are reported in this run.
    if (!tags.derive && tags.problems.length === 0) return [];
    const name = isReExport && node.getText() !== "default" ? node.getText() : names.get(symbol);
    if (!name) model.problems.push(notExported(node, node.getText()));
    return name ? { symbol, name, node, derivables: tags.derive?.derivables ?? [] } : [];
  });
}

/** Reads the types of the source that are marked, or else those of `only` that it has. */
export function readRoots(reader: Reader, only: readonly string[], progress: (count: number) => void): Root[] {
  const { syntax, model } = reader;
  const visible = visibleTypes(syntax, reader.source);
  model.problems.push(...reader.overrides.problems);
  const named = (name: string): Wish[] => {
    const found = visible.find((each) => each.name === name);
    const [declaration] = syntax.named(found?.symbol);
    if (!found || !declaration) return [];
    return [
      { ...found, node: declaration.name ?? declaration, derivables: tagsOf(declaration).derive?.derivables ?? [] },
    ];
  };

  const roots = new Map<string, Root>();
  for (const { symbol, name: path, node, derivables } of only.length > 0
    ? only.flatMap(named)
    : marked(reader, visible)) {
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
    roots.set(name, { name, symbol, node, derivables, parameters, shape: reader.readDeclaration(symbol, declaration) });
  }
  reader.definitions.finish(progress);
  return [...roots.values()];
}
