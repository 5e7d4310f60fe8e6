// What an optic is made of: steps, and links that join each step to its argument and to the steps before it.
import type { StepEmitter } from "./run/site.js";

/** Stands for no focus when it is read, and for "take this focus out" when it is written. */
export const NONE: unique symbol = /* @__PURE__ */ Symbol.for("bifocal.none");

/** A function of one value, with its types erased. */
export type Unary = (value: unknown) => unknown;

/** A profunctor dictionary with its types erased. Public signatures give them back. */
export interface ErasedProfunctor {
  readonly dimap: (p: unknown, before: (s: never) => unknown, after: (b: never) => unknown) => unknown;
  readonly first: (p: unknown) => unknown;
  readonly right: (p: unknown) => unknown;
  readonly wander: (p: unknown, walk: (applicative: never, s: never, f: never) => unknown) => unknown;
  /** Only on the library's own dictionaries: a direct way through a chain, which shares what did not change. */
  readonly "~through"?: (last: Link | undefined, p: unknown) => unknown;
}

interface StepBase {
  /** How the step reads in a path. */
  readonly name: string;
  /** The step's text in a path, if that is not its name followed by the link's arguments. */
  readonly text?: (link: Link) => string;
  /** Its kind. */
  readonly abilities: number;
  /** What writing {@link NONE} does: `true` takes the focus out, `false` leaves that to the step before. */
  readonly removes?: boolean;
  /**
   * Writes its code in a hot optic. Without this, that code calls the step's methods. Plans keep the steps that have
   * it, so such a step must be a constant of the library, with all of the user's values in its link.
   */
  readonly emit?: StepEmitter;
}

/** A step with at most one focus. */
export interface OneStep extends StepBase {
  /** The focus, or {@link NONE}. */
  get(source: unknown, link: Link): unknown;
  /** A new whole. A step that can build ignores `source`. A verb also passes the `focus` that `get` gave it. */
  set(source: unknown, value: unknown, link: Link, focus?: unknown): unknown;
  /** For a step to one element of an array: its index, which is outside the array if there is none. */
  readonly indexIn?: (items: readonly unknown[], argument: unknown) => number;
  readonly items?: never;
}

/** A step with any number of foci. */
export interface ManyStep extends StepBase {
  items(source: unknown, link: Link): Iterable<unknown>;
  /** A new whole, from one value for each item. `foci` are the items as they were read, to tell which have changed. */
  rebuild(source: unknown, values: unknown[], link: Link, foci: readonly unknown[]): unknown;
  readonly get?: never;
}

/** A step that was given as a profunctor transformer. */
export interface OpaqueStep extends StepBase {
  /** The transformer. */
  run(P: ErasedProfunctor, p: unknown): unknown;
  /** Calls `visit` on each focus until it gives something other than {@link NONE}, and gives that. */
  search(source: unknown, visit: Unary): unknown;
  /** Replaces each focus by way of `f`. */
  rewrite(source: unknown, f: Unary): unknown;
  /** Makes a whole, where the kind can. */
  set(source: unknown, value: unknown): unknown;
  /** Writes the code that calls those methods. It is a member so that a bundle with no such step leaves it out. */
  readonly emitCalls: StepEmitter;
  readonly get?: never;
  readonly items?: never;
}

/** One step of an optic. `transformer.ts` says which profunctor transformer it stands for. */
export type Step = OneStep | ManyStep | OpaqueStep;

/** A step with its arguments and all the steps before it. */
export interface Link {
  readonly parent: Link | undefined;
  readonly step: Step;
  /** The property that the step reads, if that is part of the data's shape: a field, or a union's discriminant. */
  readonly field?: PropertyKey | undefined;
  /** Any other argument: an index, a record's key, a tag, a test, a default. */
  readonly argument?: unknown;
}

/** The links up to `last`, in the order of their steps. */
export function linksOf(last: Link | undefined): Link[] {
  const links: Link[] = [];
  for (let link = last; link; link = link.parent) links.push(link);
  return links.reverse();
}

/** The last link up to `last` whose step does more than filter. It decides what removing a focus means. */
export function holderOf(last: Link | undefined): Link | undefined {
  let holder = last;
  while (holder?.step.removes === false) holder = holder.parent;
  return holder;
}
