import type ts from "typescript";
import type { Shape } from "../../shape/shape.js";
import type { Reader } from "./reader.js";

/** What is said of a type that is computed from a type parameter. */
export const dependsOnParameter =
  "is computed from a type parameter, so its form is not known. Derive an alias that supplies the arguments";

/** The shape of a type that is no object, or `undefined` for one that may be. */
export function readPrimitive({ syntax, model }: Reader, type: ts.Type): Shape | undefined {
  const is = (flag: keyof typeof ts.TypeFlags): boolean => syntax.has(type, flag);
  if (is("Any") && syntax.program.isError(type))
    return model.fault("has a type that TypeScript cannot resolve. Run tsc to see why");
  if (is("Any") || is("Unknown") || is("NonPrimitive")) return { kind: "unknown" };
  if (is("Literal")) return { kind: "literal", values: [syntax.program.literalValue(type)] };
  if (is("Null")) return { kind: "literal", values: [null] };
  if (is("VoidLike")) return { kind: "literal", values: [undefined] };
  if (is("StringLike")) return { kind: "string" };
  if (is("NumberLike")) return { kind: "number" };
  if (is("BigInt")) return { kind: "bigint" };
  if (is("ESSymbolLike")) return model.fault("is a symbol, which has no order, text or hash that lasts");
  return is("Instantiable") ? model.fault(dependsOnParameter) : undefined;
}
