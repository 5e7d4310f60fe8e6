import type { DefaultShape } from "../../shape/shape.js";
import { put } from "../../value/fields.js";
import {
  type Properties,
  isDate,
  isHashed,
  isMap,
  isObject,
  isPlain,
  isSet,
  typedArrayName,
} from "../../value/kind.js";

/** A deep clone of plain data. An instance of a class is kept, as parsing keeps it. */
function clone(value: unknown): unknown {
  if (!isObject(value) || isHashed(value)) return value;
  if (Array.isArray(value)) return value.map(clone);
  if (isMap(value)) return new Map(Array.from(value, ([key, part]) => [clone(key), clone(part)]));
  if (isSet(value)) return new Set(Array.from(value, clone));
  if (isDate(value)) return new Date(value.getTime());
  // A Buffer's own `slice` shares its memory.
  if (typedArrayName(value)) return Uint8Array.prototype.slice.call(value);
  if (!isPlain(value)) return value;
  const copy: Properties = { ...value };
  for (const key of Object.keys(copy)) put(copy, key, clone(copy[key]));
  return Object.isFrozen(value) ? Object.freeze(copy) : copy;
}

/** The value for one that is missing. It is a copy, so that a change to one result shows in no other. */
export const defaultOf = (shape: DefaultShape): unknown => clone(shape.value);
