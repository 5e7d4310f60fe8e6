import { addsOnlyKeys } from "../value/subclass.js";
import { copy } from "../value/symbols.js";

/** The method that Node, Deno and Bun call to log a value. */
export const inspectSymbol: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * Whether {@link blankLike} gives a right copy, or a subclass with its own `copy` will make it so. If not, the caller
 * returns the original, which an update refuses by name.
 */
export const isCopyable = (source: object, Base: { prototype: object }): boolean =>
  Reflect.get(source, copy) !== Reflect.get(Base.prototype, copy) || addsOnlyKeys(source, Base.prototype);

/** An empty `Base` with the prototype and own properties of `source`. A subclass's constructor is not run. */
export function blankLike<T extends object>(source: T, Base: new (instances: never) => object, instances: unknown): T {
  const blank = Reflect.construct(Base, [instances], source.constructor) as T;
  for (const key of Reflect.ownKeys(source)) {
    const property = Reflect.getOwnPropertyDescriptor(source, key) ?? {};
    // The copy of a frozen collection is not frozen.
    Object.defineProperty(blank, key, {
      ...property,
      ...("value" in property && { writable: true }),
      configurable: true,
    });
  }
  return blank;
}

const standIns = /* @__PURE__ */ new WeakMap<object, Map<unknown, unknown> | Set<unknown>>();

/**
 * An empty Map or Set that logs under the class name of `source`. It is the same object each time, which lets the
 * logger see that a collection holds itself.
 */
export function standIn<C extends Map<unknown, unknown> | Set<unknown>>(source: object, Base: new () => C): C {
  let collection = standIns.get(source) as C | undefined;
  if (!collection) {
    const name = { value: source.constructor.name };
    const Named = Object.defineProperty(class extends (Base as new () => object) {}, "name", name);
    Object.defineProperty(Named.prototype, Symbol.toStringTag, name);
    standIns.set(source, (collection = new Named() as C));
  }
  collection.clear();
  return collection;
}
