// The built-in steps. A link's `key` has the type that the step's public signature asked for, hence the casts.
import { LENS, OPTIONAL, PRISM, TRAVERSAL } from "./abilities.js";
import { clone, type Fields, isMap, isSet, object, store, uncopyable } from "./copy.js";
import { unexpected } from "./errors.js";
import { type Link, type ManyStep, NONE, type OneStep } from "./link.js";

type Test = (value: unknown) => unknown;

/** Gives the source back, or throws because it is no array. */
export const array = (source: unknown, link: Link): unknown[] =>
  Array.isArray(source) ? source : unexpected(source, link, "an array");

/** Writes or removes one entry of a fresh copy of a Map or a record. */
function storeEntry(made: Fields, key: unknown, value: unknown): Fields {
  if (!isMap(made)) return store(made, key as PropertyKey, value);
  if (value === NONE) made.delete(key);
  else made.set(key, value);
  return made;
}

/** A field. A class's getter and setter serve as one. */
export const prop: OneStep = {
  name: "prop",
  abilities: LENS,
  removes: true,
  get: (source, link) => ((source ?? unexpected(source, link)) as Fields)[link.key as PropertyKey],
  set(source: Fields, value, link) {
    const key = link.key as PropertyKey;
    if (value === NONE && !Object.hasOwn(source, key)) return source;
    if (Object.getPrototypeOf(source) === Object.prototype) return store({ ...source }, key, value);
    const before = source[key];
    const made = store(clone(source, link), key, value);
    // A setter may write into something that the copy shares with the input.
    if (Object.is(source[key], value) && !Object.is(before, value)) {
      made[key] = before;
      uncopyable(source, link);
    }
    return made;
  },
};

/** An array element, wherever `locate` finds it. */
const element = (name: string, locate: (items: unknown[], key: never) => number): OneStep => ({
  name,
  abilities: OPTIONAL,
  removes: true,
  get(source, link) {
    const items = array(source, link);
    const index = locate(items, link.key as never);
    return index >= 0 && index < items.length ? items[index] : NONE;
  },
  set: (source: Fields & unknown[], value, link) =>
    store(clone(source, link), locate(source, link.key as never), value),
});

/** The element at an index. */
export const at: OneStep = element("at", (items, index: number) => (index < 0 ? index + items.length : index));

/** The first element that passes a test. */
export const find: OneStep = element("find", (items, test: Test) => items.findIndex((item) => test(item)));

/** An entry of a Map or a record, if it is there. */
export const key: OneStep = {
  name: "key",
  abilities: OPTIONAL,
  removes: true,
  get(source, link) {
    const entries = object(source, link);
    if (isMap(entries)) return entries.has(link.key) ? entries.get(link.key) : NONE;
    return Object.hasOwn(entries, link.key as PropertyKey) ? entries[link.key as PropertyKey] : NONE;
  },
  set: (source: Fields, value, link) => storeEntry(clone(source, link), link.key, value),
};

/** An entry, or `undefined`. */
export const entry: OneStep = {
  name: "entry",
  abilities: LENS,
  removes: true,
  get(source, link) {
    const value = key.get(source, link);
    return value === NONE ? undefined : value;
  },
  set: (source, value = NONE, link) =>
    value === NONE && key.get(source, link) === NONE ? source : key.set(source, value, link),
};

/** The step for the field `name`. A name that every object inherits, such as `constructor`, counts only as an own key. */
export const fieldStep = (name: PropertyKey): OneStep => (name in Object.prototype ? ownProp : prop);

const ownProp: OneStep = {
  ...prop,
  get: (source, link) =>
    Object.hasOwn(object(source, link), link.key as PropertyKey) ? prop.get(source, link) : undefined,
};

/** Every element, value or member. */
export const each: ManyStep = {
  name: "each",
  abilities: TRAVERSAL,
  removes: true,
  items(source, link) {
    if (Array.isArray(source)) return source as unknown[];
    const items = object(source, link);
    return isMap(items) || isSet(items) ? items.values() : Object.values(items);
  },
  rebuild(source: Fields, values, link) {
    const made = clone(source, link);
    let count = 0;
    if (Array.isArray(made)) {
      for (const value of values) {
        if (value === NONE) continue;
        if (!Object.is(made[count], value)) made[count] = value;
        count++;
      }
      made.length = count;
    } else if (isSet(made)) {
      made.clear();
      for (const value of values) if (value !== NONE) made.add(value);
    } else {
      for (const key of isMap(source) ? source.keys() : Object.keys(source)) storeEntry(made, key, values[count++]);
    }
    return made;
  },
};

/** A step that stays where it is, and only chooses what it sees there. */
export const filter = (name: string, abilities: number, get: OneStep["get"]): OneStep => ({
  name,
  abilities,
  removes: false,
  get,
  set: (_, value) => value,
});

/** One case of a tagged union. */
export const variant: OneStep = filter("variant", PRISM, (source, link) =>
  ((source ?? unexpected(source, link)) as Fields)[(link.discriminant ?? "tag") as PropertyKey] === link.key
    ? source
    : NONE,
);

/** The focus, if it passes a test. */
export const when: OneStep = filter("when", OPTIONAL, (source, { key: test }) =>
  (test as Test)(source) ? source : NONE,
);

/** The focus, unless it is `null` or `undefined`. */
export const nonNull: OneStep = filter("nonNull", PRISM, (source) => source ?? NONE);

/** The focus, or a default in place of `null` or `undefined`. */
export const withDefault: OneStep = filter("withDefault", LENS, (source, link) => source ?? link.key);
