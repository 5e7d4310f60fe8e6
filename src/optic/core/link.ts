/** Stands for no focus when it is read, and for "take this focus out" when it is written. */
export const NONE: unique symbol = Symbol();

/** A reader or a writer of one whole. `context` is the verb's own argument, handed down to each focus. */
export type Pass = (source: unknown, context?: unknown) => unknown;

/** A profunctor dictionary with its types erased. Public signatures give them back. */
export interface Dictionary {
  readonly dimap: (p: unknown, before: (s: never) => unknown, after: (b: never) => unknown) => unknown;
  readonly first: (p: unknown) => unknown;
  readonly right: (p: unknown) => unknown;
  readonly wander: (p: unknown, walk: (applicative: never, s: never, f: never) => unknown) => unknown;
}

/** A carrier's own way through the built-in steps, which needs no pair and no Either. */
export interface Carrier {
  readonly "~one": (p: Pass, link: Link<OneStep>) => Pass;
  readonly "~many": (p: Pass, link: Link<ManyStep>) => Pass;
}

interface StepBase {
  /** How the step reads in a path. */
  readonly name: string;
  /** Its kind. */
  readonly abilities: number;
  /** What writing {@link NONE} does: `true` takes the focus out, `false` leaves that to the step before. */
  readonly removes?: boolean;
}

/** A step with at most one focus. */
export interface OneStep extends StepBase {
  /** The focus, or {@link NONE}. */
  get(source: unknown, link: Link): unknown;
  /** A new whole. A step that can build ignores `source`. */
  set(source: unknown, value: unknown, link: Link): unknown;
}

/** A step with any number of foci. */
export interface ManyStep extends StepBase {
  items(source: unknown, link: Link): Iterable<unknown>;
  /** A new whole, from one value for each item. */
  rebuild(source: unknown, values: unknown[], link: Link): unknown;
}

/** A step of which only the transformer is known. */
export interface OpaqueStep extends StepBase {
  run(P: Dictionary | Carrier, p: unknown): unknown;
  /** Makes a whole, where the kind can. */
  set(source: unknown, value: unknown): unknown;
}

/** One profunctor transformer of a chain. */
export type Step = OneStep | ManyStep | OpaqueStep;

/** A step with its arguments and all the steps before it. Built-in steps are shared, so a link is all they allocate. */
export interface Link<S extends Step = Step> {
  readonly parent: Link | undefined;
  readonly step: S;
  /** The step's argument: a key, an index, a tag, a predicate, a default. */
  readonly key: unknown;
  /** The discriminant, where `variant` was given one. */
  readonly discriminant: unknown;
}

/** The links up to `last`, the first first. */
export function chainOf(last: Link | undefined): Link[] {
  const links: Link[] = [];
  for (; last; last = last.parent) links.push(last);
  return links.reverse();
}
