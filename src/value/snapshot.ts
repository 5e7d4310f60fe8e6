// What an object holds now, kept so that a write to it can be noticed and undone.
import { ownValue } from "./built-in.js";
import { type Properties, isMap, isSet } from "./kind.js";
import { sameItems } from "./same.js";

/** The elements, or the keys and values in turn. It runs no getter. */
function contents(object: object): unknown[] {
  if (Array.isArray(object) || isSet(object)) return [...(object as Iterable<unknown>)];
  if (isMap(object)) return [...object].flat();
  return Object.keys(object).flatMap((key) => [key, ownValue(object, key)]);
}

function restore(object: object, held: readonly unknown[]): void {
  const pairs = held.flatMap((key, at) => (at % 2 === 0 ? [[key, held[at + 1]] as const] : []));
  if (Array.isArray(object)) {
    object.length = 0;
    for (const element of held) object.push(element);
  } else if (isSet(object)) {
    object.clear();
    for (const member of held) object.add(member);
  } else if (isMap(object)) {
    object.clear();
    for (const [key, value] of pairs) object.set(key, value);
  } else {
    const old = new Map(pairs);
    for (const key of Object.keys(object)) if (!old.has(key)) Reflect.deleteProperty(object, key);
    for (const [key, value] of pairs as [string, unknown][]) {
      if (!Object.is(ownValue(object, key), value)) (object as Properties)[key] = value;
    }
  }
}

/** Notes what each object holds, one level deep. The function that it gives puts that back, and says if it had to. */
export function snapshot(objects: readonly object[]): () => boolean {
  const taken = objects.map((object) => ({ object, held: contents(object) }));
  return () => {
    const changed = taken.filter(({ object, held }) => !sameItems(held, contents(object)));
    for (const { object, held } of changed) restore(object, held);
    return changed.length > 0;
  };
}
