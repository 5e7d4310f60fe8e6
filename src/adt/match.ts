import { mayCompile } from "../compile/configure.js";
import { evaluate } from "../compile/evaluate.js";
import { member } from "../compile/quote.js";
import { type TagKey, tagOf } from "./guards.js";
import { isObject } from "./objects.js";
import type { Literal } from "./shape.js";
import { oneOf, sortOf, spell } from "./wording.js";

/** A handler for every case of `A`, whose tags lie under `Key`. */
export type EveryHandler<A, Key extends string, R> = {
  readonly [C in A as TagKey<C[Key & keyof C]>]: (value: C) => R;
};

/** A handler for every case of `A`; or for some, with `_` for the rest. */
export type Handlers<A, Key extends string, R> =
  (Partial<EveryHandler<A, Key, R>> & { readonly _: (value: A) => R }) | EveryHandler<A, Key, R>;

/** What any of the handlers `H` returns. */
export type Handled<H> = { [T in keyof H]: H[T] extends (value: never) => infer R ? R : never }[keyof H];

/** Refuses a handler in `H` that no case of `A` would reach. */
export type NoStrayHandler<H, A, Key extends string> = {
  readonly [T in Exclude<keyof H, keyof EveryHandler<A, Key, unknown> | "_">]: never;
};

/** The `match` of the tagged union `A`. */
export interface Match<A, Key extends string> {
  /** Calls the handler of the value's variant with the whole value. */
  <R>(value: A, handlers: Handlers<A, Key, R>): R;
  /** A function that calls the handler of its argument's variant. Built once and called often, it gets its own code. */
  <R>(handlers: Handlers<A, Key, R>): (value: A) => R;
  /** With handlers that return different types, the result is their union. */
  <H extends Handlers<A, Key, unknown>>(value: A, handlers: H & NoStrayHandler<H, A, Key>): Handled<H>;
  /** With handlers that return different types, the function returns their union. */
  <H extends Handlers<A, Key, unknown>>(handlers: H & NoStrayHandler<H, A, Key>): (value: A) => Handled<H>;
}

type Handler = (value: unknown) => unknown;

/** Calls of one matcher before it is worth the cost of generating its code. */
const hot = 2000;

/** The `switch` that a person would have written. Each handler has a call of its own, so the engine can inline it. */
function compile(discriminant: string, tags: readonly Literal[], table: readonly Handler[], unknown: Handler) {
  const scope = Object.fromEntries<unknown>(table.map((handler, index) => [`h${index}`, handler]));
  const cases = tags.map((tag, index) => {
    scope[`t${index}`] = tag;
    return `case ${typeof tag === "string" ? JSON.stringify(tag) : `t${index}`}:return h${index}(v);`;
  });
  const body = `return v=>{switch(v?.${member(discriminant).replace(/^\./, "")}){${cases.join("")}}return unknown(v)}`;
  return evaluate<Handler>(body, { ...scope, unknown });
}

/** The `match` of the tagged union called `name`. */
export function matcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly Literal[],
): Match<A, Key> {
  const keys = tags.map(String);
  const positions = new Map<unknown, number>(tags.map((tag, index) => [tag, index]));

  const unknown = (value: unknown): never => {
    const got = isObject(value) ? `the ${discriminant} ${spell(value[discriminant])}` : sortOf(value);
    throw new TypeError(`${name}.match expected the ${discriminant} ${oneOf(tags)}, got ${got}`);
  };

  const handlerFor = (handlers: unknown, key: string): Handler => {
    if (!isObject(handlers)) throw new TypeError(`${name}.match takes an object of handlers, not ${sortOf(handlers)}`);
    const handler = (Object.hasOwn(handlers, key) ? handlers[key] : undefined) ?? handlers._;
    if (typeof handler === "function") return handler as Handler;
    throw new TypeError(`${name}.match has no handler for ${spell(key)}: give a function for it, or for _`);
  };

  const prebuild = (handlers: unknown): Handler => {
    const table = keys.map((key) => handlerFor(handlers, key));
    let calls = 0;
    let compiled: Handler | undefined;
    const cold: Handler = (value) => {
      if (++calls === hot && mayCompile()) compiled = compile(discriminant, tags, table, unknown);
      const position = positions.get(tagOf(value, discriminant));
      return (position === undefined ? unknown : (table[position] as Handler))(value);
    };
    return (value) => (compiled === undefined ? cold(value) : compiled(value));
  };

  return ((...args: unknown[]) => {
    if (args.length < 2) return prebuild(args[0]);
    const [value, handlers] = args;
    const position = positions.get(tagOf(value, discriminant));
    return position === undefined ? unknown(value) : handlerFor(handlers, keys[position] as string)(value);
  }) as Match<A, Key>;
}
