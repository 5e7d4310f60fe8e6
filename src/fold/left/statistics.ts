// These are the folds that meet millions of items, so each has a step of its own and not the one that `leftFold` shares.
// A number is kept in a field, which the engine updates in place; in a closure it would be boxed anew for each item.
import type { Ord } from "../../algebra/classes/instances.js";
import { Just, type Maybe, Nothing } from "../../algebra/sums/maybe.js";
import { checkOrder, numberOrder } from "../../algebra/orders/order.js";
import { LeftFold } from "./left-fold.js";
import { type FoldRun, RunningFold } from "./run.js";

interface Tally {
  amount: number;
  count: number;
}

function tallying<A, B>(
  initial: number,
  stepFor: (tally: Tally) => (item: A) => boolean,
  finish: (tally: Tally) => B,
): LeftFold<A, B> {
  const from = (amount: number, count: number): FoldRun<A, B> => {
    const tally = { amount, count };
    return new RunningFold(
      stepFor(tally),
      () => finish(tally),
      () => from(tally.amount, tally.count),
    );
  };
  return new LeftFold(() => from(initial, 0));
}

const counting = (tally: Tally) => () => ++tally.count > 0;

const adding = (tally: Tally) => (n: number) => {
  tally.amount += n;
  return ++tally.count > 0;
};

const multiplying = (tally: Tally) => (n: number) => {
  tally.amount *= n;
  return true;
};

/** Keeps what {@link extreme} would for `numberOrder`. The operator settles nearly every item; the order, the rest. */
const rising = (tally: Tally) => (n: number) => {
  if (tally.count++ === 0 || (!(n <= tally.amount) && numberOrder.compare(n, tally.amount) > 0)) tally.amount = n;
  return true;
};

const falling = (tally: Tally) => (n: number) => {
  if (tally.count++ === 0 || (!(n >= tally.amount) && numberOrder.compare(n, tally.amount) < 0)) tally.amount = n;
  return true;
};

const amountIfAny = ({ amount, count }: Tally): Maybe<number> => (count ? Just(amount) : Nothing);

/** Keeps the first item, and then each that lies beyond the kept one in the direction of `sign`. */
function extreme<A>({ compare }: Ord<A>, sign: number): LeftFold<A, Maybe<A>> {
  const from = (kept: Maybe<A>): FoldRun<A, Maybe<A>> => {
    const step = (item: A) => {
      if (kept.tag === "Nothing" || compare(item, kept.value) * sign > 0) kept = Just(item);
      return true;
    };
    return new RunningFold(
      step,
      () => kept,
      () => from(kept),
    );
  };
  return new LeftFold(() => from(Nothing));
}

/** The number of items. */
export const length: LeftFold<unknown, number> = /* @__PURE__ */ tallying(0, counting, ({ count }) => count);

/** The sum; 0 for no items. */
export const sum: LeftFold<number, number> = /* @__PURE__ */ tallying(0, adding, ({ amount }) => amount);

/** The product; 1 for no items. */
export const product: LeftFold<number, number> = /* @__PURE__ */ tallying(1, multiplying, ({ amount }) => amount);

/** The arithmetic mean; `Nothing` for no items. */
export const mean: LeftFold<number, Maybe<number>> = /* @__PURE__ */ tallying(0, adding, ({ amount, count }) =>
  count ? Just(amount / count) : Nothing,
);

/** The least number; `Nothing` for no items. As in `numberOrder`, `NaN` is greater than all others. */
export function minimum(): LeftFold<number, Maybe<number>>;
/** The least item by `order`, the earliest if several tie; `Nothing` for no items. */
export function minimum<A>(order: Ord<A>): LeftFold<A, Maybe<A>>;
export function minimum(order = numberOrder): LeftFold<number, Maybe<number>> {
  checkOrder("Folds.minimum", order);
  return order === numberOrder ? tallying(0, falling, amountIfAny) : extreme(order, -1);
}

/** The greatest number; `Nothing` for no items. As in `numberOrder`, `NaN` is greater than all others. */
export function maximum(): LeftFold<number, Maybe<number>>;
/** The greatest item by `order`, the earliest if several tie; `Nothing` for no items. */
export function maximum<A>(order: Ord<A>): LeftFold<A, Maybe<A>>;
export function maximum(order = numberOrder): LeftFold<number, Maybe<number>> {
  checkOrder("Folds.maximum", order);
  return order === numberOrder ? tallying(0, rising, amountIfAny) : extreme(order, 1);
}
