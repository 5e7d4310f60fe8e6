/**
 * A fold that has not run yet, written down as data. Folds nested as closures would overflow the stack; one loop runs
 * a plan of any depth. The item type is kept by the classes that hold a plan.
 */
export type SequencePlan = Finite | Through | Source | PushSource | Deferred | Concat<SequencePlan>;

/** The plans of a DList: they can be taken apart without running anything. */
export type Finite = One | IndexedSource | Concat<Finite>;

interface One {
  readonly kind: "one";
  readonly item: unknown;
}

/** `at(index)` for each index from `from`, up to but not including `to`. */
export interface IndexedSource {
  readonly kind: "indexed";
  readonly at: (index: number) => unknown;
  readonly from: number;
  readonly to: number;
}

interface Concat<P> {
  readonly kind: "concat";
  readonly left: P;
  readonly right: P;
}

interface Source {
  readonly kind: "source";
  readonly open: () => Iterator<unknown>;
}

/** A source that cannot be paused: it calls `visit` with each item. */
export interface PushSource {
  readonly kind: "push";
  readonly each: (visit: (item: unknown) => void) => void;
}

/** Made afresh for each run, so it may close over state. */
interface Deferred {
  readonly kind: "deferred";
  readonly make: () => SequencePlan;
}

/** Each item of `source` goes through `apply`, for `limit` items at most. */
export interface Through {
  readonly kind: "through";
  readonly source: SequencePlan;
  /** Gives the item to pass on (a plan of them if `flat`), or `skip`, or `stop`. */
  readonly apply: (item: never) => unknown;
  readonly flat: boolean;
  readonly limit: number;
}

/** From `apply`: pass nothing on for this item. */
export const skip = /* @__PURE__ */ Symbol("skip");

/** From `apply`: pass nothing on, and read no more of the source. */
export const stop = /* @__PURE__ */ Symbol("stop");

export const one = (item: unknown): Finite => ({ kind: "one", item });

export const indexed = (at: IndexedSource["at"], from: number, to: number): Finite => ({
  kind: "indexed",
  at,
  from,
  to,
});

export const ofArray = (items: readonly unknown[]): Finite => indexed((index) => items[index], 0, items.length);

export const nothing: Finite = /* @__PURE__ */ ofArray([]);

export const concat = <P>(left: P, right: P): Concat<P> => ({ kind: "concat", left, right });

export const deferred = (make: () => SequencePlan): SequencePlan => ({ kind: "deferred", make });

export function through(
  source: SequencePlan,
  apply: Through["apply"],
  { flat = false, limit = Infinity } = {},
): SequencePlan {
  return limit === 0 ? nothing : { kind: "through", source, apply, flat, limit };
}
