// Writing several fields of one object.
import { isListed, put, readField } from "../../../value/fields.js";
import { type Fields, isPlain } from "../../../value/kind.js";
import { withField, withoutField } from "../../../value/write.js";
import { fail } from "../errors.js";
import { type Link, NONE } from "../link.js";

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
  else put(made as Fields, key, value);
  return made;
}

/** `source` with each of the `fields` written as `prop` writes one. */
export const merged = (source: object, fields: Fields, link: Link | undefined): object =>
  spreadKeys(fields).reduce<object>((made, key) => {
    const value = fields[key];
    return Object.is(readField(made, key), value) ? made : withNextField(source, made, key, value, link);
  }, source);
