import { readField } from "../../value/fields.js";
import { isDate, isObject, isRegExp, isStruct } from "../../value/kind.js";

function* pairs(input: object, parsed: object): Generator<readonly [unknown, unknown]> {
  if (isStruct(parsed) && isStruct(input)) {
    for (const key of Object.keys(parsed)) yield [readField(input, key), parsed[key]];
  } else if (Symbol.iterator in parsed && Symbol.iterator in input) {
    const [before, after] = [input, parsed].map((items) => [...(items as Iterable<unknown>)]) as [unknown[], unknown[]];
    yield [before.length, after.length];
    for (let index = 0; index < after.length; index++) yield [before[index], after[index]];
  } else if (isDate(parsed) && isDate(input)) yield [input.getTime(), parsed.getTime()];
  else yield isRegExp(parsed) && isRegExp(input) ? [String(input), String(parsed)] : [false, true];
}

/** Whether `parsed` is no more than a copy of `input`, less the fields that were not declared. */
export function isUnchanged(input: unknown, parsed: unknown): boolean {
  if (Object.is(input, parsed)) return true;
  const compared = new Map<unknown, unknown>();
  const pending: (readonly [unknown, unknown])[] = [[input, parsed]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [before, after] = next;
    if (Object.is(before, after)) continue;
    if (!isObject(before) || !isObject(after)) return false;
    if (compared.get(after) === before) continue;
    compared.set(after, before);
    for (const pair of pairs(before, after)) pending.push(pair);
  }
  return true;
}
