import { quote } from "../../compile/quote.js";
import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { tieredPrebuilt } from "./compile.js";
import type { Exhaustive, Handled, SomeHandlers } from "./match.js";
import { type Handler, handlerFor } from "./matcher.js";

/** The name of the handler for `value`. A tag that no handler could be named after goes to `_`. */
function handlerName(value: unknown, key: string): string {
  if (!isObject(value)) throw new TypeError(`matchOn expected an object with a ${quote(key)}, got ${sortOf(value)}`);
  const tag = value[key];
  if (typeof tag === "string") return tag;
  return isObject(tag) || typeof tag === "function" || typeof tag === "symbol" ? "_" : String(tag);
}

function prebuild(key: string, handlers: unknown): Handler {
  if (!isObject(handlers)) throw new TypeError(`matchOn takes an object of handlers, not ${sortOf(handlers)}`);
  const table = new Map<unknown, Handler>();
  for (const name of Object.keys(handlers)) {
    if (handlers[name] !== undefined) table.set(name, handlerFor(handlers, name, "matchOn"));
  }
  const definition: Handler = (value) => {
    const name = handlerName(value, key);
    return (table.get(name) ?? handlerFor(handlers, name, "matchOn"))(value);
  };
  const tiered = tieredPrebuilt(key, definition, table);
  return (value) => (isObject(value) ? tiered(value) : definition(value));
}

/** `Key`, or what to do if nothing says what type the value has. */
export type KeyIfKnown<A, Key> = unknown extends A
  ? "matchOn cannot tell the type of the value: pass the value, or annotate the function that it gives"
  : Key;

/** The type `R` that the context of a call asks for, or else what the handlers `H` return. */
export type Matched<R, H> = unknown extends R ? Handled<H> : R;

/**
 * Matches on any tagged union, with no description: it calls the handler that is named after `value[key]`. Every case
 * needs a handler, unless there is `_`, which takes every other tag, even one that the type does not declare.
 *
 * @example
 * ```ts
 * import { matchOn } from "bifocal";
 *
 * type Action = { type: "added"; amount: number } | { type: "reset" };
 * const reducer = (count: number, action: Action) =>
 *   matchOn("type", action, { added: ({ amount }) => count + amount, reset: () => 0, _: () => count });
 *
 * reducer(1, { type: "added", amount: 2 }); // => 3
 * reducer(1, JSON.parse('{ "type": "@@redux/INIT" }')); // => 1
 * ```
 */
export function matchOn<A, Key extends keyof A & string, R, H extends SomeHandlers<A, Key, R>>(
  key: Key,
  value: A,
  handlers: Exhaustive<H, A, Key>,
): Matched<R, H>;
/**
 * Without the value, `matchOn` gives a function of it. The value's type comes from where that function is used.
 *
 * @example
 * ```ts
 * import { matchOn } from "bifocal";
 *
 * type Reply = { ok: true; body: string } | { ok: false; status: number };
 * const text: (reply: Reply) => string = matchOn("ok", {
 *   true: ({ body }) => body,
 *   false: ({ status }) => `failed with ${status}`,
 * });
 * text({ ok: false, status: 503 }); // => "failed with 503"
 * ```
 */
export function matchOn<A, Key extends keyof A & string, R, H extends SomeHandlers<A, Key, R>>(
  key: KeyIfKnown<A, Key>,
  handlers: Exhaustive<H, A, Key>,
): (value: A) => Matched<R, H>;
export function matchOn(key: unknown, second?: unknown, handlers?: unknown): unknown {
  if (typeof key !== "string") throw new TypeError(`matchOn takes the key of the tag first, not ${sortOf(key)}`);
  if (arguments.length < 3) return prebuild(key, second);
  return handlerFor(handlers, handlerName(second, key), "matchOn")(second);
}
