// A plan is a type as one operation sees it. The walk follows it and the emitter writes it out, so they cannot disagree
// on what counts, or in what order.
import type { Code } from "../../compile/code.js";
import type { Use } from "../../shape/leaves/leaf.js";
import type { Outcome } from "../../shape/walk.js";
import type { Place } from "./places.js";
import type { Subject } from "./subject.js";

/** A function of the user's. */
export type Own = (...values: never[]) => unknown;

/** The ways from emitted code to functions that are written elsewhere. */
export interface Calls {
  /** One of the leaves' helpers. */
  readonly use: Use;
  /** One of the operation's own helpers. */
  runtime(name: string): Code;
  own(fn: Own): Code;
}

/** An answer that needs no walk, as a function and as an expression. An operation on one value takes no notice of `y`. */
export interface Direct<R> {
  run(x: unknown, y: unknown): R;
  write(calls: Calls, x: Code, y: Code): Code;
  /** The answer, if it is the same for every value. */
  readonly constant?: R;
  /** Why the operation cannot be derived here, if it cannot. */
  readonly fault?: string;
}

/** What a walk does with a value that it has entered. */
export interface Entering<R> {
  parts(plan: Container<R>, x: unknown, y: unknown): Outcome<R>;
}

interface Planned<K extends string, R, Children extends readonly Plan<R>[] = readonly Plan<R>[]> {
  readonly kind: K;
  readonly subject: Subject;
  readonly children: Children;
  visit(walk: Entering<R>, x: unknown, y: unknown): Outcome<R>;
}

/** Answers by itself. */
export interface DirectPlan<R> extends Planned<"direct", R>, Direct<R> {}

/** One of the `absent` values, which are in order, or else its child. */
export interface NullishPlan<R> extends Planned<"nullish", R, readonly [Plan<R>]> {
  readonly absent: readonly (null | undefined)[];
}

/** Goes on to one of its children, which are in order. `pick` gives -1 for a value that fits none. */
export interface ChoicePlan<R, K extends "union" | "data" = "union" | "data"> extends Planned<K, R> {
  readonly pick: (value: unknown) => number;
}

/** Has a child for each of its `places`. A `run` is some of another product's places, which the emitter sets apart. */
export interface ProductPlan<R> extends Planned<"product", R> {
  readonly form: "struct" | "tuple" | "variant" | "run";
  readonly places: readonly Place[];
}

/** Goes on to its child with what `to` makes of the value, or with the value itself. */
export interface ConvertedPlan<R> extends Planned<"converted", R, readonly [Plan<R>]> {
  readonly to: Own | undefined;
}

/** Has any number of values of its child. */
export type CollectionPlan<R, K extends "array" | "set" | "record"> = Planned<K, R, readonly [element: Plan<R>]>;

/** Has any number of keys and values. */
export type MapPlan<R> = Planned<"map", R, readonly [key: Plan<R>, value: Plan<R>]>;

/** A plan whose values a walk enters. */
export type Container<R> =
  | ProductPlan<R>
  | ConvertedPlan<R>
  | CollectionPlan<R, "array">
  | CollectionPlan<R, "set">
  | CollectionPlan<R, "record">
  | MapPlan<R>;

/** How an operation, whose answers are `R`s, goes through the values of a type. */
export type Plan<R = unknown> =
  DirectPlan<R> | NullishPlan<R> | ChoicePlan<R, "union"> | ChoicePlan<R, "data"> | Container<R>;

/** The child of `plan` at `index`, where there is known to be one. */
export const childAt = <R>(plan: Plan<R>, index: number): Plan<R> => plan.children[index] as Plan<R>;

/** What `value` is to the child of `plan`. */
export const converted = ({ to }: ConvertedPlan<unknown>, value: unknown): unknown => (to ? to(value as never) : value);
