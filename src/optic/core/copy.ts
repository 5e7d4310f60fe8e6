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

/** Gives the source back, or throws because it is no object. */
export const object = (source: unknown, link: Link): Fields =>
  typeof source === "object" && source ? (source as Fields) : unexpected(source, link);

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
function hasPrivateState(prototype: object | null): boolean | undefined {
  if (prototype && !privateState.has(prototype)) {
    const inherited = hasPrivateState(Object.getPrototypeOf(prototype) as object | null);
    privateState.set(prototype, inherited || /this\.#/.test(prototype.constructor as never));
  }
  return privateState.get(prototype as object);
}

/** Throws because copying `source` from outside would lose something, or change the original. */
export const uncopyable = (source: object, link: Link): never =>
  fail(link, `cannot copy this ${source.constructor.name}; it needs a [copy] method that returns a new object`);

/** A shallow, writable copy that is the same sort of thing as `source`. */
export function clone<S>(source: S, link: Link): S;
export function clone(source: Fields, link: Link): object {
  const prototype = Object.getPrototypeOf(source) as object | null;
  if (prototype === Object.prototype) return { ...source };
  if (object(source, link)[copy]) {
    const made = (source as unknown as { [copy](): object })[copy]();
    return made === source ? uncopyable(source, link) : made;
  }
  const plainArray = prototype === Array.prototype;
  if (!plainArray && (ArrayBuffer.isView(source) || source instanceof RegExp || hasPrivateState(prototype))) {
    uncopyable(source, link);
  }
  const made = plainArray
    ? (source as unknown as unknown[]).slice()
    : (Object.setPrototypeOf(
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
      ) as object);
  // Listing a plain array's string keys would cost a string for each index.
  for (const key of plainArray ? Object.getOwnPropertySymbols(source) : Reflect.ownKeys(source)) {
    if (!Object.hasOwn(made, key)) define(made, key, source[key], {}.propertyIsEnumerable.call(source, key));
  }
  return made;
}

/** Writes or removes one key of a fresh copy, and gives that copy. */
export function store(made: Fields, key: PropertyKey, value: unknown): Fields {
  if (value === NONE) {
    if (Array.isArray(made)) made.splice(key as number, 1);
    // eslint-disable-next-line @typescript-eslint/no-dynamic-delete -- keys are data here
    else delete made[key];
    // Loose, to catch whatever would be coerced to that key.
  } else if (key == "__proto__") define(made, key, value, true);
  else made[key] = value;
  return made;
}
