import type ts from "typescript";
import type { Shape } from "../../shape/shape.js";
import { parameterShape } from "../../derive/module/module.js";
import { type WrittenAlternative, alternatives } from "./source/alternatives.js";
import { annotate, readUnlessReference, typeAnnotation } from "./tags/annotate.js";
import type { Overrides } from "./tags/overrides.js";
import { Definitions } from "./definitions.js";
import { Keys } from "./source/keys.js";
import { Model } from "./model.js";
import { readObject } from "./object.js";
import { readPrimitive } from "./primitive.js";
import { sharing } from "./share.js";
import type { Syntax } from "./source/syntax.js";
import { unionOf, withoutSubtypes } from "./union.js";
import { Unresolved } from "./source/unresolved.js";
import { WrittenTypes, type WrittenType, written } from "./source/written.js";

/** A union this large is read once for each spelling. Each of its members may mention it, which would be quadratic. */
const manyMembers = 10;

/** Turns the checker's types into shapes. One reader serves one generated file. */
export class Reader {
  readonly syntax: Syntax;
  /** The file whose types are derived. */
  readonly source: ts.SourceFile;
  readonly overrides: Overrides;
  readonly writtenTypes: WrittenTypes;
  readonly model = new Model();
  readonly definitions: Definitions;
  readonly unresolved: Unresolved;
  readonly share: (shape: Shape) => Shape;
  readonly #keys: Keys;
  readonly #largeUnions = new Map<string, Shape>();
  readonly #parameters = new Map<ts.Symbol | undefined, Shape>();

  constructor(syntax: Syntax, source: ts.SourceFile, overrides: Overrides) {
    this.syntax = syntax;
    this.source = source;
    this.overrides = overrides;
    this.writtenTypes = new WrittenTypes(syntax);
    this.#keys = new Keys(syntax, this.writtenTypes);
    this.definitions = new Definitions(this.model);
    this.unresolved = new Unresolved(syntax);
    this.share = sharing(syntax, this.model);
  }

  /** The shape of a type, in the order of its spelling where there is one. */
  read(type: ts.Type, spelling?: WrittenType): Shape {
    const { syntax } = this;
    const missing = spelling && this.unresolved.in(spelling.node);
    if (missing) return this.model.fault(missing);
    if (syntax.members(type).length < manyMembers) return this.#readAnew(type, spelling);
    const key = `${syntax.id(type)} ${spelling ? this.#keys.keyOf(spelling) : ""}`;
    const shape = this.#largeUnions.get(key) ?? this.#readAnew(type, spelling);
    this.#largeUnions.set(key, shape);
    return shape;
  }

  /** The shape of a declared type, in terms of its own parameters. */
  readDeclaration(symbol: ts.Symbol, declaration: ts.Node): Shape {
    const types = this.syntax.members(this.syntax.typeAt(declaration));
    const spelling = written(declaration);
    const isObject =
      !this.syntax.is(declaration, "TypeAliasDeclaration") && !this.syntax.is(declaration, "EnumDeclaration");
    return isObject ? this.#union(types, [spelling]) : this.#alias({ types, written: spelling }, symbol);
  }

  /** The stand-in for a type parameter. Its constraint tells it from the other members of a union. */
  parameter(declaration: ts.TypeParameterDeclaration): Shape {
    const symbol = this.syntax.declared(declaration);
    const known = this.#parameters.get(symbol);
    if (known) return known;
    const { constraint } = declaration;
    let bound: Shape = { kind: "unknown" };
    const standIn = parameterShape(constraint && { kind: "lazy", get: () => bound });
    const shape = this.model.record(standIn, { name: declaration.name.text, isParameter: true });
    this.#parameters.set(symbol, shape);
    if (constraint && this.parametersIn(written(constraint)).length === 0)
      bound = this.read(this.syntax.typeAt(constraint), written(constraint));
    return shape;
  }

  /** The names of all the type parameters that have been met. */
  get parameterNames(): string[] {
    return [...this.#parameters.keys()].flatMap((symbol) => symbol?.name ?? []);
  }

  /** The names of the type parameters that a type's spelling mentions. */
  parametersIn({ node, scope }: WrittenType): string[] {
    if (this.#parameters.size === 0) return [];
    const symbol = this.syntax.is(node, "TypeReference") ? this.syntax.referent(node) : undefined;
    const bound = symbol && scope.get(symbol);
    if (bound) return this.parametersIn(bound);
    if (symbol && this.#parameters.has(symbol)) return [symbol.name];
    return this.syntax.children(node).flatMap((child) => this.parametersIn({ node: child, scope, trail: [] }));
  }

  #readAnew(type: ts.Type, spelling: WrittenType | undefined): Shape {
    const { syntax } = this;
    const alias = syntax.has(type, "Union") ? syntax.named(syntax.program.aliasOf(type)?.symbol) : [];
    const known = alias.filter((declaration) => syntax.typeParameters(declaration).length === 0).map(written);
    return this.share(this.#union(syntax.members(type), spelling ? [spelling, ...known] : known));
  }

  #union(types: readonly ts.Type[], spelling: readonly WrittenType[]): Shape {
    const { syntax, writtenTypes } = this;
    let members = alternatives(syntax, writtenTypes, types, spelling);
    const needed =
      members.length > 1
        ? withoutSubtypes(
            this,
            members.flatMap((member) => member.types),
          )
        : types;
    if (needed.length < types.length) members = alternatives(syntax, writtenTypes, needed, spelling);
    return unionOf(members.map((member) => (member.alias ? this.#alias(member, member.alias) : this.#single(member))));
  }

  #alias({ types, written: spelling }: WrittenAlternative, symbol: ts.Symbol): Shape {
    const { writtenTypes } = this;
    const body = (): Shape => this.#union(types, (spelling && writtenTypes.expand(spelling)) ?? []);
    const key = `${spelling && this.#keys.instanceKey(spelling)}`;
    return this.#define(types, key, symbol, spelling, body);
  }

  #single({ types: [type], written: spelling }: WrittenAlternative): Shape {
    const { syntax } = this;
    if (!type) return { kind: "never" };
    const own = syntax.isPrimitive(type) ? undefined : syntax.program.symbolOf(type);
    const simple = (syntax.has(type, "TypeParameter") && this.#parameters.get(own)) || readPrimitive(this, type);
    if (simple) return simple;
    const [declaration] = syntax.named(own);
    const symbol = own && declaration && !syntax.inLibrary(own) ? own : undefined;
    const source = spelling ?? (symbol && declaration && written(declaration));
    const key = source ? `${this.#keys.keyOf(source)}` : "";
    return this.#define([type], key, symbol, source, () => readObject(this, type, source));
  }

  #define(
    types: readonly ts.Type[],
    key: string,
    symbol: ts.Symbol | undefined,
    spelling: WrittenType | undefined,
    body: () => Shape,
  ): Shape {
    const { syntax, writtenTypes } = this;
    const [declaration] = syntax.named(symbol);
    const isPlain = symbol !== undefined && writtenTypes.isPlain(symbol);
    const given = spelling && !isPlain ? writtenTypes.typeArguments(spelling) : [];
    const identity = `${syntax.id(symbol)} ${types
      .map((type) => syntax.id(type))
      .sort()
      .join()}`;
    const request = {
      identity,
      key: isPlain ? identity : `${identity} ${key}`,
      declaration,
      isFinite: isPlain || (given.length > 0 && given.every((each) => writtenTypes.isOnlyNames(each))),
    };
    return this.definitions.define(request, () => (symbol ? this.#named(symbol, types, spelling, body) : body()));
  }

  #named(symbol: ts.Symbol, types: readonly ts.Type[], spelling: WrittenType | undefined, body: () => Shape): Shape {
    const { syntax, model } = this;
    const declarations = syntax.named(symbol);
    const [node] = declarations;
    if (!node) return body();
    for (const each of declarations) model.files.add(each.getSourceFile());

    const isExact = (candidate: ts.Node): boolean => {
      const members = new Set(syntax.members(syntax.typeAt(candidate)));
      return members.size === types.length && types.every((type) => members.has(type));
    };
    const exact = [node, ...(spelling && this.writtenTypes.referent(spelling) === symbol ? [spelling.node] : [])].find(
      isExact,
    );
    const facts = { name: node.name?.text ?? "Default", node, ...(exact && { spelling: exact }) };
    const isShared = (shape: Shape): boolean => shape.kind === "lazy" || model.facts(shape).isParameter === true;
    const named = (shape: Shape): Shape =>
      isShared(shape) ? shape : model.record({ ...shape }, { ...facts, ...model.facts(shape) });
    const annotation = typeAnnotation(this, symbol, declarations);
    const missing = this.unresolved.in(node);
    const shape = readUnlessReference(this, annotation, types, () => (missing ? model.fault(missing) : body()));
    const hides = annotation.treatments.has("reference") && spelling ? this.parametersIn(spelling) : [];
    const result = named(annotate(named(shape), annotation, false));
    return hides.length > 0 ? model.record(result, { hides }) : result;
  }
}
