// Which built-in class an object belongs to. `instanceof` fails across realms and a tag can lie, so this reads prototypes.
import { mapMark, setMark } from "./symbols.js";

/** The prototype of `object`. */
export const prototypeOf = (object: object): object | null => Object.getPrototypeOf(object) as object | null;

/** `first`, and then each prototype above it. */
export function chainFrom(first: object | null): object[] {
  return first ? [first, ...chainFrom(prototypeOf(first))] : [];
}

/** Remembers what `find` says of each prototype. */
export function perPrototype<Fact>(find: (prototype: object) => Fact): (prototype: object) => Fact {
  const facts = new WeakMap<object, Fact>();
  return (prototype) => {
    const known = facts.get(prototype);
    if (known !== undefined) return known;
    const fact = find(prototype);
    facts.set(prototype, fact);
    return fact;
  };
}

/** The value of an own data property. It runs no getter. */
export const ownValue = (object: object, key: PropertyKey): unknown =>
  Object.getOwnPropertyDescriptor(object, key)?.value;

/** The source text of a function, or "" for anything else. */
export const sourceOf = (value: unknown): string =>
  typeof value === "function" ? Function.prototype.toString.call(value) : "";

/** The body that engines print for a function that has no source. */
const nativeBody = /\[native code\]\s*\}\s*$/;

/** Whether `value` is a function of the engine, or a bound one. */
export const isNative = (value: unknown): boolean => nativeBody.test(sourceOf(value));

/** The tag of a prototype, if it is read-only. A standard's tags are, and those that a class gives itself seldom are. */
function standardTag(prototype: object): string {
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false ? String(tag.value) : "";
}

/** The name of the built-in class whose own prototype this is, or "". */
export const builtInName: (prototype: object) => string = /* @__PURE__ */ perPrototype((prototype) => {
  const type = ownValue(prototype, "constructor") as { name: string; prototype: unknown } | undefined;
  const tag = standardTag(prototype);
  const isGlobal = (name: string): boolean => type !== undefined && Reflect.get(globalThis, name) === type;
  // A bound class or a proxy of one is native too, but its source has no name.
  const isNativeClass = type?.prototype === prototype && isNative(type);
  if (isNativeClass && (sourceOf(type).includes(` ${type.name}(`) || isGlobal(type.name))) return tag || type.name;
  // React Native installs these with no tag, and a minifier renames them.
  if (!tag) return ["URL", "URLSearchParams", "Promise"].find(isGlobal) ?? "";
  // Node, jsdom and polyfills write built-in classes in JavaScript. An iterator has no constructor.
  const isKnown = ["URL", "URLSearchParams", "Headers"].includes(tag) || tag.startsWith("Temporal.");
  return isKnown || isGlobal(tag) || isNative(ownValue(prototype, "next")) ? tag : "";
});

/** Inheriting from one of these gives an object methods, but no state. */
const stateless = ["Object", "Array", "Iterator"];

/** The built-in class that the instances of `prototype` are, extend or stand in for; or "object" if there is none. */
export const kindOfInstances: (prototype: object) => string = /* @__PURE__ */ perPrototype((prototype) => {
  if (mapMark in prototype || "isMobXObservableMap" in prototype) return "Map";
  if (setMark in prototype || "isMobXObservableSet" in prototype) return "Set";
  const names = chainFrom(prototype).map(builtInName);
  if (names.includes("Error")) return "Error";
  return names.find((name) => name !== "" && !stateless.includes(name)) ?? "object";
});
