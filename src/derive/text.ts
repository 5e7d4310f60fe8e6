// Text is joined with +, never with `join`: that would copy the whole of a deep value's text once for each level.
import { literalKey } from "../compile/quote.js";
import type { Dictionary } from "./collections.js";

/** `parts` between `open` and `close`, with commas. One that is `false` is left out. */
export function showList(open: string, parts: Iterable<string | false>, close: string): string {
  let text: string | undefined;
  for (const part of parts) if (part !== false) text = text === undefined ? part : `${text}, ${part}`;
  return text === undefined ? open.trimEnd() + close.trimStart() : open + text + close;
}

/** Each item as source text. */
export function showEach<A>(items: Iterable<A>, show: (item: A) => string): string[] {
  const parts: string[] = [];
  for (const item of items) parts.push(show(item));
  return parts;
}

/** Each entry of a record as `key: value`. */
export function showEntries<V>(record: Dictionary<V>, show: (value: V) => string): string[] {
  return Object.entries<V>(record).map(([key, value]) => `${literalKey(key)}: ${show(value)}`);
}
