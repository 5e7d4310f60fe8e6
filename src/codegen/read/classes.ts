// Classes, and the types of packages and of the language whose fields do not tell what their values are.
import type ts from "typescript";
import type { Shape, StructShape } from "../../shape/shape.js";
import { type ClassTest, iterationKeys, type Remark } from "./model.js";
import type { Reader } from "./reader.js";
import { globalPath } from "./source/exports.js";
import { fieldsInDeclaredOrder, inDeclaredOrder } from "./source/order.js";
import type { Syntax } from "./source/syntax.js";
import { type WrittenType, written } from "./source/written.js";
import { changesAnything, tagsOf } from "./tags/tags.js";
import { unionOf } from "./union.js";

/** The built-in classes whose content `t.unknown` knows, so that nothing needs to be said of them. */
const wellKnown =
  /^(\w*Error|URLSearchParams|Headers|(Shared)?ArrayBuffer|DataView|String|Number|Boolean|Temporal\..*)$/;

const isClassSymbol = (syntax: Syntax, symbol: ts.Symbol | undefined): boolean =>
  symbol !== undefined && syntax.means(symbol, "Class");

/** Whether a type is a class, or extends one. */
export const isClass = (syntax: Syntax, type: ts.Type): boolean =>
  syntax.lineage(type).some((each) => isClassSymbol(syntax, syntax.program.symbolOf(each)));

/** Whether a member is a method or an accessor of a class, and so holds no data. */
export function isBehaviour(syntax: Syntax, field: ts.Symbol): boolean {
  if (!syntax.means(field, "Method") && !syntax.means(field, "Accessor")) return false;
  const nodes = syntax.program.declarations(field);
  return (
    syntax.is(nodes[0]?.parent, "ClassDeclaration") &&
    !nodes.some((node) => syntax.hasModifier(node, "AccessorKeyword"))
  );
}

/** Whether a field only marks its type: it is keyed by a symbol, and has one possible value. */
export function isBrandField(syntax: Syntax, field: ts.Symbol): boolean {
  if (!syntax.isSymbolKeyed(field)) return false;
  const types = syntax
    .members(syntax.program.checker.getTypeOfSymbol(field))
    .filter((type) => !syntax.has(type, "Undefined"));
  return types.length < 2 && types.every((type) => syntax.has(type, "Unit"));
}

/** Whether every value of a type has a function under this key. */
const isMethod = (syntax: Syntax, field: ts.Symbol): boolean =>
  !syntax.means(field, "Optional") &&
  (syntax.means(field, "Method") || syntax.isCallable(syntax.program.checker.getTypeOfSymbol(field)));

const isForeign = (syntax: Syntax, symbol: ts.Symbol | undefined): boolean => {
  const [node] = symbol ? syntax.program.declarations(symbol) : [];
  return node !== undefined && syntax.isForeign(node);
};

/** The name of the nearest class of the language that a type is or extends, such as "Temporal.Instant". */
function builtInClassOf(syntax: Syntax, type: ts.Type): string | undefined {
  for (const each of syntax.lineage(type)) {
    const symbol = syntax.program.symbolOf(each);
    if (!symbol || !syntax.means(symbol, "Value") || !syntax.inLibrary(symbol)) continue;
    const [node] = syntax.named(symbol);
    if (node) return globalPath(syntax, node)?.join(".");
  }
  return undefined;
}

/** How a value of a type is recognized without importing its class, which may not exist at run time. */
function classTestOf({ syntax }: Reader, type: ts.Type): ClassTest {
  const { checker, declarations, symbolOf } = syntax.program;
  const builtIn = builtInClassOf(syntax, type);
  // What a plugin or a newer version of the language adds to a class may be missing from a value.
  const isCertain = (field: ts.Symbol): boolean => {
    const [node] = declarations(field);
    if (!node || syntax.isHidden(field)) return false;
    if (syntax.isSymbolKeyed(field) && !iterationKeys.has(syntax.keyOf(field))) return false;
    if (syntax.inLibrary(field)) return builtIn === undefined;
    return !syntax.isNamed(node.parent) || syntax.named(syntax.declared(node.parent))[0] === node.parent;
  };
  const isAlwaysThere = (field: ts.Symbol): boolean =>
    !syntax.means(field, "Optional") &&
    !syntax.members(checker.getTypeOfSymbol(field)).some((each) => syntax.has(each, "VoidLike"));
  const certain = checker.getPropertiesOfType(type).filter(isCertain);
  const methods = certain.filter((field) => isMethod(syntax, field));
  const isOfClass = builtIn !== undefined || isClass(syntax, type);
  const members = isOfClass && !builtIn && methods.length === 0 ? certain.filter(isAlwaysThere) : methods;
  const named = syntax.lineage(type).flatMap((each) => syntax.named(symbolOf(each)));
  return {
    kind: "class",
    name: named[0]?.name?.text ?? syntax.program.aliasOf(type)?.symbol.name ?? "Instance",
    builtIn,
    isClass: isOfClass,
    members: members.map(syntax.keyOf).sort(),
  };
}

/**
 * The test that `parse` needs beside the contents of a type: it is a class, or adds methods to a built-in one, as
 * Buffer does.
 */
export function guardOf(reader: Reader, type: ts.Type): ClassTest | undefined {
  const { syntax } = reader;
  const symbol = syntax.program.symbolOf(type);
  if (isClass(syntax, type)) return classTestOf(reader, type);
  if (!symbol || syntax.inLibrary(symbol) || !builtInClassOf(syntax, type)) return undefined;
  const test = classTestOf(reader, type);
  return test.members.length > 0 ? test : undefined;
}

/** Whether a type keeps its state where its declared fields do not show it. */
function isOpaque({ syntax, overrides }: Reader, type: ts.Type, phantoms: readonly string[]): boolean {
  const { checker, declarations, symbolOf } = syntax.program;
  const fields = checker
    .getPropertiesOfType(type)
    .filter((field) => !phantoms.includes(field.name) && !isBrandField(syntax, field));
  const isAccessor = (field: ts.Symbol): boolean => syntax.means(field, "Accessor");
  const hidesState = (field: ts.Symbol): boolean =>
    isForeign(syntax, field) && (isMethod(syntax, field) || syntax.isHidden(field) || syntax.isSymbolKeyed(field));
  const own = symbolOf(type);
  const isSuspect =
    builtInClassOf(syntax, type) !== undefined ||
    (isClassSymbol(syntax, own) && isForeign(syntax, own)) ||
    fields.some(hidesState) ||
    (fields.some(isAccessor) && fields.every((field) => isBehaviour(syntax, field)));
  if (!isSuspect) return false;

  // `t.unknown` would overlook a field's tag or newtype, and might print a secret. So such a type is derived from its
  // fields.
  const isNewtype = (member: ts.Type): boolean =>
    syntax.has(member, "Intersection") && checker.getPropertiesOfType(member).some(({ name }) => name === "~brand");
  const isTagged = (field: ts.Symbol): boolean =>
    overrides.listingsOf(type, field).length > 0 ||
    declarations(field).some((node) => changesAnything(tagsOf(node))) ||
    syntax.members(checker.getTypeOfSymbol(field)).some(isNewtype);
  return !fields.some(isTagged);
}

/** The public fields of an opaque class, with their literal types, for its lenses and its place in a tagged union. */
function surfaceOf({ syntax, model }: Reader, type: ts.Type, classTest: ClassTest): StructShape {
  const { checker, literalValue } = syntax.program;
  const isData = (field: ts.Symbol): boolean =>
    !isMethod(syntax, field) && !isBehaviour(syntax, field) && !syntax.isHidden(field) && !syntax.isSymbolKeyed(field);
  const fields = fieldsInDeclaredOrder(syntax, checker.getPropertiesOfType(type).filter(isData)).map((field) => {
    const members = syntax.members(checker.getTypeOfSymbol(field));
    const shape: Shape = members.every((member) => syntax.has(member, "Literal"))
      ? unionOf(inDeclaredOrder(syntax, members).map((member) => ({ kind: "literal", values: [literalValue(member)] })))
      : { kind: "unknown" };
    return model.record({ name: field.name, shape }, { type: checker.getTypeOfSymbol(field) });
  });
  return model.record({ kind: "struct", fields }, { fields, classTest, isSurface: true });
}

/**
 * The parts of an opaque type that could hold one of the user's secrets. To read more could mean reading a whole
 * package.
 */
function contentsOf(reader: Reader, type: ts.Type, spelling: WrittenType | undefined): Shape[] {
  const { syntax, writtenTypes, overrides } = reader;
  const { checker } = syntax.program;
  const given = spelling ? writtenTypes.typeArguments(spelling) : [];
  const actual = syntax.hasObjectFlag(type, "Reference") ? checker.getTypeArguments(type as ts.TypeReference) : [];
  const typeArguments = given.flatMap((each, i) =>
    actual[i] && !syntax.isForeign(each.node) ? reader.read(actual[i], each) : [],
  );
  const fields = checker.getPropertiesOfType(type).filter((field) => {
    const isOwn = !isForeign(syntax, field);
    return (isOwn || overrides.redactsAnything) && !syntax.inLibrary(field) && !isMethod(syntax, field);
  });
  const readField = (field: ts.Symbol): Shape => {
    const node = syntax.annotation(syntax.program.declarations(field)[0]);
    return reader.read(checker.getTypeOfSymbol(field), node && written(node));
  };
  return [...typeArguments, ...fields.map(readField)];
}

function remarkOn(syntax: Syntax, type: ts.Type, { name, isClass: isOfClass }: ClassTest): Remark {
  const symbol = syntax.program.symbolOf(type);
  const canReExport = symbol !== undefined && syntax.named(symbol).length > 0 && !syntax.inLibrary(symbol);
  const where = canReExport ? `a re-export of ${name}` : "an alias of its type";
  return {
    message: `has the type ${name}, ${isOfClass ? "a class" : "which has methods"}. Its declared fields may not hold its value, so it gets the instances of t.unknown`,
    advice: `For an order or an equality of its own, put /** @derive with yourInstance */ on the field, or on ${where}`,
  };
}

/** The shape of a type that gets the instances of `t.unknown`, or `undefined` if its fields can be derived. */
export function readOpaque(
  reader: Reader,
  type: ts.Type,
  spelling: WrittenType | undefined,
  phantoms: readonly string[],
): Shape | undefined {
  if (!isOpaque(reader, type, phantoms)) return undefined;
  const { model } = reader;
  const test = classTestOf(reader, type);
  const shape: Shape = { kind: "instance", name: test.name, test: model.standIn(test) };
  model.record(shape, { contents: contentsOf(reader, type, spelling) });
  if (test.isClass && (!test.builtIn || isClass(reader.syntax, type)))
    model.record(shape, { surface: surfaceOf(reader, type, test) });
  return wellKnown.test(test.builtIn ?? "")
    ? shape
    : model.record(shape, { remark: remarkOn(reader.syntax, type, test) });
}
