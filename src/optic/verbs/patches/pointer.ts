// JSON Pointers, as RFC 6901 defines them.

const special = /[~/]/;

/** The pointer to `key` within what `pointer` points to. */
export function pointerTo(pointer: string, key: string | number): string {
  const isPlain = typeof key === "number" || !special.test(key);
  return `${pointer}/${isPlain ? key : key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

/** The keys that `pointer` goes through, or `undefined` if it is no JSON Pointer. */
export function parsePointer(pointer: string): string[] | undefined {
  if (pointer !== "" && !pointer.startsWith("/")) return undefined;
  // Not `split`, which took a quarter of the time of a long patch.
  const tokens: string[] = [];
  for (let slash = pointer.indexOf("/"); slash >= 0;) {
    const next = pointer.indexOf("/", slash + 1);
    tokens.push(pointer.slice(slash + 1, next < 0 ? pointer.length : next));
    slash = next;
  }
  if (!pointer.includes("~")) return tokens;
  return /~(?![01])/.test(pointer)
    ? undefined
    : tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The array index that `token` spells, or `undefined`. An index has no sign and no leading zero. */
export const parseIndex = (token: string): number | undefined =>
  /^(?:0|[1-9]\d*)$/.test(token) ? Number(token) : undefined;
