import type { Refused } from "../../optic/types/refusal.js";
import type { TagKey } from "./guards.js";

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

/** Handlers for any of the cases of `A`. No real object has the last key, so it shows that none has been inferred. */
export type SomeHandlers<A, Key extends string, R = unknown> = {
  readonly [C in A as TagKey<C[Key & keyof C]>]?: (value: C) => R;
} & { readonly _?: (value: A) => R; readonly "~uninferred"?: never };

type KeyText<T> = `${keyof T & (string | number)}`;

/** The handlers `H` if they cover `A`, and otherwise a type that names the misspelt tag or the missing case. */
// prettier-ignore
export type Exhaustive<H, A, Key extends string, Missing = Exclude<KeyText<Handlers<A, Key, unknown>>, KeyText<H> | "_">> =
  "~uninferred" extends keyof H ? H
  : keyof NoStrayHandler<H, A, Key> extends never ? (
      H extends Handlers<A, Key, unknown> ? H
      : [Missing] extends [never] ? "a handler may be undefined: give a function for each case, or for _"
      : `Property '${Missing & string}' is missing from the handlers`)
  : H & NoStrayHandler<H, A, Key>;

/** `A`, or what to do about a value `V` that is still the result of `parse`. */
// prettier-ignore
export type Matchable<V, A> =
  [V] extends [A] ? V
  : [V] extends [{ readonly tag: "Left" | "Right" }] ? "this is an Either: check its tag and match on its value"
  : A;

/** The `match` of the tagged union `A`. */
export interface Match<A, Key extends string> {
  /** Calls the handler of the value's variant with the whole value. */
  <R>(value: A, handlers: Handlers<A, Key, R>): R;
  /** A function that calls the handler of its argument's variant. */
  <R>(handlers: Handlers<A, Key, R>): (value: A) => R;
  /** With handlers that return different types, the result is their union. */
  <H extends SomeHandlers<A, Key>>(value: A, handlers: Exhaustive<H, A, Key>): Handled<H>;
  /** Never chosen. When four overloads fail, the compiler explains only the last, which keeps its message short. */
  (unused: never, also?: never): never;
  /** Never chosen, for the same reason. */
  (unused: never): never;
  /** Never chosen. It explains a call with a value that fits no other overload. */
  <V, H extends SomeHandlers<A, Key>>(value: Matchable<V, A>, handlers: Exhaustive<H, A, Key>): Handled<H>;
  /** With handlers that return different types, the function returns their union. */
  <H extends SomeHandlers<A, Key>>(handlers: Exhaustive<H, A, Key>): (value: A) => Handled<H>;
}
