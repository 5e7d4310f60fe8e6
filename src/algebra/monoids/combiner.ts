import type { Monoid, Semigroup } from "./monoid.js";

/**
 * Values being combined as a balanced tree, so that joining a million arrays is not quadratic. It holds one partial
 * result for each set bit of `count`.
 */
export interface Combiner<M> {
  count: number;
  readonly partials: M[];
}

/** A combiner of no values. */
export function combiner<M>(): Combiner<M> {
  return { count: 0, partials: [] };
}

/** Adds a value on the right, in place. */
export function combine<M>(semigroup: Semigroup<M>, into: Combiner<M>, value: M): Combiner<M> {
  for (let carry = into.count++; carry % 2 === 1; carry = (carry - 1) / 2) {
    value = semigroup.concat(into.partials.pop() as M, value);
  }
  into.partials.push(value);
  return into;
}

/** All the values so far, combined. */
export function combined<M>(monoid: Monoid<M>, { partials }: Combiner<M>): M {
  return partials.length ? partials.reduceRight((right, left) => monoid.concat(left, right)) : monoid.empty;
}
