import type ts from "typescript";
import type { Shape } from "../../shape/shape.js";
import type { Reader } from "./reader.js";

/** Stands for a type that is computed from a type parameter. */
export function computedFromParameter(reader: Reader): Shape {
  const fault = reader.model.fault({
    message: "is computed from a type parameter, so its form is not known",
    advice: "Derive an alias that supplies the arguments",
  });
  return reader.model.record(fault, { hides: reader.parameterNames });
}

function readTemplate({ syntax }: Reader, type: ts.Type): Shape {
  const holes = syntax.program.constituentsOf(type).map((hole) => {
    if (syntax.has(hole, "Number")) return "number";
    return syntax.has(hole, "BigInt") ? "bigint" : "string";
  });
  return { kind: "template", texts: [...(type as ts.TemplateLiteralType).texts], holes };
}

/** The shape of a primitive, of `unknown` or of a fault. It is `undefined` for an object type. */
export function readPrimitive(reader: Reader, type: ts.Type): Shape | undefined {
  const { syntax, model } = reader;
  const is = (flag: keyof typeof ts.TypeFlags): boolean => syntax.has(type, flag);
  if (is("Any") && syntax.program.isError(type))
    return model.fault({ message: "has a type that TypeScript cannot resolve", advice: "Run tsc to see why" });
  if (is("Any") || is("Unknown") || is("NonPrimitive")) return { kind: "unknown" };
  if (is("Literal")) return { kind: "literal", values: [syntax.program.literalValue(type)] };
  if (is("Null")) return { kind: "literal", values: [null] };
  if (is("VoidLike")) return { kind: "literal", values: [undefined] };
  if (is("TemplateLiteral")) return readTemplate(reader, type);
  if (is("StringLike")) return { kind: "string" };
  if (is("NumberLike")) return { kind: "number" };
  if (is("BigInt")) return { kind: "bigint" };
  if (is("ESSymbolLike"))
    return model.fault({ message: "is a symbol, which has no order, text or hash that lasts" }, { kind: "reference" });
  return is("Instantiable") ? computedFromParameter(reader) : undefined;
}
