import type ts from "typescript";
import type { Syntax } from "./syntax.js";
import type { WrittenTypes, WrittenType } from "./written.js";

/**
 * To the checker `Box<"a" | "b">` and `Box<"b" | "a">` are one type. These keys keep them apart, as their orders
 * differ.
 */
export class Keys {
  readonly #syntax: Syntax;
  readonly #writtenTypes: WrittenTypes;
  readonly #keys = new WeakMap<WrittenType, number>();

  constructor(syntax: Syntax, writtenTypes: WrittenTypes) {
    this.#syntax = syntax;
    this.#writtenTypes = writtenTypes;
  }

  /** Equal for two spellings that declare everything in the same order. */
  keyOf(type: WrittenType): number {
    const key = this.#keys.get(type) ?? this.#syntax.id([...new Set(this.#keyParts(type))].join("|"));
    this.#keys.set(type, key);
    return key;
  }

  /** The key of one instance of a named type. */
  instanceKey(type: WrittenType): string {
    const syntax = this.#syntax;
    const symbol = syntax.referent(type.node);
    const [declaration] = syntax.named(symbol);
    if (!declaration) return `${syntax.id(symbol)}`;
    const scope = this.#writtenTypes.bind(type, declaration);
    const keys = syntax.typeParameters(declaration).map((parameter) => {
      const bound = scope.get(syntax.declared(parameter));
      return bound ? this.keyOf(bound) : syntax.id(`${syntax.id(syntax.declared(parameter))}`);
    });
    return `${syntax.id(symbol)}<${keys.join()}>`;
  }

  #keyParts(type: WrittenType): string[] {
    const syntax = this.#syntax;
    if (type.key !== undefined) return [JSON.stringify(type.key)];
    const symbol = this.#writtenTypes.referent(type);
    if (symbol && this.#writtenTypes.isPlain(symbol)) return [this.instanceKey(type)];
    const members = this.#writtenTypes.expand(type);
    if (members) return members.flatMap((member) => this.#keyParts(member));
    if (symbol) return [this.instanceKey(type)];
    const parts =
      type.factors ?? (syntax.is(type.node, "ArrayType") ? this.#writtenTypes.typeArguments(type) : undefined);
    if (parts) return [`${type.node.kind}(${parts.map((part) => this.keyOf(part)).join()})`];
    if (syntax.isPrimitive(syntax.typeAt(type.node))) return [`${syntax.id(syntax.typeAt(type.node))}`];
    return [
      `${syntax.id(type.node)}(${this.#free(type.node, type.scope)
        .map((bound) => this.keyOf(bound))
        .join()})`,
    ];
  }

  #free(node: ts.Node, scope: WrittenType["scope"]): WrittenType[] {
    if (scope.size === 0) return [];
    const bound = this.#syntax.is(node, "TypeReference") ? scope.get(this.#syntax.referent(node)) : undefined;
    return bound ? [bound] : this.#syntax.children(node).flatMap((child) => this.#free(child, scope));
  }
}
