import type { Refused } from "../../optic/types/refusal.js";
import { type TagKey, tagOf } from "./guards.js";
import { isObject } from "../../value/kind.js";
import type { Literal } from "../../shape/shape.js";
import { oneOf, spell } from "../../shape/wording.js";
import { sortOf } from "../../value/wording.js";

/** A handler for every case of `A`, whose tags lie under `Key`; or for some, with `_` for the rest. */
export type Handlers<A, Key extends string, R> =
  // The compiler explains a mismatch by the last member of a union. In this form, every version puts the second last,
  // and so names the case that is missing.
  | ({ readonly [C in A as TagKey<C[Key & keyof C]>]?: (value: C) => R } & { readonly _: (value: A) => R })
  | ({ readonly [C in A as TagKey<C[Key & keyof C]>]: (value: C) => R } & { readonly _?: (value: A) => R });

/** What any of the handlers `H` returns. */
export type Handled<H> = ReturnType<Extract<H[keyof H], (value: never) => unknown>>;

/** Refuses a handler in `H` that no case of `A` would reach. */
export type NoStrayHandler<H, A, Key extends string> = {
  readonly [T in Exclude<keyof H, keyof Handlers<A, Key, unknown>>]: Refused<"no variant has this tag">;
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

/** A handler, or a whole matcher. */
export type Handler = (value: unknown) => unknown;

/** Makes a faster equal of the matcher `definition`, whose handlers are `table`, in the order of the tags. */
export type Accelerate = (definition: Handler, table: readonly Handler[]) => Handler;

/** The `match` of the tagged union called `name`. By itself, it never generates code. */
export function interpretedMatcher<A, Key extends string>(
  name: string,
  discriminant: Key,
  tags: readonly Literal[],
  accelerate?: Accelerate,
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
    const definition: Handler = (value) => {
      const position = positions.get(tagOf(value, discriminant));
      return (position === undefined ? unknown : (table[position] as Handler))(value);
    };
    return accelerate ? accelerate(definition, table) : definition;
  };

  return ((...args: unknown[]) => {
    if (args.length < 2) return prebuild(args[0]);
    const [value, handlers] = args;
    const position = positions.get(tagOf(value, discriminant));
    return position === undefined ? unknown(value) : handlerFor(handlers, keys[position] as string)(value);
  }) as Match<A, Key>;
}
