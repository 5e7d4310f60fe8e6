import type ts from "typescript";
import type { Shape } from "../../shape/shape.js";
import { readBuiltIn } from "./built-in.js";
import { guardOf, readOpaque } from "./classes.js";
import { computedFromParameter, readPrimitive } from "./primitive.js";
import type { Reader } from "./reader.js";
import { readStruct } from "./struct.js";
import type { WrittenType } from "./source/written.js";

/** The shape of an object type, or of an intersection. */
export function readObject(reader: Reader, type: ts.Type, spelling: WrittenType | undefined): Shape {
  const { syntax, model } = reader;
  const { checker, constituentsOf } = syntax.program;
  const parts = syntax.has(type, "Intersection") ? constituentsOf(type) : [type];
  const brands = parts.length > 1 ? parts.filter((part) => isBrand(reader, part)) : [];
  const data = parts.filter((part) => !brands.includes(part));

  const withClass = (shape: Shape): Shape => {
    const classTest = shape.kind === "url" ? undefined : guardOf(reader, type);
    return classTest ? model.record({ ...shape }, { ...model.facts(shape), classTest }) : shape;
  };

  const base = (): Shape => {
    const primitive = data.find((part) => syntax.isPrimitive(part));
    if (primitive) return readPrimitive(reader, primitive) ?? { kind: "unknown" };
    if (data.length === 1 && data[0] && syntax.has(data[0], "TypeParameter")) return reader.read(data[0]);
    if (data.some((part) => syntax.has(part, "Instantiable"))) return computedFromParameter(reader);
    for (const part of data) {
      const builtIn = readBuiltIn(reader, part, spelling);
      if (builtIn) return withClass(builtIn);
    }
    const phantoms = brands.flatMap((brand) => checker.getPropertiesOfType(brand).map((field) => field.name));
    return readOpaque(reader, type, spelling, phantoms) ?? withClass(readStruct(reader, type, spelling, phantoms));
  };
  const inner = base();
  if (inner.kind === "instance" || model.facts(inner).fault) {
    model.record(inner, { hides: spelling ? reader.parametersIn(spelling) : reader.parameterNames });
  }

  const newtypes = brands
    .flatMap((brand) => checker.getPropertiesOfType(brand))
    .filter((field) => field.name === "~brand");
  return newtypes
    .flatMap((field) => checker.getPropertiesOfType(checker.getTypeOfSymbol(field)))
    .reduce<Shape>((wrapped, mark) => {
      const redact = syntax.literalText(checker.getTypeOfSymbol(mark)) !== "shown";
      return {
        kind: "newtype",
        name: mark.name,
        inner: wrapped,
        redact,
        check: model.standIn({ kind: "newtype", name: mark.name }),
      };
    }, inner);
}

/** Whether a part of an intersection only marks the type: `{}`, or fields keyed by symbols or named like a brand. */
function isBrand({ syntax }: Reader, part: ts.Type): boolean {
  const { checker } = syntax.program;
  if (
    !syntax.has(part, "Object") ||
    (syntax.hasObjectFlag(part, "Mapped") && checker.getPropertiesOfType(part).length === 0)
  )
    return false;
  if (checker.getIndexInfosOfType(part).length > 0 || syntax.isCallable(part)) return false;
  return checker
    .getPropertiesOfType(part)
    .every(({ name }) => /^(__@|[~_]+(brand|opaque|nominal|flavou?r)_*$)/i.test(name));
}
