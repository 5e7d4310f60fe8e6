import type { CaseContent } from "../../prism/cases.js";
import { type Properties, isObject, isSpreadable, isStruct } from "../../value/kind.js";
import { hasField, put } from "../../value/fields.js";
import { unwrap } from "../../shape/normalize.js";
import type { Literal, Shape, Variant } from "../../shape/shape.js";
import { sortOf } from "../../value/wording.js";

/** What a variant's constructor takes: nothing, its only field `value` bare, or an object of its fields. */
export type Takes = CaseContent;

/** What the constructor of `variant` takes. */
export const takesOf = ({ fields }: Variant): Takes =>
  fields.length === 0 ? "nothing" : fields.length === 1 && fields[0]?.name === "value" ? "value" : "fields";

/** Copies the fields of the variant that `source` has only through its class, such as getters, which a spread misses. */
function copyInherited(shape: Shape, tag: Literal, source: Properties, built: Properties): void {
  const { core } = unwrap(shape);
  const fields = core.kind === "data" ? core.byTag.get(tag)?.fields : undefined;
  for (const { name } of fields ?? []) {
    if (!Object.hasOwn(built, name) && hasField(source, name)) put(built, name, source[name]);
  }
}

/** The function that builds a variant of the type `shape` from what its constructor takes. */
export function caseConstructor(
  shape: Shape,
  discriminant: string,
  tag: Literal,
  takes: Takes,
): (payload: unknown) => unknown {
  if (takes === "nothing") {
    const only = Object.freeze({ [discriminant]: tag });
    return () => only;
  }
  // A computed key is several times slower, and nearly every type has the usual one.
  const usual = discriminant === "tag";
  if (takes === "value") return usual ? (value) => ({ tag, value }) : (value) => ({ [discriminant]: tag, value });
  return (fields) => {
    const isOrdinary = isObject(fields) && isSpreadable(fields);
    if (!isOrdinary && !isStruct(fields))
      throw new TypeError(`${String(tag)} takes an object of its fields, not ${sortOf(fields)}`);
    const built: Properties = usual ? { tag, ...fields } : { [discriminant]: tag, ...fields };
    // A value of another variant with the same fields is a fitting argument, and brings its own tag.
    if (usual) built.tag = tag;
    else built[discriminant] = tag;
    if (!isOrdinary) copyInherited(shape, tag, fields, built);
    return built;
  };
}
