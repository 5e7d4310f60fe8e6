import { combine, combined, combiner } from "../algebra/monoids/combiner.js";
import { foldM } from "../algebra/classes/effects.js";
import { iterableFoldable } from "../algebra/classes/foldable.js";
import type { Applicative, Monad } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import { Just, type Maybe, Nothing } from "../algebra/sums/maybe.js";
import type { Monoid } from "../algebra/monoids/monoid.js";
import { traverse } from "../algebra/classes/traverse.js";
import { inspectSymbol } from "../hash/protocols.js";
import { checkFold } from "./left/combine.js";
import type { LeftFold } from "./left/left-fold.js";

/** What `DList`, `Unfoldr` and `LazyList` share: each is an iterable that never changes, and is read in these ways. */
export abstract class Sequence<out A> implements Iterable<A> {
  /** The name of the class. */
  abstract readonly [Symbol.toStringTag]: string;

  /** Reads the items from the first. */
  abstract [Symbol.iterator](): Iterator<A>;

  /** Gives each item to `visit` for as long as it returns true. */
  protected drain(visit: (item: A) => boolean): void {
    for (const item of this) if (!visit(item)) break;
  }

  /**
   * Runs a {@link LeftFold}, reading only as far as it needs.
   *
   * @example
   * ```ts
   * import { Folds, Unfoldr } from "bifocal/fold";
   *
   * Unfoldr.countFrom(1).fold(Folds.any((n) => n * n > 50)); // => true
   * ```
   */
  fold<B>(fold: LeftFold<A, B>): B {
    checkFold(`${this[Symbol.toStringTag]}.fold: the argument`, fold);
    const run = fold.start();
    if (!run.done) this.drain(run.step);
    return run.result();
  }

  /** Folds from the first item to the last. */
  foldl<B>(initial: B, step: (b: B, item: A) => B): B {
    this.drain((item) => {
      initial = step(initial, item);
      return true;
    });
    return initial;
  }

  /** Folds from the last item to the first, so it holds all of them at once. */
  foldr<B>(initial: B, step: (item: A, b: B) => B): B {
    return iterableFoldable.foldr(this, initial, step);
  }

  /** Maps each item into a monoid and combines the results. */
  foldMap<M>(monoid: Monoid<M>, f: (item: A) => NoInfer<M>): M {
    const results = this.foldl(combiner<M>(), (into, item) => combine(monoid, into, f(item)));
    return combined(monoid, results);
  }

  /** Folds from the first item with a step that has an effect. A failure ends the reading. */
  foldM<F extends TypeLambda, B>(monad: Monad<F>, initial: B, step: (b: B, item: A) => Kind<F, B>): Kind<F, B>;
  /** The same where `step` declares a state that is wider than the type of `initial`, such as `[]` or `0`. */
  foldM<F extends TypeLambda, B>(monad: Monad<F>, initial: NoInfer<B>, step: (b: B, item: A) => Kind<F, B>): Kind<F, B>;
  foldM<F extends TypeLambda, B>(monad: Monad<F>, initial: B, step: (b: B, item: A) => Kind<F, B>): Kind<F, B> {
    return foldM<F, A, B>(monad, this, initial, step);
  }

  /** The first item, if there is one. */
  head(): Maybe<A> {
    let first: Maybe<A> = Nothing;
    this.drain((item) => {
      first = Just(item);
      return false;
    });
    return first;
  }

  /** Whether there are no items. It reads one at most. */
  isEmpty(): boolean {
    return this.head().tag === "Nothing";
  }

  /** All the items, in a new array. */
  toArray(): A[] {
    const items: A[] = [];
    this.drain((item) => items.push(item) > 0);
    return items;
  }

  /** Logging reads nothing, since reading may have effects and need not end. */
  protected [inspectSymbol](): unknown {
    return `${this[Symbol.toStringTag]} { <see toArray()> }`;
  }
}

/** The `traverse` of a sequence, given how to make one of its sort from the results. */
export function traverseInto<F extends TypeLambda, A, B, S>(
  applicative: Applicative<F>,
  items: Iterable<A>,
  f: (item: A) => Kind<F, B>,
  from: (results: B[]) => S,
): Kind<F, S> {
  return applicative.map<B[], S>(traverse(applicative, items, f), from);
}
