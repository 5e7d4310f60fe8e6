import type ts from "typescript";
import { leafOfClass } from "../../shape/leaves/tables.js";
import type { Shape } from "../../shape/shape.js";
import { computedFromParameter } from "./primitive.js";
import type { Reader } from "./reader.js";
import { INDEX, type WrittenType, written } from "./source/written.js";

/** The shape of one of the language's own types, or of a subtype of one; `undefined` for any other. */
export function readBuiltIn(reader: Reader, type: ts.Type, spelling: WrittenType | undefined): Shape | undefined {
  const { syntax, writtenTypes, model } = reader;
  const { checker, symbolOf } = syntax.program;
  if (checker.isTupleType(type)) return readTuple(reader, type as ts.TypeReference, spelling);
  if (syntax.isCallable(type)) return functionFault(reader);
  if (syntax.hasObjectFlag(type, "Mapped")) return readGenericMapped(reader, type, spelling);

  const ancestor = libraryAncestor(reader, type);
  const name = (ancestor && symbolOf(ancestor)?.name) ?? "";
  if (!ancestor) return undefined;
  const leaf = leafOfClass(name);
  if (leaf) return leaf;
  if (name === "Function") return functionFault(reader);
  if (name === "Array" || name === "ReadonlyArray") {
    const element = checker.getIndexInfosOfType(type).map(valueOf)[0];
    return (
      element && { kind: "array", element: reader.read(element, spelling && writtenTypes.fields(spelling).get(INDEX)) }
    );
  }
  if (name === "Map" || name === "ReadonlyMap") {
    const [key = never, value = never] = readContents(reader, type, ancestor, spelling, ["keys", "values"]);
    return { kind: "map", key, value };
  }
  if (name === "Set" || name === "ReadonlySet") {
    return { kind: "set", element: readContents(reader, type, ancestor, spelling, ["values"])[0] ?? never };
  }
  if (name === "Object") return { kind: "unknown" };
  if (!/^(Promise(Like)?|Weak(Map|Set|Ref))$/.test(name)) return undefined;
  return model.fault(
    { message: `is a built-in ${name}, whose contents cannot be read as data` },
    { kind: "reference", typeOf: "object" },
  );
}

const never: Shape = { kind: "never" };

/**
 * What a Map or a Set holds. A generic subtype's base is known only with its parameters open, so its `iterators` are
 * asked.
 */
function readContents(
  reader: Reader,
  type: ts.Type,
  collection: ts.Type,
  spelling: WrittenType | undefined,
  iterators: readonly string[],
): Shape[] {
  const { syntax, writtenTypes } = reader;
  const { checker, symbolOf, SignatureKind } = syntax.program;
  const argumentsOf = (generic: ts.Type): readonly ts.Type[] =>
    syntax.hasObjectFlag(generic, "Reference") ? checker.getTypeArguments(generic as ts.TypeReference) : [];
  const yieldedBy = (name: string): ts.Type | undefined => {
    const method = checker.getPropertiesOfType(type).find((field) => field.name === name && syntax.inLibrary(field));
    const [signature] = method ? checker.getSignaturesOfType(checker.getTypeOfSymbol(method), SignatureKind.Call) : [];
    return signature && argumentsOf(checker.getReturnTypeOfSignature(signature))[0];
  };
  const writtenBase = (): WrittenType | undefined => {
    const [declaration] = syntax.named(symbolOf(type));
    const [node] = declaration ? syntax.bases(declaration) : [];
    if (!declaration || !node) return undefined;
    const isNamed = spelling && writtenTypes.referent(spelling) === symbolOf(type);
    return isNamed ? { node, scope: writtenTypes.bind(spelling, declaration), trail: [] } : written(node);
  };

  const base = collection === type ? spelling : writtenBase();
  const given = base ? writtenTypes.typeArguments(base.factors?.[0] ?? base) : [];
  return iterators.map((name, i) => {
    const content = (collection === type ? undefined : yieldedBy(name)) ?? argumentsOf(collection)[i];
    return content ? reader.read(content, given[i]) : never;
  });
}

const functionFault = ({ model }: Reader): Shape =>
  model.fault({ message: "is a function, which cannot be compared" }, { kind: "reference", typeOf: "function" });

/** The type of the values under an index signature. */
export const valueOf = (index: ts.IndexInfo): ts.Type => (index as { valueType?: ts.Type }).valueType ?? index.type;

/**
 * The type itself, or the nearest that it extends, if it is built in. Without the DOM's types, Node's declare `URL`.
 */
function libraryAncestor({ syntax }: Reader, type: ts.Type): ts.Type | undefined {
  const isNodesUrl = (symbol: ts.Symbol): boolean =>
    symbol.name === "URL" &&
    syntax.named(symbol).some((node) => node.getSourceFile().fileName.includes("/@types/node/"));
  return syntax.lineage(type).find((each) => {
    const symbol = syntax.program.symbolOf(each);
    return symbol && syntax.named(symbol).length > 0 && (syntax.inLibrary(symbol) || isNodesUrl(symbol));
  });
}

function readTuple(reader: Reader, type: ts.TypeReference, spelling: WrittenType | undefined): Shape {
  const { syntax, writtenTypes } = reader;
  const { checker, ElementFlags, targetOf } = syntax.program;
  const { elementFlags } = targetOf(type) as ts.TupleType;
  if (elementFlags.some((flags) => flags & ElementFlags.Variadic)) return computedFromParameter(reader);
  const fields = spelling && writtenTypes.fields(spelling);
  const shapes = checker
    .getTypeArguments(type)
    .slice(0, elementFlags.length)
    .map((element, i) => {
      const slot = fields?.get(`${i}`);
      const isRest = (elementFlags[i] ?? 0) & ElementFlags.Rest;
      const shape = reader.read(element, slot && isRest ? writtenTypes.fields(slot).get(INDEX) : slot);
      return (elementFlags[i] ?? 0) & ElementFlags.Optional ? orMissing(shape) : shape;
    });
  const at = elementFlags.findIndex((flags) => flags & ElementFlags.Rest);
  const [rest, ...trailing] = at < 0 ? [] : shapes.slice(at);
  return {
    kind: "tuple",
    slots: at < 0 ? shapes : shapes.slice(0, at),
    ...(rest && { rest }),
    ...(trailing.length > 0 && { trailing }),
  };
}

/** The shape of a field or slot that may be missing. */
export const orMissing = (shape: Shape): Shape =>
  shape.kind === "optional" ? shape : { kind: "optional", inner: shape };

/** A mapped type over a type parameter has no fields to list. `Record<K, V>` and `Readonly<A>` need none. */
function readGenericMapped(reader: Reader, type: ts.Type, spelling: WrittenType | undefined): Shape | undefined {
  const { syntax, writtenTypes, model } = reader;
  const { node } = spelling ?? {};
  if (!spelling || !syntax.is(node, "MappedType") || !node.typeParameter.constraint) return undefined;
  const over = writtenTypes
    .leaves({ ...spelling, node: node.typeParameter.constraint })
    .flatMap((key) => (key.key === undefined ? reader.parametersIn(key) : []));
  if (over.length === 0) return undefined;
  const alias = syntax.program.aliasOf(type);
  const name = alias && syntax.inLibrary(alias.symbol) ? alias.symbol.name : undefined;
  const [first, second] = alias?.typeArguments ?? [];
  if (name === "Readonly" && first) return reader.read(first);
  if (name !== "Record" || !second) return computedFromParameter(reader);
  return model.record(
    { kind: "record", element: reader.read(second, writtenTypes.fields(spelling).get(INDEX)) },
    { hides: over },
  );
}
