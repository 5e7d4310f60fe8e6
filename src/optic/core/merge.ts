import { put, readField } from "../../value/fields.js";
import { type Fields, isPlain } from "../../value/kind.js";
import { withField } from "../../value/write.js";
import { fail } from "./errors.js";
import type { Link } from "./link.js";

/** The keys that a spread of `fields` would copy. */
export const spreadKeys = (fields: object): PropertyKey[] => Reflect.ownKeys({ ...fields });

/** `source` with each of the `fields` written as `prop` writes one. A plain object is copied once at most. */
export function withFields(source: Fields, fields: Fields, link: Link | undefined): Fields {
  let made = source;
  for (const key of spreadKeys(fields)) {
    const value = fields[key];
    if (Object.is(readField(made, key), value)) continue;
    if (made !== source && isPlain(made)) put(made, key, value);
    else made = withField(made, key, value, fail, link);
  }
  return made;
}
