/** The result of a comparison: before, equal or after. */
export type Ordering = -1 | 0 | 1;

/** Equality on `A`. */
export interface Eq<in A> {
  /** Whether two values are equal. Reflexive, symmetric and transitive. */
  readonly equals: (x: A, y: A) => boolean;
}

/** A total order on `A`. */
export interface Ord<in A> extends Eq<A> {
  /** -1, 0 or 1; 0 exactly when `equals` holds. Fits `Array.prototype.sort`. */
  readonly compare: (x: A, y: A) => Ordering;
}

/** Printing of `A`. */
export interface Show<in A> {
  /** The value as text. */
  readonly show: (x: A) => string;
}

/** Hashing of `A`, with the equality that it agrees with. */
export interface Hash<in A> extends Eq<A> {
  /** A 32-bit integer. Equal values hash alike. */
  readonly hash: (x: A) => number;
}
