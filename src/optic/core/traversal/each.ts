import { keysOf, valuesOf } from "../../../value/collections.js";
import { shallowCopy } from "../../../value/copy.js";
import { put } from "../../../value/fields.js";
import { type Fields, isMap, isSet } from "../../../value/kind.js";
import { TRAVERSAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { type ManyStep, NONE } from "../link.js";

/** Writes `values` over the elements, and closes the gaps that removals leave. A hole that is not written stays one. */
function refillArray(made: unknown[], values: readonly unknown[]): void {
  let length = 0;
  for (const value of values) {
    if (value === NONE) continue;
    if (value !== undefined || made[length] !== undefined) made[length] = value;
    length++;
  }
  made.length = length;
}

function refillSet(made: Set<unknown>, values: readonly unknown[]): void {
  made.clear();
  for (const value of values) if (value !== NONE) made.add(value);
}

function refillEntries(made: Fields, keys: readonly unknown[], values: readonly unknown[]): void {
  const map = isMap(made) ? made : undefined;
  keys.forEach((key, index) => {
    const value = values[index];
    if (map && value === NONE) map.delete(key);
    else if (map) map.set(key, value);
    else if (value === NONE) Reflect.deleteProperty(made, key as string);
    else put(made, key as string, value);
  });
}

/** Every element, value or member. Its code is that of any traversal. */
export const each: ManyStep = {
  name: "each",
  abilities: TRAVERSAL,
  removes: true,
  items: (source, link) => valuesOf(expectObject(source, link)),
  rebuild(source: Fields, values, link) {
    const made = shallowCopy(source, fail, link);
    if (Array.isArray(made)) refillArray(made, values);
    else if (isSet(made)) refillSet(made, values);
    else refillEntries(made, [...keysOf(source)], values);
    return made;
  },
};
