import { clone, isMap, isSet, store } from "../../optic/copy.js";
import type { Link } from "../../optic/link.js";
import { isOfSort } from "../fits.js";
import { type Bag, fieldOf, isObject } from "../objects.js";
import { fieldsOf } from "../parse-parts.js";
import type { Field, Shape } from "../shape.js";
import { slotOf } from "../tuple.js";
import { expectation, sortOf } from "../wording.js";

/** What lies directly in a value. */
export interface Parts {
  readonly values: readonly unknown[];
  readonly shapeAt: (index: number) => Shape;
  /** A copy of the value with these parts. `link` names the place in an error. */
  readonly rebuild: (values: readonly unknown[], link: Link) => unknown;
}

function keyed(source: Bag, values: readonly unknown[], keyAt: (index: number) => PropertyKey): Parts["rebuild"] {
  return (next, link) => {
    const copy = clone(source, link);
    next.forEach((value, index) => Object.is(value, values[index]) || store(copy, keyAt(index), value));
    return copy;
  };
}

function ofFields(source: Bag, fields: readonly Field[]): Parts {
  const values = fields.map(({ name }) => fieldOf(source, name));
  return {
    values,
    shapeAt: (index) => (fields[index] as Field).shape,
    rebuild: keyed(source, values, (index) => (fields[index] as Field).name),
  };
}

function ofSet(source: Set<unknown>, element: Shape): Parts {
  const rebuild: Parts["rebuild"] = (members, link) => {
    const copy = clone(source, link);
    copy.clear();
    for (const member of members) copy.add(member);
    return copy;
  };
  return { values: [...source], shapeAt: () => element, rebuild };
}

function ofMap(source: Map<unknown, unknown>, key: Shape, value: Shape): Parts {
  const rebuild: Parts["rebuild"] = (flat, link) => {
    const copy = clone(source, link);
    copy.clear();
    for (let index = 0; index < flat.length; index += 2) copy.set(flat[index], flat[index + 1]);
    return copy;
  };
  return { values: [...source].flat(), shapeAt: (index) => (index % 2 ? value : key), rebuild };
}

/** The error for a value that is not what its description says. It shows nothing of the value, which may be secret. */
export const misfit = (verb: string, shape: Shape, found: string): TypeError =>
  new TypeError(`${verb} expected ${expectation(shape)}, found ${found}`);

/** The parts of `value`, or `undefined` if its shape has none. */
export function partsOf(shape: Shape, value: unknown, verb: string): Parts | undefined {
  switch (shape.kind) {
    case "set":
      if (isObject(value) && isSet(value)) return ofSet(value, shape.element);
      break;
    case "map":
      if (isObject(value) && isMap(value)) return ofMap(value, shape.key, shape.value);
      break;
    case "array":
    case "tuple": {
      if (!Array.isArray(value)) break;
      const shapeAt = (index: number) => (shape.kind === "tuple" ? slotOf(shape, index, value.length) : shape.element);
      if (value.length > 0 && !shapeAt(value.length - 1)) throw misfit(verb, shape, "one that is too long");
      return { values: value, shapeAt, rebuild: keyed(value as unknown as Bag, value, (index) => index) };
    }
    case "struct":
    case "record": {
      if (!isOfSort(shape, value)) break;
      const declared = shape.kind === "struct" ? shape : { fields: [], rest: shape.element };
      return ofFields(value as Bag, fieldsOf(declared, value as Bag));
    }
    case "data": {
      if (!isObject(value)) break;
      const variant = shape.variants.find(({ tag }) => tag === value[shape.discriminant]);
      if (variant) return ofFields(value, variant.fields);
      throw misfit(verb, shape, `an object with an unknown ${shape.discriminant}`);
    }
    default:
      return undefined;
  }
  throw misfit(verb, shape, sortOf(value));
}
