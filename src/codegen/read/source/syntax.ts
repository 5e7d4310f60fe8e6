import type ts from "typescript";
import type { Compilation } from "../../compiler/compiler.js";
import { isInstalled } from "../../problem.js";

type Kinds = typeof ts.SyntaxKind;

/** The kinds of node that are looked into. */
interface Nodes {
  ArrayType: ts.ArrayTypeNode;
  ClassDeclaration: ts.ClassDeclaration;
  ComputedPropertyName: ts.ComputedPropertyName;
  ConditionalType: ts.ConditionalTypeNode;
  Constructor: ts.ConstructorDeclaration;
  EnumDeclaration: ts.EnumDeclaration;
  ExportDeclaration: ts.ExportDeclaration;
  ExpressionWithTypeArguments: ts.ExpressionWithTypeArguments;
  FunctionType: ts.FunctionTypeNode;
  Identifier: ts.Identifier;
  ImportDeclaration: ts.ImportDeclaration;
  ImportType: ts.ImportTypeNode;
  IndexedAccessType: ts.IndexedAccessTypeNode;
  IndexSignature: ts.IndexSignatureDeclaration;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  IntersectionType: ts.IntersectionTypeNode;
  MappedType: ts.MappedTypeNode;
  ModuleBlock: ts.ModuleBlock;
  ModuleDeclaration: ts.ModuleDeclaration;
  NamedExports: ts.NamedExports;
  NamedTupleMember: ts.NamedTupleMember;
  NumericLiteral: ts.NumericLiteral;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  OptionalType: ts.OptionalTypeNode;
  ParenthesizedType: ts.ParenthesizedTypeNode;
  PropertyAssignment: ts.PropertyAssignment;
  QualifiedName: ts.QualifiedName;
  RestType: ts.RestTypeNode;
  StringLiteral: ts.StringLiteral;
  TemplateLiteralType: ts.TemplateLiteralTypeNode;
  TupleType: ts.TupleTypeNode;
  TypeAliasDeclaration: ts.TypeAliasDeclaration;
  TypeLiteral: ts.TypeLiteralNode;
  TypeOperator: ts.TypeOperatorNode;
  TypeQuery: ts.TypeQueryNode;
  TypeReference: ts.TypeReferenceNode;
  UnionType: ts.UnionTypeNode;
}

/** A declaration that gives a type a name. */
export type NamedDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration | ts.EnumDeclaration;

/** Small questions about nodes, symbols and types. */
export class Syntax {
  readonly program: Compilation;
  readonly #ids = new Map<unknown, number>();
  readonly #lineages = new Map<ts.Type, readonly ts.Type[]>();
  readonly #cwd: string;
  readonly #foreign = new Map<string, boolean>();

  constructor(program: Compilation, cwd: string) {
    this.program = program;
    this.#cwd = cwd;
  }

  /** A unique number for any value, to build keys from. */
  id(thing: unknown): number {
    const id = this.#ids.get(thing) ?? this.#ids.size;
    this.#ids.set(thing, id);
    return id;
  }

  is<K extends keyof Nodes & keyof Kinds>(node: ts.Node | undefined, kind: K): node is Nodes[K] {
    return node?.kind === this.program.SyntaxKind[kind];
  }

  has(type: ts.Type, flag: keyof typeof ts.TypeFlags): boolean {
    return (type.flags & this.program.TypeFlags[flag]) !== 0;
  }

  isPrimitive(type: ts.Type): boolean {
    const flags = [
      "StringLike",
      "NumberLike",
      "BigIntLike",
      "BooleanLike",
      "ESSymbolLike",
      "VoidLike",
      "Null",
    ] as const;
    return flags.some((flag) => this.has(type, flag));
  }

  hasObjectFlag(type: ts.Type, flag: keyof typeof ts.ObjectFlags): boolean {
    return this.has(type, "Object") && ((type as ts.ObjectType).objectFlags & this.program.ObjectFlags[flag]) !== 0;
  }

  means(symbol: ts.Symbol, flag: keyof typeof ts.SymbolFlags): boolean {
    return (symbol.flags & this.program.SymbolFlags[flag]) !== 0;
  }

  hasModifier(node: ts.Node, ...kinds: (keyof Kinds)[]): boolean {
    const { modifiers = [] } = node as { modifiers?: readonly ts.Node[] };
    return modifiers.some((modifier) => kinds.some((kind) => modifier.kind === this.program.SyntaxKind[kind]));
  }

  children(node: ts.Node): ts.Node[] {
    const children: ts.Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return children;
  }

  /** The members of a union; any other type is its own only member. */
  members(type: ts.Type): readonly ts.Type[] {
    return this.has(type, "Union") ? this.program.constituentsOf(type) : this.has(type, "Never") ? [] : [type];
  }

  /** The value of a literal type, as text. */
  literalText(type: ts.Type): string | undefined {
    return this.has(type, "Literal") ? String(this.program.literalValue(type)) : undefined;
  }

  /** The type that a node spells, with its type parameters left as they are. */
  typeAt(node: ts.Node): ts.Type {
    const { checker } = this.program;
    const symbol = this.isNamed(node) ? this.declared(node) : undefined;
    if (symbol) return checker.getDeclaredTypeOfSymbol(symbol);
    if (this.is(node, "ExpressionWithTypeArguments")) return checker.getTypeAtLocation(node);
    return checker.getTypeFromTypeNode(node as ts.TypeNode);
  }

  /** The name in a reference to a type or a value. */
  nameIn(node: ts.Node): ts.Node | undefined {
    if (this.is(node, "TypeReference")) return node.typeName;
    if (this.is(node, "ExpressionWithTypeArguments")) return node.expression;
    if (this.is(node, "TypeQuery")) return node.exprName;
    return this.is(node, "ImportType") ? node.qualifier : undefined;
  }

  /** The type that a reference or a declaration names, through any imports. */
  referent(node: ts.Node): ts.Symbol | undefined {
    if (this.isNamed(node)) return this.declared(node);
    const name = this.is(node, "TypeQuery") ? undefined : this.nameIn(node);
    return name && this.symbolAt(name);
  }

  symbolAt(name: ts.Node): ts.Symbol | undefined {
    const symbol = this.program.checker.getSymbolAtLocation(this.is(name, "QualifiedName") ? name.right : name);
    return symbol && this.target(symbol);
  }

  /** What an import or an export stands for, if it resolves. */
  target(symbol: ts.Symbol): ts.Symbol | undefined {
    const target = this.means(symbol, "Alias") ? this.program.checker.getAliasedSymbol(symbol) : symbol;
    return this.program.declarations(target).length > 0 ? target : undefined;
  }

  declared(node: { readonly name?: ts.Node | undefined }): ts.Symbol | undefined {
    return node.name && this.program.checker.getSymbolAtLocation(node.name);
  }

  isNamed(node: ts.Node): node is NamedDeclaration {
    const kinds = ["TypeAliasDeclaration", "InterfaceDeclaration", "ClassDeclaration", "EnumDeclaration"] as const;
    return kinds.some((kind) => this.is(node, kind));
  }

  /** The declarations of a symbol as a type: several where an interface is merged. */
  named(symbol: ts.Symbol | undefined): NamedDeclaration[] {
    return symbol ? this.program.declarations(symbol).filter((node) => this.isNamed(node)) : [];
  }

  typeParameters(node: NamedDeclaration): readonly ts.TypeParameterDeclaration[] {
    return this.is(node, "EnumDeclaration") ? [] : (node.typeParameters ?? []);
  }

  defaultOf(parameter: ts.TypeParameterDeclaration): ts.TypeNode | undefined {
    return parameter.default ?? (parameter as { defaultType?: ts.TypeNode }).defaultType;
  }

  /** The members of a type that may declare fields, a constructor's parameters among them. */
  fieldNodes(owner: ts.Node): ts.Node[] {
    const { members = [] } = owner as { members?: readonly ts.Node[] };
    return members.flatMap((member): ts.Node[] => {
      if (!this.is(member, "Constructor")) return this.hasModifier(member, "StaticKeyword") ? [] : [member];
      return member.parameters.filter((node) => this.hasModifier(node, "PublicKeyword", "ReadonlyKeyword"));
    });
  }

  fieldName(member: ts.Node): string | undefined {
    const { name } = member as { name?: ts.Node };
    if (this.is(name, "Identifier") || this.is(name, "StringLiteral") || this.is(name, "NumericLiteral"))
      return name.text;
    return this.is(name, "ComputedPropertyName")
      ? this.literalText(this.program.checker.getTypeAtLocation(name.expression))
      : undefined;
  }

  /** The type after a field's colon. */
  annotation(member: ts.Node | undefined): ts.TypeNode | undefined {
    return (member as { type?: ts.TypeNode } | undefined)?.type;
  }

  /** What an interface or a class extends. */
  bases(node: ts.Node): readonly ts.Node[] {
    const { heritageClauses = [] } = node as { heritageClauses?: readonly ts.HeritageClause[] };
    const extended = heritageClauses.filter((clause) => clause.token === this.program.SyntaxKind.ExtendsKeyword);
    return extended.flatMap((clause) => [...clause.types]);
  }

  /** A type, the parts of it if it is an intersection, and all that they extend, the nearest first. */
  lineage(type: ts.Type): readonly ts.Type[] {
    const known = this.#lineages.get(type);
    if (known) return known;
    const { checker, constituentsOf, symbolOf } = this.program;
    const found = new Set([type]);
    for (const each of found) {
      if (this.has(each, "Intersection")) for (const part of constituentsOf(each)) found.add(part);
      const symbol = symbolOf(each);
      if (!symbol || !this.named(symbol).some((node) => this.bases(node).length > 0)) continue;
      for (const base of checker.getBaseTypes(checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType))
        found.add(base);
    }
    this.#lineages.set(type, [...found]);
    return [...found];
  }

  isCallable(type: ts.Type): boolean {
    if (!this.has(type, "Object") && !this.has(type, "Intersection")) return false;
    const { checker, SignatureKind } = this.program;
    return [SignatureKind.Call, SignatureKind.Construct].some(
      (kind) => checker.getSignaturesOfType(type, kind).length > 0,
    );
  }

  /** Whether an object type says nothing of its values, as `{}` does. */
  isEmpty(type: ts.Type): boolean {
    const { checker } = this.program;
    return checker.getPropertiesOfType(type).length === 0 && checker.getIndexInfosOfType(type).length === 0;
  }

  /** A field's key as it is written, which for a private name or a symbol is not the compiler's name for it. */
  readonly keyOf = (field: ts.Symbol): string => {
    if (!/^__[@#]/.test(field.name)) return field.name;
    const [node] = this.program.declarations(field);
    return (node as { name?: ts.Node } | undefined)?.name?.getText() ?? "[symbol]";
  };

  isSymbolKeyed(field: ts.Symbol): boolean {
    return field.name.startsWith("__@");
  }

  /** Whether a field is private or protected. */
  isHidden(field: ts.Symbol): boolean {
    const isPrivate = (node: ts.Node): boolean =>
      (node as { name?: ts.Node }).name?.kind === this.program.SyntaxKind.PrivateIdentifier ||
      this.hasModifier(node, "PrivateKeyword", "ProtectedKeyword");
    return this.program.declarations(field).some(isPrivate);
  }

  inLibrary(symbol: ts.Symbol): boolean {
    return this.program.declarations(symbol).some((node) => this.program.isLibrary(node.getSourceFile()));
  }

  /** Whether a node is in a file that the user cannot be asked to edit. */
  isForeign(node: ts.Node): boolean {
    const file = node.getSourceFile();
    return this.inPackage(file.fileName) || this.program.isLibrary(file);
  }

  /** Whether a file belongs to an installed package. */
  inPackage(file: string): boolean {
    const known = this.#foreign.get(file) ?? isInstalled(this.#cwd, file);
    this.#foreign.set(file, known);
    return known;
  }
}
