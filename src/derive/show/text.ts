// Text is joined with +, never with `join`: that would copy the whole of a deep value's text once for each level.
import { literalKey } from "../../compile/quote.js";
import type { Dictionary } from "../dictionary.js";
import { checkCollection, checkObject } from "../walk/checks.js";

/** What stands in place of a redacted value. It is no expression, so that it cannot be taken for the value. */
export const redacted = "<redacted>";

/** `text` between `open` and `close`. Without any, they lose their inner spaces. */
export const enclosed = (open: string, text: string | undefined, close: string): string =>
  text === undefined ? open.trimEnd() + close.trimStart() : open + text + close;

/** `parts` between `open` and `close`, with commas. One that is `false` is left out. */
export function showList(open: string, parts: Iterable<string | false>, close: string): string {
  let text: string | undefined;
  for (const part of parts) if (part !== false) text = text === undefined ? part : `${text}, ${part}`;
  return enclosed(open, text, close);
}

/**
 * `text`, unchanged. Searching it makes the engine join its pieces, which the garbage collector would otherwise have to
 * carry until the whole of a long list is done.
 */
export function compact(text: string): string {
  if (text.length > 64 && text.length < 8192) /^/.test(text);
  return text;
}

/** Each item as source text. */
export function showEach<A>(items: Iterable<A>, show: (item: A) => string): string[] {
  const parts: string[] = [];
  for (const item of items) parts.push(compact(show(item)));
  return parts;
}

/** An entry of a record, from the text of its value. */
export const showEntry = (key: string, text: string, isSecret: boolean): string =>
  `${isSecret ? redacted : literalKey(key)}: ${text}`;

/** Each entry of a record as `key: value`. */
export function showEntries<V>(record: Dictionary<V>, show: (value: V) => string, hasSecretKeys = false): string[] {
  checkObject(record);
  return Object.entries<V>(record).map(([key, value]) => showEntry(key, show(value), hasSecretKeys));
}

/** A name such as `Hole`, perhaps inside newtypes: text that may evaluate to the same object each time. */
const constant = /^(?:[\p{ID_Continue}$]+\()*[\p{ID_Start}$_][\p{ID_Continue}$]*\)*$/u;

/** Gives back each member or key of one collection, but a constant's copy the second time, or two would become one. */
function keepingApart(): (text: string) => string {
  let seen: Set<string> | undefined;
  return (text) => {
    if (text.length > 100 || !constant.test(text)) return text;
    if (seen?.has(text)) return `{ ...${text} }`;
    (seen ??= new Set()).add(text);
    return text;
  };
}

/** A Set as source text, from that of its members. */
export const textOfSet = (members: readonly string[]): string =>
  showList("new Set([", members.map(keepingApart()), "])");

/** Gives an entry of one Map as source text, from that of its key and value. */
export function entryWriter(): (key: string, value: string) => string {
  const apart = keepingApart();
  return (key, value) => `[${apart(key)}, ${value}]`;
}

/** A Map as source text, from that of its entries. */
export const textOfMap = (entries: readonly string[]): string => showList("new Map([", entries, "])");

/** A Set as source text. */
export function showSet<A>(set: Iterable<A>, show: (member: A) => string): string {
  checkCollection(set);
  return textOfSet(showEach(set, show));
}

/** A Map as source text. */
export function showMap<K, V>(
  map: Iterable<readonly [K, V]>,
  showKey: (key: K) => string,
  showValue: (value: V) => string,
): string {
  checkCollection(map);
  const writeEntry = entryWriter();
  return textOfMap(showEach(map, (entry) => writeEntry(showKey(entry[0]), showValue(entry[1]))));
}
