import type ts from "typescript";
import { compareText } from "../../problem.js";
import type { Syntax } from "./syntax.js";

/**
 * Orders things that the source does not list: by their declarations if one file holds them all, and otherwise by
 * their text. The checker's own order is of no use, as it changes with the version and with what was checked first.
 */
function byDeclaration<A>(
  items: readonly A[],
  declaration: (a: A) => ts.Node | undefined,
  text: (a: A) => string,
): A[] {
  if (items.length < 2) return [...items];
  const rows = items.map((item) => ({ item, node: declaration(item), text: text(item) }));
  const files = new Set(rows.map(({ node }) => node?.getSourceFile()));
  const position = (node: ts.Node | undefined): number => (files.size === 1 && node ? node.pos : 0);
  return rows
    .sort((a, b) => position(a.node) - position(b.node) || compareText(a.text, b.text))
    .map(({ item }) => item);
}

/** The members of a union that the syntax does not list. */
export function inDeclaredOrder(syntax: Syntax, types: readonly ts.Type[]): ts.Type[] {
  const { program } = syntax;
  const value = (type: ts.Type): number => Number(program.literalValue(type));
  if (types.every((type) => syntax.has(type, "NumberLiteral") && !syntax.has(type, "EnumLiteral"))) {
    return [...types].sort((a, b) => value(a) - value(b));
  }
  const declaration = (type: ts.Type): ts.Node | undefined => {
    const symbol = program.symbolOf(type);
    return symbol && program.declarations(symbol)[0];
  };
  return byDeclaration(types, declaration, (type) => sketch(syntax, type));
}

/** The fields of an object that the syntax does not list. */
export const fieldsInDeclaredOrder = (syntax: Syntax, fields: readonly ts.Symbol[]): ts.Symbol[] =>
  byDeclaration(
    fields,
    (field) => syntax.program.declarations(field)[0],
    (field) => field.name,
  );

/** The fields of an object type that hold one literal each, with its text. */
export function literalFields(syntax: Syntax, type: ts.Type): [name: string, text: string][] {
  const { checker } = syntax.program;
  if (!syntax.has(type, "Object") && !syntax.has(type, "Intersection")) return [];
  const isTuple = checker.isTupleType(type);
  return checker.getPropertiesOfType(type).flatMap((field): [string, string][] => {
    if (syntax.means(field, "Method") || (isTuple && field.name === "length")) return [];
    const text = syntax.literalText(checker.getTypeOfSymbol(field));
    return text === undefined ? [] : [[field.name, text]];
  });
}

/** A sort key for a member of a union. It is the same in every version of the compiler. */
function sketch(syntax: Syntax, type: ts.Type): string {
  const { checker, literalValue, symbolOf } = syntax.program;
  if (syntax.has(type, "Literal")) return `${typeof literalValue(type)} ${literalValue(type)}`;
  const primitive = (["BigIntLike", "NumberLike", "StringLike", "Null", "VoidLike"] as const).find((flag) =>
    syntax.has(type, flag),
  );
  if (primitive) return primitive.toLowerCase();
  const symbol = symbolOf(type);
  if (symbol && syntax.named(symbol).length > 0 && syntax.inLibrary(symbol)) return `~${symbol.name}`;
  const tags = literalFields(syntax, type).map((field) => field.join(" "));
  const names = checker.getPropertiesOfType(type).filter((field) => !syntax.means(field, "Method"));
  return `~~${tags.sort(compareText).join()} ${names
    .map((field) => field.name.replace(/@\d+$/, ""))
    .sort(compareText)
    .join()}`;
}

function nodesOfValue(syntax: Syntax, query: ts.TypeQueryNode): ts.Node[] {
  const symbol = syntax.symbolAt(query.exprName);
  const walk = (node: ts.Node): ts.Node[] => [node, ...syntax.children(node).flatMap(walk)];
  const values = symbol
    ? syntax.program.declarations(symbol).filter((node) => !syntax.is(node, "TypeAliasDeclaration"))
    : [];
  return values.flatMap(walk);
}

/** The keys of the object or enum after `typeof`. */
export function keysOfValue(syntax: Syntax, query: ts.TypeQueryNode): string[] {
  const nodes = nodesOfValue(syntax, query);
  const object = nodes.find((node) => syntax.is(node, "ObjectLiteralExpression") || syntax.is(node, "EnumDeclaration"));
  const entries = syntax.is(object, "ObjectLiteralExpression") ? object.properties : (object?.members ?? []);
  return entries.flatMap((entry) => syntax.fieldName(entry) ?? []);
}

/** The literals, and the keys, that are written in the value after `typeof`. Its types are put in that order. */
export function wordsOfValue(syntax: Syntax, query: ts.TypeQueryNode): { literals: string[]; keys: string[] } {
  const nodes = nodesOfValue(syntax, query);
  const isKey = (node: ts.Node): boolean => syntax.is(node.parent, "PropertyAssignment") && node.parent.name === node;
  const literals = nodes.filter((node) => syntax.is(node, "StringLiteral") || syntax.is(node, "NumericLiteral"));
  const sign = (node: ts.Node): string =>
    node.parent.getText().replace(/\s/g, "") === `-${node.getText()}` ? "-" : "";
  return {
    literals: literals
      .filter((node) => !isKey(node))
      .map((node) => (syntax.is(node, "NumericLiteral") ? sign(node) : "") + node.text),
    keys: nodes.filter((node) => syntax.is(node, "PropertyAssignment")).flatMap((node) => syntax.fieldName(node) ?? []),
  };
}
