// A setter runs on a shallow copy, which shares its parts with the original. This finds out if it would change them.
import { ownValue, prototypeOf } from "./built-in.js";
import { define, isListed } from "./fields.js";
import { hasHiddenState } from "./hidden.js";
import { type Properties, isObject, kindOf } from "./kind.js";

/** The state of a Map, a Date or an instance with private fields cannot be watched, so its methods are judged by name. */
const readers = ["keys", "values", "entries", "forEach", "includes", "indexOf", "valueOf", "test", "format", "equals"];
/** `get`, `hasOwner` or `toString`, but not `toggle` or `getOrInsert`. */
const readerPrefix = /^(get(?!Or)|has|is|to)([A-Z]|$)/;

const isReader = (key: PropertyKey, kind: string): boolean =>
  typeof key !== "string" ||
  readers.includes(key) ||
  readerPrefix.test(key) ||
  (key === "next" && kind.endsWith(" Iterator"));

type Callable = (...given: unknown[]) => unknown;

/**
 * Gives a function that makes a view of a value, and of all that is reached through it. A view calls `stop` in place
 * of any write. `incoming`, the value being set, is its own view, so that the setter can find it among the parts.
 */
function readOnlyViews(incoming: unknown, stop: () => never): (value: unknown) => unknown {
  const viewByValue = new Map<unknown, unknown>([[incoming, incoming]]);
  const views = new Set<unknown>();

  function viewOf(value: unknown): unknown {
    if (viewByValue.has(value)) return viewByValue.get(value);
    if (Object(value) !== value) return value;
    const view = isObject(value) ? objectView(value) : functionView(value as Callable);
    viewByValue.set(value, view);
    views.add(view);
    return view;
  }

  /** A listener is given no view, and so can write to none. It is left for the real run, so that it hears only once. */
  const functionView = (callable: Callable): unknown =>
    new Proxy(callable, {
      apply: (_, receiver, given: unknown[]) =>
        [receiver, ...given].some((each) => views.has(each)) ? callable.apply(receiver, given) : undefined,
    });

  /** Calls a reading method of `owner`, and shows views of what it gives, or passes to a callback. */
  function read(method: Callable, owner: object, given: unknown[]): unknown {
    const guarded = given.map((each) =>
      typeof each === "function" ? (...parts: unknown[]) => (each as Callable)(...parts.map(viewOf)) : each,
    );
    return viewOf(method.apply(owner, guarded));
  }

  function objectView(value: Properties): object {
    const kind = kindOf(value);
    const isOpaque = (kind !== "object" && kind !== "array") || hasHiddenState(value);
    // A proxy of a frozen object may not wrap its parts, so the target is a copy.
    const target = Array.isArray(value) ? [...value] : { ...value };
    return new Proxy(Object.setPrototypeOf(target, prototypeOf(value)) as object, {
      get(_, key) {
        const part = value[key];
        if (!isOpaque || typeof part !== "function") return viewOf(part);
        return isReader(key, kind) ? (...given: unknown[]) => read(part as Callable, value, given) : stop;
      },
      set: stop,
      defineProperty: stop,
      deleteProperty: stop,
    });
  }

  return viewOf;
}

/** Whether a setter left the shared parts alone, read them, or tried to write to one. */
type Outcome = "done" | "reads" | "writes";

/**
 * Runs a setter on the fresh copy `trial`, showing it read-only views of the objects that `trial` holds. If it looks at
 * none of them, `trial` is the result. Otherwise `trial` may hold views, and is of no further use.
 */
export function trySetter(trial: Properties, key: PropertyKey, value: unknown): Outcome {
  let outcome = "done" as Outcome;
  const viewOf = readOnlyViews(value, () => {
    outcome = "writes";
    throw new Error();
  });
  const watched = new Map<PropertyKey, unknown>();
  const restore = (name: PropertyKey, part: unknown): void => {
    watched.delete(name);
    define(trial, name, part, isListed(trial, name));
  };
  for (const name of Reflect.ownKeys(trial)) {
    const part = ownValue(trial, name);
    if (Object(part) !== part) continue;
    const get = (): unknown => {
      if (outcome === "done" && isObject(part)) outcome = "reads";
      // Until a part is read, this may be the only run, so a callback is really called.
      return outcome === "done" ? part : viewOf(part);
    };
    watched.set(name, part);
    Object.defineProperty(trial, name, { get, set: (next) => restore(name, next) });
  }
  try {
    trial[key] = value;
  } catch (error) {
    // An error of the setter's own is thrown again when it runs on real parts.
    if (outcome === "done") throw error;
  }
  for (const [name, part] of watched) if (Object.hasOwn(trial, name)) restore(name, part);
  return outcome;
}
