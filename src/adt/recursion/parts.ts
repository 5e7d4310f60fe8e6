import { clone, isMap, isSet, store } from "../../optic/core/copy.js";
import type { Link, Step } from "../../optic/core/link.js";
import { fieldsOf, isOfSort } from "../../shape/fits.js";
import { type Bag, fieldOf, isObject } from "../../shape/objects.js";
import type { CollectionShape, DataShape, Field, MapShape, Shape, StructShape, TupleShape } from "../../shape/shape.js";
import { slotOf } from "../../shape/tuple.js";
import { expectation, sortOf } from "../../shape/wording.js";

/** What lies directly in a value. A Map's keys and values alternate. */
export interface Parts {
  readonly shape: CollectionShape | DataShape | MapShape | StructShape | TupleShape;
  readonly whole: object;
  readonly values: readonly unknown[];
  /** Those of an object. */
  readonly fields: readonly Field[] | undefined;
}

/** The error for a value that is not what its description says. It shows nothing of the value, which may be secret. */
export const misfit = (verb: string, shape: Shape, found: string): TypeError =>
  new TypeError(`${verb} expected ${expectation(shape)}, found ${found}`);

const ofFields = (shape: Parts["shape"], whole: Bag, fields: readonly Field[]): Parts => ({
  shape,
  whole,
  values: fields.map(({ name }) => fieldOf(whole, name)),
  fields,
});

/** The parts of `whole`, or `undefined` if its shape has none. */
export function partsOf(shape: Shape, whole: unknown, verb: string): Parts | undefined {
  switch (shape.kind) {
    case "set":
      if (isObject(whole) && isSet(whole)) return { shape, whole, values: [...whole], fields: undefined };
      break;
    case "map":
      if (isObject(whole) && isMap(whole)) return { shape, whole, values: [...whole].flat(), fields: undefined };
      break;
    case "array":
    case "tuple":
      if (!Array.isArray(whole)) break;
      if (shape.kind === "tuple" && !shape.rest && whole.length > shape.slots.length) {
        throw misfit(verb, shape, "one that is too long");
      }
      return { shape, whole, values: whole, fields: undefined };
    case "struct":
    case "record":
      if (isOfSort(shape, whole)) return ofFields(shape, whole as Bag, fieldsOf(shape, whole as Bag));
      break;
    case "data": {
      if (!isObject(whole)) break;
      const variant = shape.variants.find(({ tag }) => tag === whole[shape.discriminant]);
      if (variant) return ofFields(shape, whole, variant.fields);
      throw misfit(verb, shape, `an object with an unknown ${shape.discriminant}`);
    }
    default:
      return undefined;
  }
  throw misfit(verb, shape, sortOf(whole));
}

/** The shape of one of the parts. */
export function shapeAt({ shape, values, fields }: Parts, index: number): Shape {
  if (fields) return (fields[index] as Field).shape;
  if (shape.kind === "map") return index % 2 ? shape.value : shape.key;
  return shape.kind === "tuple" ? slotOf(shape, index, values.length) : (shape as CollectionShape).element;
}

/** A copy of the whole, made as optics make theirs, with the parts `next`. */
export function copyWith({ shape, whole, values, fields }: Parts, next: readonly unknown[], verb: string): unknown {
  // Copying reads only the step's name, to say where it failed.
  const link: Link = { parent: undefined, step: { name: verb } as Step, key: undefined, discriminant: undefined };
  const copy = clone(whole, link);
  if (shape.kind === "set") {
    (copy as Set<unknown>).clear();
    for (const member of next) (copy as Set<unknown>).add(member);
  } else if (shape.kind === "map") {
    const map = copy as Map<unknown, unknown>;
    map.clear();
    for (let index = 0; index < next.length; index += 2) map.set(next[index], next[index + 1]);
  } else {
    next.forEach((value, index) => {
      if (!Object.is(value, values[index])) store(copy as Bag, fields?.[index]?.name ?? index, value);
    });
  }
  return copy;
}
