/** An object, seen as its properties. */
export type Bag = Record<PropertyKey, unknown>;

/** Whether `value` is an object and not `null`. */
export const isObject = (value: unknown): value is Bag => typeof value === "object" && value !== null;

/** Whether `value` is an object of fields, and not an array, Map, Set, Date or the like. */
export const isStruct = (value: unknown): value is Bag =>
  isObject(value) &&
  (Object.getPrototypeOf(value) === Object.prototype ||
    !(
      Array.isArray(value) ||
      ArrayBuffer.isView(value) ||
      [Map, Set, Date, RegExp, Promise].some((type) => value instanceof type)
    ));

/** Whether `object` has the field `name`. A class's getter counts; what every object inherits does not. */
export const hasField = (object: object, name: PropertyKey): boolean =>
  name in Object.prototype ? Object.hasOwn(object, name) : name in object;

/** The field `name` of `object`, in the sense of {@link hasField}. */
export const fieldOf = (object: Bag, name: PropertyKey): unknown => (hasField(object, name) ? object[name] : undefined);

/** Gives a new plain object an own property, even where assigning would reach the prototype. */
export function put(object: Bag, key: PropertyKey, value: unknown): void {
  if (key in Object.prototype) {
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  } else object[key] = value;
}
