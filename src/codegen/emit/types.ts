import type ts from "typescript";
import { type Code, joined, js, verbatim } from "../../compile/code.js";
import type { Root } from "../read/model.js";
import type { Syntax } from "../read/source/syntax.js";
import type { Imports } from "./imports.js";
import { angled } from "./members.js";

/** Constraints with `any` in them, and their equivalents without it. */
const withoutAny = new Map([
  ["any", "unknown"],
  ["any[]", "unknown[]"],
  ["readonly any[]", "readonly unknown[]"],
  ["Record<string, any>", "object"],
]);

const complete = (parts: readonly (Code | undefined)[]): Code[] | undefined =>
  parts.every((part) => part !== undefined) ? [...parts] : undefined;

/** Writes the user's types in the terms of a generated file. */
export class TypePrinter {
  readonly #syntax: Syntax;
  readonly #imports: Imports;
  readonly #roots: ReadonlyMap<ts.Symbol, Code>;
  /** The aliases that are being written out. */
  readonly #open = new Set<ts.Node>();
  #allowsAny = false;

  constructor(syntax: Syntax, imports: Imports, roots: readonly Root[]) {
    this.#syntax = syntax;
    this.#imports = imports;
    this.#roots = new Map(roots.map((root) => [root.symbol, verbatim(root.name)]));
  }

  /** A type, or the type that a declaration declares; `undefined` if it names `any`, or what cannot be imported. */
  print(node: ts.Node): Code | undefined {
    this.#allowsAny = false;
    return this.#print(node);
  }

  /**
   * A type parameter's constraint or default. These cannot be left out, so `any` is kept where it has no equivalent.
   */
  printBound(node: ts.Node): Code | undefined {
    this.#allowsAny = true;
    const printed = this.#print(node);
    const same = printed && withoutAny.get(printed.text);
    return same ? verbatim(same) : printed;
  }

  /** Whether a type, or a declaration, mentions a type parameter. */
  isGeneric(node: ts.Node): boolean {
    const syntax = this.#syntax;
    if (syntax.isNamed(node)) return syntax.typeParameters(node).length > 0;
    const symbol = syntax.referent(node);
    if (symbol && syntax.means(symbol, "TypeParameter")) return true;
    return syntax.children(node).some((child) => this.isGeneric(child));
  }

  #print(node: ts.Node): Code | undefined {
    const syntax = this.#syntax;
    if (node.kind === syntax.program.SyntaxKind.AnyKeyword && !this.#allowsAny) return undefined;
    if (syntax.isNamed(node)) {
      const name = node.name && this.#name(node.name);
      const parameters = syntax.typeParameters(node).map((parameter) => verbatim(parameter.name.text));
      return name && js`${name}${angled(parameters)}`;
    }
    const name = syntax.nameIn(node);
    if (name) return this.#reference(node, name);
    if (syntax.is(node, "ComputedPropertyName") || syntax.is(node, "ImportType")) return undefined;
    if (!syntax.is(node, "TypeLiteral")) return this.#copy(node, true);
    const members = complete(node.members.map((member) => this.#copy(member, false)));
    return members && (members.length > 0 ? js`{ ${joined(members, "; ")} }` : js`{}`);
  }

  #reference(node: ts.Node, name: ts.Node): Code | undefined {
    const syntax = this.#syntax;
    const { typeArguments = [] } = node as { typeArguments?: readonly ts.Node[] };
    const isValue = syntax.is(node, "TypeQuery") || (syntax.is(node, "ImportType") && node.isTypeOf);
    const head = this.#name(name, isValue);
    const given = head && complete(typeArguments.map((argument) => this.#print(argument)));
    if (!head || !given) return isValue ? undefined : this.#inline(node);
    return isValue ? js`typeof ${head}${angled(given)}` : js`${head}${angled(given)}`;
  }

  /** A node as the source has it, on one line and without comments, but with its children printed. */
  #copy(node: ts.Node, keepsSeparator: boolean): Code | undefined {
    const children = this.#syntax.children(node);
    if (children.length === 0) return verbatim(node.getText().replaceAll("\r\n", "\n"));
    const { text } = node.getSourceFile();
    const gap = (from: number, to: number): string => text.slice(from, to).replace(/(\/\/.*|\/\*[^]*?\*\/|\s)+/g, " ");
    const pieces: Code[] = [];
    let end = node.getStart();
    for (const child of children) {
      const printed = this.#print(child);
      if (!printed) return undefined;
      const before = gap(end, child.getStart());
      pieces.push(verbatim(pieces.length === 0 ? before.replace(/^[|&] ?/, "") : before), printed);
      end = child.end;
    }
    const after = gap(end, node.end);
    return joined([...pieces, verbatim(keepsSeparator ? after : after.replace(/\s*[;,]$/, ""))], "");
  }

  /** An alias that is not exported can be written out, if it does not recur. */
  #inline(node: ts.Node): Code | undefined {
    const syntax = this.#syntax;
    const [alias] = syntax.named(syntax.referent(node));
    if (!syntax.is(alias, "TypeAliasDeclaration") || alias.typeParameters || this.#open.has(alias)) return undefined;
    this.#open.add(alias);
    const printed = this.#print(alias.type);
    this.#open.delete(alias);
    const isTight =
      syntax.children(alias.type).length < 2 &&
      !syntax.is(alias.type, "TypeOperator") &&
      !syntax.is(alias.type, "FunctionType");
    return printed && (isTight || syntax.is(alias.type, "TypeLiteral") ? printed : js`(${printed})`);
  }

  #name(name: ts.Node, isValue = false): Code | undefined {
    const syntax = this.#syntax;
    const symbol = syntax.symbolAt(name);
    if (symbol && syntax.means(symbol, "TypeParameter")) return verbatim(symbol.name);
    const direct = symbol && ((isValue ? undefined : this.#roots.get(symbol)) ?? this.#imports.type(symbol));
    if (direct || !syntax.is(name, "QualifiedName")) return direct;
    const outer = this.#name(name.left, true);
    return outer && js`${outer}.${verbatim(name.right.text)}`;
  }
}
