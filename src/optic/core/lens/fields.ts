// Writing several fields of one object.
import { isListed, put, readField } from "../../../value/fields.js";
import { type Properties, isPlain, isStruct, kindOf } from "../../../value/kind.js";
import { withField, withoutField } from "../../../value/write.js";
import type { Chain } from "../chain.js";
import { lastLink } from "../checks.js";
import { fail } from "../errors.js";
import { type Link, NONE, type Unary } from "../link.js";

/** The keys that a spread of `object` would copy. */
export function spreadKeys(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) if (isListed(object, symbol)) keys.push(symbol);
  return keys;
}

/** Whether `key` can simply be assigned or deleted on `made`, a fresh copy, because no setter stands in the way. */
const isOrdinary = (made: object, key: PropertyKey): boolean =>
  isPlain(made) || !(key in made) || Object.getOwnPropertyDescriptor(made, key)?.writable === true;

/**
 * One write in a series on `source`. `made` is the result so far: at first the source, and later a copy that is
 * written in place. A `value` of `NONE` removes the key.
 */
export function withNextField(source: object, made: object, key: PropertyKey, value: unknown, link?: Link): object {
  if (made === source || !isOrdinary(made, key)) {
    return value === NONE ? withoutField(made, key, fail, link) : withField(made, key, value, fail, link);
  }
  if (value === NONE) Reflect.deleteProperty(made, key);
  else put(made as Properties, key, value);
  return made;
}

const refuse = (optic: Chain, wanted: string, found: unknown): never =>
  fail(lastLink(optic), `merge expected ${wanted}, found ${kindOf(found)}`);

/** What `merge` does to each focus of `optic`: it writes each of the `fields` as `prop` would. */
export function merging(optic: Chain, fields: unknown): Unary {
  if (!isStruct(fields)) return refuse(optic, "an object of fields", fields);
  const keys = spreadKeys(fields);
  const last = lastLink(optic);
  return (focus) => {
    if (!isStruct(focus)) return refuse(optic, "an object to write into", focus);
    let made: object = focus;
    for (const key of keys) {
      const value = fields[key];
      if (!Object.is(readField(made, key), value)) made = withNextField(focus, made, key, value, last);
    }
    return made;
  };
}
