import type ts from "typescript";
import type { Field, Shape } from "../../shape/shape.js";
import { annotate, fieldAnnotation, readUnlessReference } from "./tags/annotate.js";
import { isBehaviour, isBrandField, isClass } from "./classes.js";
import { unionOf } from "./union.js";
import type { Fault } from "./model.js";
import { orMissing, valueOf } from "./built-in.js";
import { fieldsInDeclaredOrder } from "./source/order.js";
import type { Reader } from "./reader.js";
import { type WrittenFields, INDEX, type WrittenType, written } from "./source/written.js";

/** The shape of an object with fields or an index signature. `phantoms` are the names of its brands. */
export function readStruct(
  reader: Reader,
  type: ts.Type,
  spelling: WrittenType | undefined,
  phantoms: readonly string[],
): Shape {
  const { syntax, writtenTypes, model } = reader;
  const { checker } = syntax.program;
  const isData = (field: ts.Symbol): boolean => !phantoms.includes(field.name) && !isBehaviour(syntax, field);

  const listed: WrittenFields = spelling ? writtenTypes.fields(spelling) : new Map();
  const properties = new Map(
    checker
      .getPropertiesOfType(type)
      .filter(isData)
      .map((field) => [field.name, field]),
  );
  const ordered = [
    ...[...listed.keys()].flatMap((name) => (name === INDEX ? [] : (properties.get(name) ?? []))),
    ...fieldsInDeclaredOrder(
      syntax,
      [...properties.values()].filter((field) => !listed.has(field.name)),
    ),
  ];
  const fields = ordered.flatMap((field) => readProperty(reader, type, field, listed.get(field.name)));

  const indexes = checker.getIndexInfosOfType(type);
  const values = new Set(indexes.map(valueOf));
  const index =
    indexes.find(({ keyType }) => syntax.has(keyType, "String")) ?? (values.size === 1 ? indexes[0] : undefined);
  if (indexes.length > 0 && (!index || indexes.every(({ keyType }) => syntax.has(keyType, "ESSymbolLike")))) {
    return model.fault({
      message: "has an index signature for symbols, or several that differ",
      advice: "Give it one for strings",
    });
  }
  const rest = index && reader.read(valueOf(index), listed.get(INDEX));
  const key = rest && keyOf(reader, indexes);
  if (rest && fields.length === 0) return { kind: "record", element: rest, ...(key && { key }) };
  // `{}` is the type of nearly every value.
  if (fields.length === 0 && !isClass(syntax, type)) return { kind: "unknown" };
  const shape: Shape = { kind: "struct", fields, ...(rest && { rest }), ...(key && { key }) };
  return model.record(shape, { fields: fields.filter((field) => model.facts(field).type) });
}

/** The strings that index signatures allow as keys, unless any will do. */
function keyOf(reader: Reader, indexes: readonly ts.IndexInfo[]): Shape | undefined {
  const { syntax } = reader;
  const types = indexes.map(({ keyType }) => keyType).filter((type) => !syntax.has(type, "ESSymbolLike"));
  if (types.some((type) => syntax.has(type, "String"))) return undefined;
  const isNumber = (type: ts.Type): boolean => syntax.lineage(type).some((part) => syntax.has(part, "NumberLike"));
  const numeral: Shape = { kind: "template", texts: ["", ""], holes: ["number"] };
  return reader.share(unionOf(types.map((type) => (isNumber(type) ? numeral : reader.read(type)))));
}

/** Why no other file can read a field, if none can. */
function obstacleTo({ syntax }: Reader, field: ts.Symbol): Fault | undefined {
  if (syntax.isHidden(field))
    return { message: "is not public, so no other file can read it", advice: "Make it public", isUnreadable: true };
  return syntax.isSymbolKeyed(field)
    ? { message: "is keyed by a symbol", advice: "Key it by a string", isUnreadable: true }
    : undefined;
}

function readProperty(reader: Reader, holder: ts.Type, field: ts.Symbol, listed: WrittenType | undefined): Field[] {
  const { syntax, model } = reader;
  const { checker, declarations } = syntax.program;
  const [node] = declarations(field);
  const declared = syntax.annotation(node);
  const spelling = syntax.means(field, "Method") ? undefined : (listed ?? (declared && written(declared)));
  const type = checker.getTypeOfSymbol(field);
  const members = syntax.members(type);
  if (isBrandField(syntax, field)) return [];
  if (node) model.files.add(node.getSourceFile());

  const annotation = fieldAnnotation(reader, holder, field);
  const obstacle = obstacleTo(reader, field);
  const readable = (): Shape => {
    const given = readUnlessReference(reader, annotation, members, () => reader.read(type, spelling));
    const isOptional = syntax.means(field, "Optional") || annotation.mayBeMissing;
    return annotate(isOptional ? reader.share(orMissing(given)) : given, annotation, true);
  };
  const unreadable = (fault: Shape): Shape =>
    annotation.treatments.has("ignore") ? { kind: "ignore", inner: fault } : fault;
  const shape = obstacle ? unreadable(model.fault(obstacle)) : readable();

  const isTagged = annotation.own !== undefined || annotation.treatments.size > 0;
  const mentions = isTagged && node ? reader.parametersIn(spelling ?? written(node)) : [];
  const facts = {
    ...(node && { node: (node as { name?: ts.Node }).name ?? node }),
    ...(!obstacle && { type }),
    ...(annotation.treatments.has("reference") && { hides: mentions }),
    mentions,
  };
  return [model.record({ name: syntax.keyOf(field), shape }, facts)];
}
