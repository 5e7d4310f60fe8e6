import type ts from "typescript";
import type { Field, Shape } from "../../shape/shape.js";
import { annotateField } from "./tags/annotate.js";
import { orMissing, valueOf } from "./built-in.js";
import { fieldsInDeclaredOrder } from "./source/order.js";
import type { Reader } from "./reader.js";
import { type WrittenFields, INDEX, type Written, written } from "./source/written.js";

/** The shape of an object with fields or an index signature. `parts` are those of an intersection, or the type itself. */
export function readStruct(
  reader: Reader,
  type: ts.Type,
  parts: readonly ts.Type[],
  spelling: Written | undefined,
  phantoms: readonly string[],
): Shape {
  const { syntax, outline, model } = reader;
  const { checker, symbolOf, declarations } = syntax.program;
  const isClassMember = (node: ts.Node | undefined): boolean =>
    syntax.is(node?.parent, "ClassDeclaration") || syntax.is(node?.parent, "Constructor");
  const isBehaviour = (field: ts.Symbol): boolean =>
    (syntax.means(field, "Method") || syntax.means(field, "Accessor")) &&
    isClassMember(declarations(field)[0]) &&
    !declarations(field).some((node) => syntax.hasModifier(node, "AccessorKeyword"));

  const listed: WrittenFields = spelling ? outline.fields(spelling) : new Map();
  const properties = new Map(
    checker
      .getPropertiesOfType(type)
      .filter((field) => !phantoms.includes(field.name) && !isBehaviour(field))
      .map((field) => [field.name, field]),
  );
  const ordered = [
    ...[...listed.keys()].flatMap((name) => (name === INDEX ? [] : (properties.get(name) ?? []))),
    ...fieldsInDeclaredOrder(
      syntax,
      [...properties.values()].filter((field) => !listed.has(field.name)),
    ),
  ];
  const fields = ordered.flatMap((field) => readProperty(reader, field, listed.get(field.name)));

  const indexes = checker.getIndexInfosOfType(type);
  const values = new Set(indexes.map(valueOf));
  const index =
    indexes.find(({ keyType }) => syntax.has(keyType, "String")) ?? (values.size === 1 ? indexes[0] : undefined);
  if (indexes.length > 0 && (!index || indexes.every(({ keyType }) => syntax.has(keyType, "ESSymbolLike")))) {
    return model.fault("has an index signature for symbols, or several that differ. Give it one for strings");
  }
  const rest = index && reader.read(valueOf(index), listed.get(INDEX));
  if (rest && fields.length === 0) return { kind: "record", element: rest };
  const shape: Shape = { kind: "struct", fields, ...(rest && { rest }) };
  const isClass = parts.map(symbolOf).some((symbol) => symbol && syntax.means(symbol, "Class"));
  return model.note(shape, { fields: fields.filter((field) => model.notes(field).type), ...(isClass && { isClass }) });
}

const otherWays = "mark it /** @derive ignore */, or mark its whole type /** @derive with yourInstance */";

function readProperty(reader: Reader, field: ts.Symbol, listed: Written | undefined): Field[] {
  const { syntax, model } = reader;
  const { checker, declarations } = syntax.program;
  const nodes = declarations(field);
  const [node] = nodes;
  const annotation = syntax.means(field, "Method") ? undefined : syntax.annotation(node);
  const spelling = syntax.means(field, "Method") ? undefined : (listed ?? (annotation && written(annotation)));
  const type = checker.getTypeOfSymbol(field);
  const key = (node as { name?: ts.Node } | undefined)?.name;
  const isHidden =
    key?.kind === syntax.program.SyntaxKind.PrivateIdentifier ||
    nodes.some((each) => syntax.hasModifier(each, "PrivateKeyword", "ProtectedKeyword"));
  const isSymbol = field.name.startsWith("__@");
  // Under a symbol, a field with one possible value is a brand.
  if (
    isSymbol &&
    syntax.members(type).every((member) => syntax.has(member, "Unit")) &&
    syntax.members(type).filter((member) => !syntax.has(member, "Undefined")).length < 2
  )
    return [];
  if (node) model.files.add(node.getSourceFile());

  const name = isHidden || isSymbol ? (key?.getText() ?? "[symbol]") : field.name;
  const read = (): Shape => {
    if (isHidden) return model.fault(`is not public, so no other file can read it. Make it public, ${otherWays}`);
    if (isSymbol) return model.fault(`is keyed by a symbol. Key it by a string, ${otherWays}`);
    const shape = reader.read(type, spelling);
    return syntax.means(field, "Optional") ? reader.share(orMissing(shape)) : shape;
  };
  const plain = read();
  const shape = annotateField(reader, plain, nodes, isHidden || isSymbol);
  const mentions = shape === plain || !node ? [] : reader.parametersIn(spelling ?? written(node));
  return [
    model.note(
      { name, shape },
      { ...(node && { node: key ?? node }), ...(!isHidden && !isSymbol && { type }), mentions },
    ),
  ];
}
