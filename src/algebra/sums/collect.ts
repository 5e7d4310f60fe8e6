import { shown } from "../count.js";

/** What `Maybe.all` and `Either.all` take: an array or an object, whose every part is an `A`. */
export type AllOf<T, A> = (readonly A[] | [] | object) & { readonly [K in keyof T]: A };

/** Whether `value` is the case `success` and not the case `failure`. Anything else is refused in the name of `caller`. */
export function isCase(value: unknown, success: string, failure: string, caller: string): boolean {
  const tag = (value as { tag?: unknown } | null | undefined)?.tag;
  if (tag === success || tag === failure) return tag === success;
  const found = typeof tag === "string" ? `a ${tag}` : shown(value);
  throw new TypeError(`${caller}: expected a ${success} or a ${failure}, but got ${found}.`);
}

/** The first part of `parts` that is a `failure`; or else a `success` of their values, laid out as `parts` is. */
export function collectAll(parts: object, success: string, failure: string, caller: string): unknown {
  const isArray = Array.isArray(parts);
  if (typeof parts !== "object" || parts === null || (!isArray && Symbol.iterator in parts)) {
    const found = Symbol.iterator in Object(parts) ? "another iterable; spread it into an array" : shown(parts);
    throw new TypeError(`${caller}: expected an array or an object of fields, but got ${found}.`);
  }
  const keys: PropertyKey[] = isArray ? Array.from(parts.keys()) : Reflect.ownKeys({ ...parts });
  const entries: [PropertyKey, unknown][] = [];
  for (const key of keys) {
    const part = (parts as Record<PropertyKey, unknown>)[key] as { tag: unknown; value: unknown } | undefined;
    // Spelling the place costs more than the test, so it waits for a part that is no success.
    if (part?.tag !== success && !isCase(part, success, failure, `${caller}, at ${shown(key)}`)) return part;
    entries.push([key, part?.value]);
  }
  return { tag: success, value: isArray ? entries.map(([, value]) => value) : Object.fromEntries(entries) };
}
