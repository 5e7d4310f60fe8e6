import type { Pair } from "../../algebra/classes/pair.js";
import { clone, type Fields, isMap, store } from "./copy.js";
import { unexpected } from "./errors.js";
import type { Link } from "./link.js";

/** The entries of a record or a Map. */
export function ownEntries(source: unknown, link: Link): Pair<unknown, unknown>[] {
  if (typeof source !== "object" || !source) return unexpected(source, link);
  return isMap(source) ? [...source] : Object.entries(source);
}

/** A copy of a record or a Map that has just these entries; or the source itself, if it already does. */
export function withEntries(source: Fields, entries: readonly Pair<unknown, unknown>[], link: Link): Fields {
  const old = ownEntries(source, link);
  const same = ([key, value]: Pair<unknown, unknown>, i: number): boolean =>
    Object.is(key, old[i]?.[0]) && Object.is(value, old[i]?.[1]);
  if (old.length === entries.length && entries.every(same)) return source;
  const made = clone(source, link);
  if (isMap(made)) {
    made.clear();
    for (const [key, value] of entries) made.set(key, value);
  } else {
    for (const [key] of old) Reflect.deleteProperty(made, key as string);
    for (const [key, value] of entries) store(made, key as string, value);
  }
  return made;
}
