/** A way to combine two values. `concat` must be associative. */
export interface Semigroup<A> {
  /** Combines two values, changing neither. */
  readonly concat: (x: A, y: A) => A;
}

/** A {@link Semigroup} with a value that changes nothing when combined. */
export interface Monoid<A> extends Semigroup<A> {
  /** The identity of `concat`. */
  readonly empty: A;
}
