import { shown } from "../../algebra/count.js";
import { Just, type Maybe, Nothing } from "../../algebra/sums/maybe.js";
import { indexed, type SequencePlan } from "./plan.js";

/** The items of `items`, read afresh for each run. An iterator has only one run in it, so a second is refused. */
export function iterablePlan(items: Iterable<unknown>): SequencePlan {
  let spent = false;
  const open = () => {
    if (spent) {
      throw new TypeError(
        "Unfoldr: this sequence reads an iterator, which an earlier run has used. " +
          "Make a new one for each run with Unfoldr.defer(() => …), or keep its items with LazyList.from.",
      );
    }
    const iterator = items[Symbol.iterator]();
    spent = iterator === (items as unknown);
    return iterator;
  };
  return { kind: "source", open };
}

/** Numbers from `from` towards `to`. Each is worked out from its index, so that rounding errors do not add up. */
export function rangePlan(caller: string, from: number, to: number, step: number): SequencePlan {
  const refuse = (what: string, value: unknown) => new RangeError(`${caller}: ${what}, but it is ${shown(value)}.`);
  if (!Number.isFinite(from)) throw refuse("the start must be a finite number", from);
  if (typeof to !== "number" || Number.isNaN(to)) throw refuse("the end must be a number", to);
  if (!Number.isFinite(step) || step === 0) throw refuse("the step must be a finite number other than 0", step);
  const at = (index: number) => from + index * step;
  const within = (index: number) => (step > 0 ? at(index) < to : at(index) > to);
  // The division may round either way, by one item at most.
  const count = Math.ceil((to - from) / step);
  return indexed(at, 0, within(count) ? count + 1 : within(count - 1) ? count : count - 1);
}

/** The items that `next` grows from `seed`, until it gives `Nothing`. */
export function* unfold<S, A>(seed: S, next: (seed: S) => Maybe<readonly [A, S]>): Generator<A, void, undefined> {
  for (let step = next(seed); step.tag === "Just"; step = next(step.value[1])) yield step.value[0];
}

/** A right fold that is handed the rest as a function, so that it can stop early and need not end. */
export type LazyFoldr<A> = <R>(step: (item: A, rest: () => R) => R, end: R) => R;

type Stream<A> = Maybe<readonly [A, () => Stream<A>]>;

/** Folds into a stream, whose step returns at once, and so turns a right fold into an iterator. */
export function unfoldFoldr<A>(foldr: LazyFoldr<A>): Iterable<A> {
  const first = () => foldr<Stream<A>>((item, rest) => Just([item, rest] as const), Nothing);
  return unfold<() => Stream<A>, A>(first, (rest) => rest());
}
