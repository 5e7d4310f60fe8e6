// Listing arrays, Sets, Maps and records, and copying them with other contents.
import type { Pair } from "../algebra/classes/pair.js";
import { type Refuse, shallowCopy } from "./copy.js";
import { define, hasOwn, put } from "./fields.js";
import { type Properties, isMap, isObject, isSet, isSpreadable } from "./kind.js";
import { sameItems } from "./same.js";
import { className } from "./wording.js";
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
  return hasOwn(source, key as PropertyKey) ? (source as Properties)[key as PropertyKey] : missing;
}

/** Whether `proxy` is one that Vue or Immer has made of `value`. */
function standsFor(proxy: unknown, value: unknown): boolean {
  if (!isObject(proxy)) return false;
  // A draft's state holds its original, under a name that differs between Immer's builds.
  const state = proxy[Symbol.for("immer-state")];
  if (isObject(state)) return Object.values(state).includes(value);
  // Vue's read-only proxy of a reactive one has two layers.
  return proxy["__v_raw"] === value || standsFor(proxy["__v_raw"], value);
}

type Keyed = Map<unknown, unknown> | Set<unknown>;

/** `key` as the copy `made` has it. Vue and Immer find an object key by itself, but list a proxy in its place. */
function keyIn<Place>(made: Keyed, source: Keyed, key: unknown, refuse: Refuse<Place>, place: Place): unknown {
  if (!isObject(key) || made.has(key) || !source.has(key)) return key;
  const proxy = [...made.keys()].find((each) => standsFor(each, key));
  return proxy ?? refuse(place, `this ${className(source)} lists a proxy in place of that object; pass the proxy`);
}

/** A copy of a Set that has `member`, or lacks it. */
export function withMember<Place>(
  source: Set<unknown>,
  member: unknown,
  isIn: boolean,
  refuse: Refuse<Place>,
  place: Place,
): Set<unknown> {
  const made = shallowCopy(source, refuse, place);
  const own = keyIn(made, source, member, refuse, place);
  if (isIn) made.add(own);
  else made.delete(own);
  return made;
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
  made.set(keyIn(made, source, key, refuse, place), value);
  return made;
}

/** A copy of a Map or a record without the entry under `key`. */
export function withoutEntry<Place>(source: object, key: unknown, refuse: Refuse<Place>, place: Place): object {
  if (!isMap(source)) return withoutField(source, key as PropertyKey, refuse, place);
  const made = shallowCopy(source, refuse, place);
  made.delete(keyIn(made, source, key, refuse, place));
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
    // An instance may have a setter of that name, which `put` would run.
    const write = isSpreadable(made) ? put : define;
    for (const [key, value] of entries) write(made as Properties, key as string, value);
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
