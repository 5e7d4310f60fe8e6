import type ts from "typescript";
import type { Root } from "../read/model.js";
import type { Syntax } from "../read/syntax.js";
import type { Imports } from "./imports.js";
import { angled } from "./text.js";

/** Writes the user's types in the terms of a generated file. */
export class TypePrinter {
  readonly #syntax: Syntax;
  readonly #imports: Imports;
  readonly #roots: ReadonlyMap<ts.Symbol, string>;
  readonly #open = new Set<ts.Node>();

  constructor(syntax: Syntax, imports: Imports, roots: readonly Root[]) {
    this.#syntax = syntax;
    this.#imports = imports;
    this.#roots = new Map(roots.map((root) => [root.symbol, root.name]));
  }

  /** A type, or the type that a declaration declares; `undefined` if it names something that cannot be imported. */
  print(node: ts.Node): string | undefined {
    // A first try imports nothing, as an import that is left unused would not compile.
    const text = this.#imports.trial(() => this.#print(node));
    return text === undefined || /\bany\b/.test(text) ? undefined : this.#print(node);
  }

  /** Whether a type, or a declaration, mentions a type parameter. */
  isGeneric(node: ts.Node): boolean {
    const syntax = this.#syntax;
    if (syntax.isNamed(node)) return syntax.typeParameters(node).length > 0;
    const symbol = syntax.referent(node);
    return (
      (!!symbol && syntax.means(symbol, "TypeParameter")) ||
      syntax.children(node).some((child) => this.isGeneric(child))
    );
  }

  /** A constraint or a default, which has to be given. Its `any` stays only where nothing else means the same. */
  printBound(node: ts.Node): string | undefined {
    const text = this.#imports.trial(() => this.#print(node)) && this.#print(node);
    return text?.replace(/^(readonly )?any(\[\])?$/, "$1unknown$2").replace(/^Record<string, any>$/, "object");
  }

  #print(node: ts.Node): string | undefined {
    const syntax = this.#syntax;
    if (syntax.isNamed(node)) {
      const name = node.name && this.#name(node.name);
      return name && name + angled(syntax.typeParameters(node).map((parameter) => parameter.name.text));
    }
    const name = syntax.nameIn(node);
    if (name) {
      const { typeArguments = [] } = node as { typeArguments?: readonly ts.Node[] };
      const isValue = syntax.is(node, "TypeQuery") || (syntax.is(node, "ImportType") && node.isTypeOf);
      const parts = all([this.#name(name, isValue), ...typeArguments.map((argument) => this.#print(argument))]);
      return parts
        ? `${isValue ? "typeof " : ""}${parts[0]}${angled(parts.slice(1))}`
        : isValue
          ? undefined
          : this.#inline(node);
    }
    if (syntax.is(node, "ComputedPropertyName") || syntax.is(node, "ImportType")) return undefined;
    if (syntax.is(node, "TypeLiteral")) {
      const members = all(node.members.map((member) => this.#print(member)?.replace(/\s*[;,]$/, "")));
      return members && (members.length > 0 ? `{ ${members.join("; ")} }` : "{}");
    }
    const children = syntax.children(node);
    const { text } = node.getSourceFile();
    if (children.length === 0) return node.getText().replaceAll("\r\n", "\n");
    const gap = (from: number, to: number): string => text.slice(from, to).replace(/(\/\/.*|\/\*[^]*?\*\/|\s)+/g, " ");
    const parts = all(children.map((child) => this.#print(child)));
    const ends = [node.getStart(), ...children.map((child) => child.end)];
    const joined = parts?.map((part, i) => gap(ends[i] ?? 0, children[i]?.getStart() ?? 0) + part).join("");
    return joined && (joined + gap(ends.at(-1) ?? 0, node.end)).replace(/^[|&] /, "");
  }

  /** An alias that is not exported can be written out, if it does not recur. */
  #inline(node: ts.Node): string | undefined {
    const [alias] = this.#syntax.named(this.#syntax.referent(node));
    if (!this.#syntax.is(alias, "TypeAliasDeclaration") || alias.typeParameters || this.#open.has(alias))
      return undefined;
    this.#open.add(alias);
    const text = this.#print(alias.type);
    this.#open.delete(alias);
    return text && /[|&?]|=>/.test(text) ? `(${text})` : text;
  }

  #name(name: ts.Node, isValue = false): string | undefined {
    const syntax = this.#syntax;
    const symbol = syntax.symbolAt(name);
    if (symbol && syntax.means(symbol, "TypeParameter")) return symbol.name;
    const direct = symbol && ((isValue ? undefined : this.#roots.get(symbol)) ?? this.#imports.type(symbol));
    if (direct || !syntax.is(name, "QualifiedName")) return direct;
    const outer = this.#name(name.left, true);
    return outer && `${outer}.${name.right.text}`;
  }
}

const all = (parts: readonly (string | undefined)[]): string[] | undefined =>
  parts.every((part) => part !== undefined) ? [...parts] : undefined;
