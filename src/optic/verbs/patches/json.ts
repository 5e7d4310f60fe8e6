// The JSON form of a value: what `JSON.stringify` would write, less what it would silently lose.
import { isListed, put } from "../../../value/fields.js";
import { type Properties, isError, isMap, isObject, isSet, isSpreadable, kindOf } from "../../../value/kind.js";
import { className } from "../../../value/wording.js";

const hasToJson = (value: Properties): value is { toJSON(key: string): unknown } =>
  "toJSON" in value && typeof value["toJSON"] === "function";

const hasOnlyFields = (value: object): boolean => kindOf(value) === "object" && !(Symbol.iterator in value);

/** Whether the JSON form of `value` is an object of its own keys. */
const isJsonObject = (value: unknown): value is Properties =>
  isObject(value) && !hasToJson(value) && (isSpreadable(value) || hasOnlyFields(value));

/** Whether a patch can change the fields of `value`. It can those of an Error, though it cannot hold a whole one. */
export const hasMembers = (value: unknown): value is Properties =>
  isJsonObject(value) || (isObject(value) && !hasToJson(value) && isError(value));

/** The member `key` of the JSON form of `object`. `undefined` means that it has none. */
export const memberOf = (object: Properties, key: string): unknown => (isListed(object, key) ? object[key] : undefined);

/** A step of a walk that has no stack of its own to show a cycle. */
export interface Nested<Self> {
  readonly parent: Self | undefined;
  readonly depth: number;
}

/** Finds cycles by looking back each time that a walk gets twice as deep, which costs shallow values nothing. */
export class CycleWatch<Step extends Nested<Step>> {
  #depth = 32;
  readonly #valueAt: (step: Step) => unknown;

  constructor(valueAt: (step: Step) => unknown) {
    this.#valueAt = valueAt;
  }

  /** The first step on the way to `last` that met a value again, if it is time to look. */
  repeatBefore(last: Step): Step | undefined {
    if (last.depth < this.#depth) return undefined;
    this.#depth *= 2;
    const way: Step[] = [];
    for (let step: Step | undefined = last; step; step = step.parent) way.push(step);
    const seen = new Set<unknown>();
    return way.reverse().find((step) => seen.size === seen.add(this.#valueAt(step)).size);
  }
}

/** Throws because JSON cannot hold `what`, such as "the Map", which was found under `key`. */
export type Reject = (what: string, key: string | number) => never;

/** `value` after its `toJSON`: a JSON primitive, an array, an object of fields, or `undefined`. */
function outerForm(value: unknown, key: string | number, reject: Reject): unknown {
  // MobX gives its Maps and Sets a `toJSON`, but they would not come back from it.
  const converts = isObject(value) && hasToJson(value) && !isMap(value) && !isSet(value);
  const form = converts ? value.toJSON(String(key)) : value;
  if (typeof form === "number") return Number.isFinite(form) ? form + 0 : reject(`the ${form}`, key);
  if (typeof form === "string" || typeof form === "boolean" || form === null || form === undefined) return form;
  if (!isObject(form)) return reject(`the ${typeof form}`, key);
  const kind = kindOf(form);
  if (kind === "array" || hasOnlyFields(form)) return form;
  const isBoxed = kind === "Number" || kind === "String" || kind === "Boolean";
  return isBoxed ? outerForm(form.valueOf(), key, reject) : reject(`the ${className(form)}`, key);
}

interface Copying extends Nested<Copying> {
  readonly key: string | number;
  readonly source: unknown;
  readonly form: Properties;
  readonly made: Properties | unknown[];
}

/** The JSON form of `value`, of any depth. It shares nothing with `value`. */
export function toJson(value: unknown, reject: Reject): unknown {
  if (!isObject(value)) return outerForm(value, "", reject);
  const pending: Copying[] = [];
  const start = (source: unknown, key: string | number, parent: Copying | undefined): unknown => {
    const form = outerForm(source, key, reject);
    if (!isObject(form)) return form;
    const made = Array.isArray(form) ? [] : {};
    pending.push({ key, source, form, made, parent, depth: parent ? parent.depth + 1 : 0 });
    return made;
  };
  const json = start(value, "", undefined);
  const cycles = new CycleWatch<Copying>((step) => step.source);
  for (let step = pending.pop(); step; step = pending.pop()) {
    const repeat = cycles.repeatBefore(step);
    if (repeat) reject("the cycle", repeat.key);
    const { form, made } = step;
    if (Array.isArray(made)) {
      const length = form["length"] as number;
      for (let index = 0; index < length; index++) made.push(start(form[index], index, step) ?? null);
    } else {
      for (const key of Object.keys(form)) {
        const member = start(form[key], key, step);
        if (member !== undefined) put(made, key, member);
      }
    }
  }
  return json;
}

/** Whether two JSON values are equal, as RFC 6902's `test` has it. */
export function equalsJson(first: unknown, second: unknown): boolean {
  const pending = [first, second];
  while (pending.length > 0) {
    const x = pending.pop();
    const y = pending.pop();
    if (x === y) continue;
    if (!isObject(x) || !isObject(y) || Array.isArray(x) !== Array.isArray(y)) return false;
    const keys = Object.keys(x);
    if (keys.length !== Object.keys(y).length) return false;
    for (const key of keys) pending.push(x[key], memberOf(y, key));
  }
  return true;
}
