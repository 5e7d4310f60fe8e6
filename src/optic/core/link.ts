// What an optic is made of: steps, and links that join each step to its argument and to the steps before it.
import type { Emitter } from "./run/site.js";

/** Stands for no focus when it is read, and for "take this focus out" when it is written. */
export const NONE: unique symbol = /* @__PURE__ */ Symbol.for("bifocal.none");

/** A function of one value, with its types erased. */
export type Unary = (value: unknown) => unknown;

/** A profunctor dictionary with its types erased. Public signatures give them back. */
export interface Dictionary {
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
  /** The arguments that a path shows, if those are not the link's own. */
  readonly shown?: (link: Link) => readonly unknown[];
  /** Its kind. */
  readonly abilities: number;
  /** What writing {@link NONE} does: `true` takes the focus out, `false` leaves that to the step before. */
  readonly removes?: boolean;
  /** Its code in a hot optic, if calling its methods is too slow. Plans keep this, so it must hold no user's value. */
  readonly emit?: Emitter;
}

/** A step with at most one focus. */
export interface OneStep extends StepBase {
  /** The focus, or {@link NONE}. */
  get(source: unknown, link: Link): unknown;
  /** A new whole. A step that can build ignores `source`. */
  set(source: unknown, value: unknown, link: Link): unknown;
  readonly items?: never;
}

/** A step with any number of foci. */
export interface ManyStep extends StepBase {
  items(source: unknown, link: Link): Iterable<unknown>;
  /** A new whole, from one value for each item. */
  rebuild(source: unknown, values: unknown[], link: Link): unknown;
  readonly get?: never;
}

/** A step that was given as a profunctor transformer. */
export interface OpaqueStep extends StepBase {
  /** The transformer. */
  run(P: Dictionary, p: unknown): unknown;
  /** Calls `visit` on each focus until it gives something other than {@link NONE}, and gives that. */
  search(source: unknown, visit: Unary): unknown;
  /** Replaces each focus by way of `f`. */
  rewrite(source: unknown, f: Unary): unknown;
  /** Makes a whole, where the kind can. */
  set(source: unknown, value: unknown): unknown;
  readonly get?: never;
  readonly items?: never;
}

/** One step of an optic. `transformer.ts` says which profunctor transformer it stands for. */
export type Step = OneStep | ManyStep | OpaqueStep;

/** A step with its arguments and all the steps before it. Built-in steps are shared, so a link is all they allocate. */
export interface Link {
  readonly parent: Link | undefined;
  readonly step: Step;
  /** The property that the step reads, if that is part of the data's shape: a field, or a union's discriminant. */
  readonly field?: PropertyKey | undefined;
  /** Any other argument: an index, a record's key, a tag, a test, a default. */
  readonly argument?: unknown;
  readonly key?: undefined;
  readonly discriminant?: undefined;
}

/** The links up to `last`, in the order of their steps. */
export function linksOf(last: Link | undefined): Link[] {
  let count = 0;
  for (let link = last; link; link = link.parent) count++;
  const links = new Array<Link>(count);
  for (let link = last; link; link = link.parent) {
    count--;
    links[count] = link;
  }
  return links;
}

/** The last link up to `last` whose step does more than filter. It decides what removing a focus means. */
export function holderOf(last: Link | undefined): Link | undefined {
  let holder = last;
  while (holder?.step.removes === false) holder = holder.parent;
  return holder;
}
