import type { Run } from "../../compile/heat.js";
import type { Literal } from "../../shape/shape.js";
import { oneOf, spell } from "../../shape/wording.js";
import { readField } from "../../value/fields.js";
import { isObject } from "../../value/kind.js";
import { sortOf } from "../../value/wording.js";
import { tagOf } from "./guards.js";
import type { Match } from "./match.js";

/** A handler, or a matcher that has been given its handlers. */
export type Handler = (value: unknown) => unknown;

/** Ways to make faster equals of a matcher's two definitions. */
export interface Accelerator {
  /** For `match(value, handlers)`. */
  readonly inline: (definition: Run) => Run;
  /** For `match(handlers)`. `table` has the handler of each tag. */
  readonly prebuilt: (definition: Handler, table: ReadonlyMap<unknown, Handler>) => Handler;
}

/** The handler named `key`, or else `_`. `caller` names the matcher in an error. */
export function handlerFor(handlers: unknown, key: string, caller: string): Handler {
  if (!isObject(handlers)) throw new TypeError(`${caller} takes an object of handlers, not ${sortOf(handlers)}`);
  const handler = readField(handlers, key) ?? handlers._;
  if (typeof handler === "function") return handler as Handler;
  throw new TypeError(`${caller} has no handler for ${spell(key)}: give a function for it, or for _`);
}

/** The `match` of the tagged union called `name`. Without an accelerator, it never generates code. */
export function matcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly Literal[],
  accelerator?: Accelerator,
): Match<A, Key> {
  const caller = `${name}.match`;
  const keys = new Map<unknown, string>(tags.map((tag) => [tag, String(tag)]));

  const refuse = (value: unknown): never => {
    const got = isObject(value) ? `the ${discriminant} ${spell(value[discriminant])}` : sortOf(value);
    throw new TypeError(`${caller} expected the ${discriminant} ${oneOf(tags)}, got ${got}`);
  };

  const prebuild = (handlers: unknown): Handler => {
    const table = new Map<unknown, Handler>();
    keys.forEach((key, tag) => table.set(tag, handlerFor(handlers, key, caller)));
    const definition: Handler = (value) => (table.get(tagOf(value, discriminant)) ?? refuse)(value);
    return accelerator ? accelerator.prebuilt(definition, table) : definition;
  };

  const definition: Run = (value, handlers) => {
    const key = keys.get(tagOf(value, discriminant));
    return key === undefined ? refuse(value) : handlerFor(handlers, key, caller)(value);
  };
  const inline = accelerator ? accelerator.inline(definition) : definition;

  // The tags are the caller's word for what the cases of `A` are.
  return function match(first: unknown, handlers: unknown) {
    return arguments.length < 2 ? prebuild(first) : inline(first, handlers);
  } as Match<A, Key>;
}
