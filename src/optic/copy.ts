import { fail, unexpected } from "./errors.js";
import { type Link, NONE } from "./link.js";

/**
 * The key of a method by which a class supplies its own shallow copy. Updates call it, then assign the changed field
 * on the result. A class with `#private` fields needs one, as nothing else can copy them.
 *
 * @example
 * ```ts
 * import { copy, optic } from "bifocal";
 *
 * class Account {
 *   #pin: number;
 *   owner: string;
 *   constructor(owner: string, pin: number) {
 *     this.owner = owner;
 *     this.#pin = pin;
 *   }
 *   opensWith(pin: number): boolean {
 *     return pin === this.#pin;
 *   }
 *   [copy](): Account {
 *     return new Account(this.owner, this.#pin);
 *   }
 * }
 *
 * optic<Account>().prop("owner").set(new Account("shop", 1234), "café").opensWith(1234); // => true
 * ```
 */
export const copy: unique symbol = Symbol.for("bifocal.copy");

/** An object, as steps see one. */
export type Fields = Record<PropertyKey, unknown>;

const MAP = Symbol.for("bifocal.map");
const SET = Symbol.for("bifocal.set");

/** Whether `value` is a Map or a HashMap. The mark saves importing that class. */
export const isMap = (value: object): value is Map<unknown, unknown> => value instanceof Map || MAP in value;

/** Whether `value` is a Set or a HashSet. */
export const isSet = (value: object): value is Set<unknown> => value instanceof Set || SET in value;

const define = (target: object, key: PropertyKey, value: unknown, enumerable: boolean): unknown =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

const privateState = new WeakMap<object, boolean>();

/** Private fields cannot be listed, so this looks for their use in the source of each class. */
function hasPrivateState(prototype: object | null): boolean {
  if (!prototype) return false;
  let found = privateState.get(prototype);
  if (found === undefined) {
    const { constructor } = prototype;
    found =
      (typeof constructor === "function" && /this\.#/.test(constructor as never)) ||
      hasPrivateState(Object.getPrototypeOf(prototype) as object | null);
    privateState.set(prototype, found);
  }
  return found;
}

function copyInstance(source: Fields, prototype: object | null, link: Link): Fields {
  if (typeof source !== "object") unexpected(source, link);
  if (source[copy]) {
    const made = (source[copy] as () => Fields).call(source);
    return made !== source && made ? made : fail(link, "the [copy] method must return a new object");
  }
  let made: object;
  let keys: PropertyKey[];
  if (Array.isArray(source) && prototype === Array.prototype) {
    // Listing an array's string keys would cost a string for each index.
    made = source.slice();
    keys = Object.getOwnPropertySymbols(source);
  } else {
    if (ArrayBuffer.isView(source) || source instanceof RegExp || hasPrivateState(prototype)) {
      fail(link, `cannot copy the private state of ${source.constructor.name}; give it a [copy] method`);
    }
    made = Object.setPrototypeOf(
      Array.isArray(source)
        ? Array(source.length)
        : source instanceof Map
          ? new Map(source)
          : source instanceof Set
            ? new Set(source)
            : source instanceof Date
              ? new Date(source)
              : {},
      prototype,
    ) as object;
    keys = Reflect.ownKeys(source);
  }
  for (const key of keys) {
    if (!Object.hasOwn(made, key)) define(made, key, source[key], {}.propertyIsEnumerable.call(source, key));
  }
  return made as Fields;
}

/** A shallow, writable copy that is the same sort of thing as `source`. */
export function clone<S>(source: S, link: Link): S {
  const prototype = Object.getPrototypeOf(source) as object | null;
  return (prototype === Object.prototype ? { ...source } : copyInstance(source as Fields, prototype, link)) as S;
}

/** Writes or removes one key of a fresh copy, and gives that copy. */
export function store(made: Fields, key: PropertyKey, value: unknown): Fields {
  if (value === NONE) {
    if (Array.isArray(made)) made.splice(key as number, 1);
    else Reflect.deleteProperty(made, key);
    // Loose, to catch whatever would be coerced to that key.
  } else if (key == "__proto__") define(made, key, value, true);
  else made[key] = value;
  return made;
}
