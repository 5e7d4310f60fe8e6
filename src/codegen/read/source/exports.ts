import type ts from "typescript";
import { isIdentifierName } from "../../../compile/quote.js";
import { isGenerated } from "../../compiler/generated.js";
import { compareText } from "../../problem.js";
import type { Syntax } from "./syntax.js";

/** The symbol of a file, unless it is a script, whose declarations are global. */
export const moduleOf = (syntax: Syntax, file: ts.SourceFile): ts.Symbol | undefined =>
  syntax.program.checker.getSymbolAtLocation(file);

/** All that a module exports, in namespaces too, each with the names that lead to it. The shortest come first. */
export function exportsOf(syntax: Syntax, module: ts.Symbol): { symbol: ts.Symbol; path: readonly string[] }[] {
  const found: { symbol: ts.Symbol; path: readonly string[] }[] = [];
  const scopes = new Map<ts.Symbol, readonly string[]>([[module, []]]);
  for (const [scope, outer] of scopes) {
    const exported = [...syntax.program.checker.getExportsOfModule(scope)].sort((a, b) => compareText(a.name, b.name));
    for (const each of exported) {
      const symbol = isIdentifierName(each.name) ? syntax.target(each) : undefined;
      if (!symbol) continue;
      const path = [...outer, each.name];
      found.push({ symbol, path });
      if (syntax.means(symbol, "Module") && !scopes.has(symbol)) scopes.set(symbol, path);
    }
  }
  const isRenamed = ({ symbol, path }: (typeof found)[number]): number => Number(symbol.name !== path.at(-1));
  return found.sort((a, b) => a.path.length - b.path.length || isRenamed(a) - isRenamed(b));
}

/** Whether a file exports something under a name, other than from a generated file. */
export function exportsOwn(syntax: Syntax, file: ts.SourceFile, name: string): boolean {
  const module = moduleOf(syntax, file);
  const found = module && syntax.program.checker.getExportsOfModule(module).find((each) => each.name === name);
  const symbol = found && syntax.target(found);
  return (
    symbol !== undefined && syntax.program.declarations(symbol).some((node) => !isGenerated(node.getSourceFile().text))
  );
}

/** The names that lead to a declaration from the global scope, if any do. */
export function globalPath(syntax: Syntax, node: ts.Node): string[] | undefined {
  const name = (node as { name?: ts.Node }).name;
  if (!syntax.is(name, "Identifier")) return undefined;
  let { parent } = node;
  if (syntax.is(parent, "ModuleBlock")) parent = parent.parent;
  if (!syntax.is(parent, "ModuleDeclaration")) {
    return parent === node.getSourceFile() && !moduleOf(syntax, node.getSourceFile()) ? [name.text] : undefined;
  }
  const outer = parent.name.text === "global" ? [] : globalPath(syntax, parent);
  return outer && [...outer, name.text];
}

/** The statements of a file, and of the namespaces in it. */
export function statementsOf(syntax: Syntax, node: ts.Node): ts.Node[] {
  if (syntax.is(node, "ModuleDeclaration")) return node.body ? statementsOf(syntax, node.body) : [];
  const { statements = [] } = node as { statements?: readonly ts.Node[] };
  return statements.flatMap((each) => [
    each,
    ...(syntax.is(each, "ModuleDeclaration") ? statementsOf(syntax, each) : []),
  ]);
}

/** The strings after `from` in a file. */
export function specifiersOf(syntax: Syntax, file: ts.SourceFile): ts.StringLiteral[] {
  return file.statements.flatMap((node) => {
    const specifier =
      syntax.is(node, "ImportDeclaration") || syntax.is(node, "ExportDeclaration") ? node.moduleSpecifier : undefined;
    return syntax.is(specifier, "StringLiteral") ? specifier : [];
  });
}

/** The files that a file imports from, or exports from. */
export const importedBy = (syntax: Syntax, file: ts.SourceFile): ts.SourceFile[] =>
  specifiersOf(syntax, file).flatMap((specifier) => {
    const module = syntax.program.checker.getSymbolAtLocation(specifier);
    return (module && syntax.program.declarations(module)[0]?.getSourceFile()) ?? [];
  });
