import { js } from "../../../compile/code.js";
import { keysOf, valuesOf } from "../../../value/collections.js";
import { shallowCopy } from "../../../value/copy.js";
import { put } from "../../../value/fields.js";
import { type Fields, isMap, isSet } from "../../../value/kind.js";
import { TRAVERSAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { type ManyStep, NONE } from "../link.js";
import { manyFoci } from "./loop.js";

/** Writes `values` over the elements, and closes the gaps that removals leave. A hole that does not move stays one. */
function refillArray(made: unknown[], values: readonly unknown[]): void {
  let removed = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === NONE) removed++;
    else if (removed > 0 || value !== undefined || made[index] !== undefined) made[index - removed] = value;
  }
  if (removed > 0) made.length -= removed;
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

/** Whether `source` is an array that can serve as its own items, as its iterator goes by index. */
export const iteratesByIndex = (source: unknown): source is unknown[] =>
  Array.isArray(source) && source[Symbol.iterator] === Array.prototype.values;

/** Every element, value or member. An array is read by index, as it is written, whatever its own iterator does. */
export const each: ManyStep = {
  name: "each",
  abilities: TRAVERSAL,
  removes: true,
  items: (source, link) =>
    Array.isArray(source) ? Array.prototype.values.call(source) : valuesOf(expectObject(source, link)),
  rebuild(source: Fields, values, link) {
    const made = shallowCopy(source, fail, link);
    if (Array.isArray(made)) refillArray(made, values);
    else if (isSet(made)) refillSet(made, values);
    else refillEntries(made, [...keysOf(source)], values);
    return made;
  },
  emit: (site) => manyFoci(site, js`${site.program.bind(iteratesByIndex, "iteratesByIndex")}(${site.source})`),
};
