// Listing arrays, Sets, Maps and records, and copying them with other contents.
import type { Pair } from "../algebra/classes/pair.js";
import { type Refuse, shallowCopy } from "./copy.js";
import { hasOwn, put } from "./fields.js";
import { type Fields, isMap, isSet } from "./kind.js";
import { sameItems } from "./same.js";
import { withField, withoutField } from "./write.js";

/** The elements of an array, which are the array itself; the members of a Set; or the values of a Map or a record. */
export function valuesOf(source: object): Iterable<unknown> {
  if (Array.isArray(source)) return source as unknown[];
  return isMap(source) || isSet(source) ? source.values() : Object.values(source);
}

/** The keys of a Map or a record. */
export const keysOf = (source: object): Iterable<unknown> => (isMap(source) ? source.keys() : Object.keys(source));

/** The entries of a Map or a record. */
export const entriesOf = (source: object): Pair<unknown, unknown>[] =>
  isMap(source) ? [...source] : Object.entries(source);

/** The value under `key` in a Map or a record, or `missing` if it has no such entry. */
export function readEntry(source: object, key: unknown, missing: unknown): unknown {
  if (isMap(source)) return source.has(key) ? source.get(key) : missing;
  return hasOwn(source, key as PropertyKey) ? (source as Fields)[key as PropertyKey] : missing;
}

/** A copy of a Map or a record with `value` under `key`. */
export function withEntry<Place>(
  source: object,
  key: unknown,
  value: unknown,
  refuse: Refuse<Place>,
  place: Place,
): object {
  if (!isMap(source)) return withField(source, key as PropertyKey, value, refuse, place);
  const made = shallowCopy(source, refuse, place);
  made.set(key, value);
  return made;
}

/** A copy of a Map or a record without the entry under `key`. */
export function withoutEntry<Place>(source: object, key: unknown, refuse: Refuse<Place>, place: Place): object {
  if (!isMap(source)) return withoutField(source, key as PropertyKey, refuse, place);
  const made = shallowCopy(source, refuse, place);
  made.delete(key);
  return made;
}

/** A copy of a Map or a record that has just these entries; or `source`, if it already does. */
export function withEntries<Place>(
  source: object,
  entries: readonly Pair<unknown, unknown>[],
  refuse: Refuse<Place>,
  place: Place,
): object {
  const old = entriesOf(source);
  const isKept = ([key, value]: Pair<unknown, unknown>, index: number): boolean =>
    Object.is(key, old[index]?.[0]) && Object.is(value, old[index]?.[1]);
  if (old.length === entries.length && entries.every(isKept)) return source;
  const made = shallowCopy(source, refuse, place);
  if (isMap(made)) {
    made.clear();
    for (const [key, value] of entries) made.set(key, value);
  } else {
    for (const [key] of old) Reflect.deleteProperty(made, key as string);
    for (const [key, value] of entries) put(made as Fields, key as string, value);
  }
  return made;
}

/** A copy of an array that has just these elements; or `source`, if it already does. */
export function withElements<Place>(
  source: readonly unknown[],
  elements: readonly unknown[],
  refuse: Refuse<Place>,
  place: Place,
): readonly unknown[] {
  if (sameItems(elements, source)) return source;
  const made = shallowCopy(source, refuse, place) as unknown[];
  made.length = 0;
  for (const element of elements) made.push(element);
  return made;
}
