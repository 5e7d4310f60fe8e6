// Structural types, for shapes whose own type cannot be named. Each is a supertype of the type that it stands for.
import type { Field, Literal, Shape, TupleShape } from "../../shape/shape.js";
import { literalKey } from "../../compile/quote.js";
import { showPrimitive } from "../primitives.js";
import { force, type Forced } from "../rules.js";
import type { Code } from "./layout.js";

/** Gives the text of a type, and the way to a global one. */
export interface Types {
  of(shape: Shape): string;
  global(name: string): string;
}

const literalType = (value: Literal): string =>
  typeof value === "number" && !Number.isFinite(value) ? "number" : showPrimitive(value === 0 ? 0 : value);

const either = (types: readonly string[]): string => [...new Set(types)].join(" | ") || "never";

/** `type`, fit to stand before `[]` or `?`. */
const tight = (type: string): string => (/^[\p{ID_Continue}$.]+(<[^<>]*>)?$/u.test(type) ? type : `(${type})`);

function mayBeMissing(shape: Shape, outer: readonly Shape[] = []): boolean {
  const found = force(shape);
  if (found.kind === "optional") return true;
  return "inner" in found && !outer.includes(found) && mayBeMissing(found.inner, [...outer, found]);
}

const members = (types: Types, fields: readonly Field[]): string[] =>
  fields.map(({ name, shape }) => {
    const key = name === "__proto__" ? name : literalKey(name);
    return `readonly ${key}${mayBeMissing(shape) ? "?" : ""}: ${types.of(shape)}`;
  });

function tuple(types: Types, { slots, rest, trailing = [] }: TupleShape): string {
  const required = trailing.length > 0 ? slots.length : slots.map((slot) => mayBeMissing(slot)).lastIndexOf(false) + 1;
  const parts = slots.map((slot, index) => (index < required ? types.of(slot) : `${tight(types.of(slot))}?`));
  if (rest) parts.push(`...${tight(types.of(rest))}[]`);
  return `readonly [${[...parts, ...trailing.map((slot) => types.of(slot))].join(", ")}]`;
}

function alternatives(types: Types, shape: Forced): string[] {
  switch (shape.kind) {
    case "date":
      return [types.global("Date")];
    case "regexp":
      return [types.global("RegExp")];
    case "typedArray":
      return [types.global(shape.name)];
    case "literal":
      return shape.values.map(literalType);
    case "array":
      return [`readonly ${tight(types.of(shape.element))}[]`];
    case "set":
      return [`${types.global("ReadonlySet")}<${types.of(shape.element)}>`];
    case "map":
      return [`${types.global("ReadonlyMap")}<${types.of(shape.key)}, ${types.of(shape.value)}>`];
    case "record":
      return [`{ readonly [key: string]: ${types.of(shape.element)} }`];
    case "tuple":
      return [tuple(types, shape)];
    case "struct":
      return [shape.fields.length > 0 ? `{ ${members(types, shape.fields).join("; ")} }` : "object"];
    case "data":
      return shape.variants.map(({ tag, fields }) => {
        const tagField: Field = { name: shape.discriminant, shape: { kind: "literal", values: [tag] } };
        return `{ ${members(types, [tagField, ...fields]).join("; ")} }`;
      });
    case "union":
      return shape.members.map((one) => types.of(one));
    case "optional":
    case "nullable":
      return [types.of(shape.inner), shape.kind === "optional" ? "undefined" : "null"];
    default:
      return ["inner" in shape ? types.of(shape.inner) : shape.kind];
  }
}

/** The type of `shape`, written out one level. */
export const structuralType = (types: Types, shape: Forced): string => either(alternatives(types, shape));

/** The declaration of `name` as that type. */
export function typeAlias(types: Types, name: string, shape: Forced): Code {
  const line = `type ${name} = ${structuralType(types, shape)};`;
  if (line.length <= 116) return [line];
  if (shape.kind === "struct") return [`type ${name} = {`, members(types, shape.fields).map((one) => `${one};`), "};"];
  const all = alternatives(types, shape);
  return [`type ${name} =`, all.map((one, index) => `| ${one}${index === all.length - 1 ? ";" : ""}`)];
}
