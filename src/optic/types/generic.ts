// A conditional type stays undecided while it depends on a type parameter, and an optic of an undecided kind has no
// verbs. The types here always decide, so that the steps also work inside generic functions.
//
// They would decide too early if they could, while the signature that uses them is still being declared. So each waits
// for `Ready`: any argument that is a type parameter in that signature, and is known where the step is called.

/**
 * Whether `Answer`, which is `true` or `"no"`, is known to be `true`. An undecided answer may be `"no"`, so it fails
 * the constraint of `Inferred`, which then falls back to `boolean`.
 */
export type Proved<Ready, Answer> =
  Once<Ready, () => Answer> extends (() => infer Inferred extends boolean) | object
    ? boolean extends Inferred
      ? false
      : true
    : never;

type Once<Ready, X> = [Ready] extends [unknown] ? X : never;

/** Whether every `X` is known to be a `Y`. */
export type Fits<Ready, X, Y> = Proved<Ready, (() => X) extends () => Y ? true : "no">;

/** Whether `A` is a type parameter or a part of one, as `T["id"]` is. `T[]` and `{ id: T }` are not: their form is known. */
export type IsGeneric<Ready, A> = Proved<Ready, [A] extends [unknown] ? true : "no"> extends true ? false : true;

/** Whether nothing is known of the form of `A`, so that a step trusts it as far as an assignment would. */
export type IsOpen<Ready, A> = IsGeneric<Ready, A> extends true ? true : 0 extends 1 & A ? true : false;
