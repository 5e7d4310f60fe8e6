import { js } from "../../../compile/code.js";
import { valuesOf } from "../../../value/collections.js";
import { shallowCopy } from "../../../value/copy.js";
import { isMap, isSet } from "../../../value/kind.js";
import { TRAVERSAL } from "../abilities.js";
import { expectObject, fail } from "../errors.js";
import { withNextField } from "../lens/fields.js";
import { type ManyStep, NONE } from "../link.js";
import { manyFoci } from "./loop.js";

/** Writes `values` over the elements, and closes the gaps that removals leave. A hole that does not move stays one. */
function refillArray(made: unknown[], values: readonly unknown[]): object {
  let removed = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (value === NONE) removed++;
    else if (removed > 0 || value !== undefined || made[index] !== undefined) made[index - removed] = value;
  }
  if (removed > 0) made.length -= removed;
  return made;
}

function refillSet(made: Set<unknown>, values: readonly unknown[]): object {
  made.clear();
  for (const value of values) if (value !== NONE) made.add(value);
  return made;
}

function refillMap(made: Map<unknown, unknown>, keys: readonly unknown[], values: readonly unknown[]): object {
  keys.forEach((key, index) => (values[index] === NONE ? made.delete(key) : made.set(key, values[index])));
  return made;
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
  rebuild(source: object, values, link, foci) {
    if (Array.isArray(source)) return refillArray(shallowCopy(source, fail, link), values);
    if (isSet(source)) return refillSet(shallowCopy(source, fail, link), values);
    if (isMap(source)) return refillMap(shallowCopy(source, fail, link), [...source.keys()], values);
    return Object.keys(source).reduce(
      (made, key, index) =>
        Object.is(foci[index], values[index]) ? made : withNextField(source, made, key, values[index], link),
      source,
    );
  },
  emit: (site) => manyFoci(site, js`${site.program.bind(iteratesByIndex, "iteratesByIndex")}(${site.source})`),
};
