import type ts from "typescript";
import { inDeclaredOrder, keysOfValue } from "./order.js";
import type { NamedDeclaration, Syntax } from "./syntax.js";

/**
 * A type as the source writes it. The checker knows what a type is, but not the order in which its members were
 * declared, so the reader follows the syntax beside it. The syntax decides only the order, never the type.
 */
export interface WrittenType {
  readonly node: ts.Node;
  /** What the type parameters in `node` stand for. */
  readonly scope: ReadonlyMap<ts.Symbol | undefined, WrittenType>;
  /** The ids of the declarations opened on the way here, so that a recursive one is opened once. */
  readonly trail: readonly number[];
  /** Set for one computed string, as `keyof` gives, which has no node of its own. */
  readonly key?: string;
  /** Set for one member of an intersection of unions. */
  readonly factors?: readonly WrittenType[];
  /** Set for a field that several members of a union declare. */
  readonly alternatives?: readonly WrittenType[];
}

/**
 * The fields of an object type in declared order. {@link INDEX} stands for an index signature or an array's element.
 */
export type WrittenFields = ReadonlyMap<string | typeof INDEX, WrittenType | undefined>;

/** See {@link WrittenFields}. */
export const INDEX = Symbol("index");

/** A node with no type arguments in scope. */
export const written = (node: ts.Node): WrittenType => ({ node, scope: new Map(), trail: [] });

const combinations = <A>(lists: readonly (readonly A[])[]): A[][] =>
  lists.reduce<A[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Evaluates type syntax just far enough to learn the declared order of alternatives and of fields. */
export class WrittenTypes {
  readonly #syntax: Syntax;
  readonly #fields = new WeakMap<WrittenType, WrittenFields>();
  readonly #plainFields = new Map<ts.Symbol, WrittenFields>();

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** One step towards the alternatives of a type, or `undefined` if it is a single one. */
  expand(type: WrittenType): WrittenType[] | undefined {
    const syntax = this.#syntax;
    const { node } = type;
    const at = (child: ts.Node, scope = type.scope): WrittenType => ({ node: child, scope, trail: type.trail });
    if (type.alternatives) return [...type.alternatives];
    if (type.key !== undefined || type.factors) return undefined;
    if (syntax.is(node, "UnionType")) return node.types.map((member) => at(member));
    if (syntax.is(node, "ParenthesizedType") || syntax.is(node, "OptionalType")) return [at(node.type)];
    if (syntax.is(node, "NamedTupleMember") || syntax.is(node, "RestType")) return [at(node.type)];
    if (syntax.is(node, "TypeOperator")) {
      if (node.operator !== syntax.program.SyntaxKind.KeyOfKeyword) return [at(node.type)];
      const names = [...this.fields(at(node.type)).keys()].filter((key) => key !== INDEX);
      return names.length > 0 ? names.map((key) => ({ ...type, key })) : undefined;
    }
    if (syntax.is(node, "IndexedAccessType")) {
      const [fields, keys] = [this.fields(at(node.objectType)), this.values(at(node.indexType))];
      const found = (keys.length > 0 ? keys : [...fields.keys()]).flatMap(
        (key) => fields.get(key) ?? fields.get(INDEX) ?? [],
      );
      const marker = syntax.id(node);
      return found.length > 0 && !type.trail.includes(marker)
        ? found.map((field) => ({ ...field, trail: [...type.trail, marker] }))
        : undefined;
    }
    if (syntax.is(node, "ConditionalType")) {
      const parameter = syntax.referent(node.checkType);
      const bound = type.scope.get(parameter);
      const scopes = bound ? this.leaves(bound).map((leaf) => new Map(type.scope).set(parameter, leaf)) : [type.scope];
      return scopes.flatMap((scope) => [at(node.trueType, scope), at(node.falseType, scope)]);
    }
    if (syntax.is(node, "IntersectionType")) {
      const parts = node.types.filter((part) => !syntax.is(part, "TypeLiteral") || part.members.length > 0);
      if (parts.length === 1) return parts.map((part) => at(part));
      return combinations(parts.map((part) => this.leaves(at(part)))).map((factors) => ({ ...type, factors }));
    }
    if (syntax.is(node, "TemplateLiteralType")) {
      const spans = node.templateSpans.map((span) =>
        this.values(at(span.type)).map((text) => text + span.literal.text),
      );
      const texts = combinations(spans).map((row) => ({ ...type, key: node.head.text + row.join("") }));
      return texts.length > 0 ? texts : undefined;
    }
    const symbol = syntax.referent(node);
    const bound = symbol && type.scope.get(symbol);
    if (bound) return [bound];
    const [alias] = syntax.named(symbol);
    if (!syntax.is(alias, "TypeAliasDeclaration") || type.trail.includes(syntax.id(alias))) return undefined;
    return [{ node: alias.type, scope: this.bind(type, alias), trail: [...type.trail, syntax.id(alias)] }];
  }

  /** The type that this one refers to by name, if it is a reference. */
  referent({ node, key, factors, alternatives }: WrittenType): ts.Symbol | undefined {
    return (key ?? factors ?? alternatives) === undefined ? this.#syntax.referent(node) : undefined;
  }

  /** The alternatives of a type, in order. */
  leaves(type: WrittenType): WrittenType[] {
    return this.expand(type)?.flatMap((member) => this.leaves(member)) ?? [type];
  }

  /** The literal values among the alternatives, as text. */
  values(type: WrittenType): string[] {
    const syntax = this.#syntax;
    return this.leaves(type).flatMap(({ node, key, factors }) => {
      if (factors) return factors.flatMap((factor) => this.values(factor));
      if (key !== undefined) return key;
      const members = inDeclaredOrder(syntax, syntax.members(syntax.typeAt(node)));
      return members.flatMap((member) => syntax.literalText(member) ?? []);
    });
  }

  /** The fields of a type: the inherited first, and one that is declared again in the place where it came first. */
  fields(type: WrittenType): WrittenFields {
    const symbol = this.referent(type);
    const plain = symbol && this.isPlain(symbol) ? symbol : undefined;
    const known = plain ? this.#plainFields.get(plain) : this.#fields.get(type);
    if (known) return known;
    const fields = new Map<string | typeof INDEX, WrittenType | undefined>();
    if (plain) this.#plainFields.set(plain, fields);
    this.#fields.set(type, fields);
    const leaves = this.leaves(plain ? written(type.node) : type);
    const found = leaves.map((leaf) => new Map(this.#ownFields(leaf)));
    for (const name of new Set(found.flatMap((own) => [...own.keys()]))) {
      const each = found.flatMap((own) => own.get(name) ?? []);
      fields.set(name, each.length > 1 ? { ...type, alternatives: each } : each[0]);
    }
    return fields;
  }

  /** The arguments of a reference, or the element of `A[]`. */
  typeArguments({ node, scope }: WrittenType): WrittenType[] {
    const { typeArguments = [] } = node as { typeArguments?: readonly ts.Node[] };
    const nodes = this.#syntax.is(node, "ArrayType") ? [node.elementType] : typeArguments;
    return nodes.map((argument) => ({ node: argument, scope, trail: [] }));
  }

  /** Whether a symbol is a named type with no parameters. */
  isPlain(symbol: ts.Symbol): boolean {
    const [declaration] = this.#syntax.named(symbol);
    return declaration !== undefined && this.#syntax.typeParameters(declaration).length === 0;
  }

  /** Whether each alternative of a type is the name of one with no parameters. */
  isOnlyNames(type: WrittenType): boolean {
    const symbol = this.referent(type);
    if (symbol && this.isPlain(symbol)) return true;
    return this.expand(type)?.every((member) => this.isOnlyNames(member)) ?? false;
  }

  /** What a reference gives the parameters of the declaration that it names. */
  bind(reference: WrittenType, declaration: NamedDeclaration): WrittenType["scope"] {
    const scope = new Map<ts.Symbol | undefined, WrittenType>();
    if (this.#syntax.isNamed(reference.node)) return scope;
    const given = this.typeArguments(reference);
    this.#syntax.typeParameters(declaration).forEach((parameter, i) => {
      const fallback = this.#syntax.defaultOf(parameter);
      const bound = given[i]
        ? { ...given[i], trail: reference.trail }
        : fallback && { node: fallback, scope: new Map(scope), trail: reference.trail };
      if (bound) scope.set(this.#syntax.declared(parameter), bound);
    });
    return scope;
  }

  *#ownFields(type: WrittenType): Iterable<[string | typeof INDEX, WrittenType | undefined]> {
    const syntax = this.#syntax;
    const { node } = type;
    if (type.key !== undefined) return;
    for (const factor of type.factors ?? []) yield* this.fields(factor);
    if (syntax.is(node, "TypeLiteral")) yield* this.#declaredFields(node, type.scope);
    if (syntax.is(node, "TupleType")) {
      yield* node.elements.map((slot, i): [string, WrittenType] => [
        `${i}`,
        { node: slot, scope: type.scope, trail: [] },
      ]);
    }
    if (syntax.is(node, "MappedType")) {
      const { constraint } = node.typeParameter;
      const keys = constraint ? this.values({ ...type, node: constraint }) : [];
      const parameter = syntax.declared(node.typeParameter);
      const value = (key?: string): WrittenType | undefined => {
        const scope = key === undefined ? type.scope : new Map(type.scope).set(parameter, { ...type, key });
        return node.type && { node: node.type, scope, trail: [] };
      };
      if (keys.length === 0) yield [INDEX, value()];
      for (const key of keys) {
        const renamed =
          node.nameType && this.values({ ...(value(key) ?? type), node: node.nameType, trail: type.trail });
        yield [renamed?.[0] ?? key, value(key)];
      }
    }
    if (syntax.is(node, "TypeQuery")) for (const name of keysOfValue(syntax, node)) yield [name, undefined];
    const symbol = syntax.referent(node);
    if (
      syntax.is(node, "ArrayType") ||
      (symbol && /^(Readonly)?Array$/.test(symbol.name) && syntax.inLibrary(symbol))
    ) {
      yield [INDEX, this.typeArguments(type)[0]];
      return;
    }
    for (const declaration of syntax.named(symbol)) {
      if (type.trail.includes(syntax.id(declaration))) continue;
      const [scope, trail] = [this.bind(type, declaration), [...type.trail, syntax.id(declaration)]];
      for (const base of syntax.bases(declaration)) yield* this.fields({ node: base, scope, trail });
    }
    for (const declaration of syntax.named(symbol))
      yield* this.#declaredFields(declaration, this.bind(type, declaration));
  }

  *#declaredFields(
    owner: ts.Node,
    scope: WrittenType["scope"],
  ): Iterable<[string | typeof INDEX, WrittenType | undefined]> {
    const syntax = this.#syntax;
    for (const member of syntax.fieldNodes(owner)) {
      const name = syntax.is(member, "IndexSignature") ? INDEX : syntax.fieldName(member);
      const node = syntax.annotation(member);
      if (name !== undefined) yield [name, node && { node, scope, trail: [] }];
    }
  }
}
