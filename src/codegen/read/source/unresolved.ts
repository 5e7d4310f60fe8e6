import type ts from "typescript";
import { placeOf } from "../../compiler/compiler.js";
import type { Fault } from "../model.js";
import type { Syntax } from "./syntax.js";

/** Finds names that do not resolve. The checker silently reads them as `any`, or leaves out a base's fields. */
export class Unresolved {
  readonly #syntax: Syntax;
  readonly #seen = new Map<ts.Symbol, Fault | undefined>();
  readonly #open = new Set<ts.Symbol>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /**
   * The first such name in a type, or in the aliases and bases that it is made of. Each field is checked separately,
   * when it is read.
   */
  in(node: ts.Node): Fault | undefined {
    const syntax = this.#syntax;
    if (syntax.is(node, "TypeLiteral")) return undefined;
    const name = syntax.isNamed(node) ? undefined : syntax.nameIn(node);
    const symbol = syntax.referent(node);
    const isCall =
      syntax.is(node, "ExpressionWithTypeArguments") &&
      node.expression.kind === syntax.program.SyntaxKind.CallExpression;
    if (name && !isCall && name.getText() !== "const" && !syntax.symbolAt(name)) return this.#explain(name);
    const inner = symbol && this.#inDeclarations(symbol);
    return inner ?? (syntax.isNamed(node) ? undefined : this.#inAny(syntax.children(node)));
  }

  #inAny(nodes: readonly ts.Node[]): Fault | undefined {
    for (const node of nodes) {
      const fault = this.in(node);
      if (fault) return fault;
    }
    return undefined;
  }

  #inDeclarations(symbol: ts.Symbol): Fault | undefined {
    const syntax = this.#syntax;
    if (!this.#seen.has(symbol)) {
      this.#seen.set(symbol, undefined);
      const declarations = syntax.inLibrary(symbol) ? [] : syntax.named(symbol);
      const parts = declarations.flatMap((node) =>
        syntax.is(node, "TypeAliasDeclaration") ? [node.type] : syntax.bases(node),
      );
      this.#open.add(symbol);
      this.#seen.set(symbol, this.#inAny(parts));
      this.#open.delete(symbol);
    } else if (this.#open.has(symbol) && syntax.has(syntax.program.checker.getDeclaredTypeOfSymbol(symbol), "Any")) {
      const [node] = syntax.named(symbol);
      const message = `refers to ${symbol.name}, which is defined as itself`;
      return {
        place: node && placeOf(node.name ?? node),
        message,
        advice: "Let it recur inside an object or an array",
      };
    }
    return this.#seen.get(symbol);
  }

  #explain(name: ts.Node): Fault {
    const syntax = this.#syntax;
    const { checker, declarations } = syntax.program;
    let first = name;
    while (!syntax.is(first, "Identifier") && syntax.children(first)[0]) first = syntax.children(first)[0] ?? first;
    const symbol = checker.getSymbolAtLocation(first);
    let from: ts.Node | undefined = syntax.is(name.parent, "ImportType")
      ? name.parent
      : symbol && declarations(symbol)[0];
    while (from && !syntax.is(from, "ImportDeclaration") && !syntax.is(from, "ImportType")) from = from.parent;
    const specifier = syntax.is(from, "ImportType") ? syntax.children(from.argument)[0] : from?.moduleSpecifier;
    const text = name.getText();
    const fault = (what: string, advice: string): Fault => ({
      place: placeOf(name),
      message: `refers to ${text}${what}`,
      advice,
    });
    if (!specifier) return fault(", which is not declared", "Declare it or import it");
    if (checker.getSymbolAtLocation(specifier))
      return fault(`, which ${specifier.getText()} does not export`, "Correct the import");
    const advice = "Correct the path, install the package, or name the right tsconfig with --project";
    return fault(` from ${specifier.getText()}, which cannot be found`, advice);
  }
}
