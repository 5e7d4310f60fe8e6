import type { Applicative, Foldable, Monad, Traversable } from "../algebra/classes/functor.js";
import type { Kind, TypeLambda } from "../algebra/classes/kind.js";
import type { Monoid } from "../algebra/monoids/monoid.js";
import { DList } from "./dlist.js";
import { LazyList } from "./lazy-list.js";
import { type Sequence, traverseInto } from "./sequence.js";
import { Unfoldr } from "./unfoldr.js";

/** {@link DList} as a type constructor. */
export interface DListLambda extends TypeLambda {
  readonly type: DList<this["A"]>;
}

/** {@link Unfoldr} as a type constructor. */
export interface UnfoldrLambda extends TypeLambda {
  readonly type: Unfoldr<this["A"]>;
}

/** {@link LazyList} as a type constructor. */
export interface LazyListLambda extends TypeLambda {
  readonly type: LazyList<this["A"]>;
}

/** The type-class instances of a sequence. As with arrays, combining two gives every pairing of their items. */
export interface SequenceInstances<T extends TypeLambda> extends Monad<T>, Foldable<T>, Traversable<T> {}

/** Any of the three, as far as the dictionaries need to know. */
interface List<A> extends Sequence<A> {
  map<B>(f: (item: A) => B): List<B>;
  flatMap<B>(f: (item: A) => Iterable<B>): List<B>;
}

interface ListLambda extends TypeLambda {
  readonly type: List<this["A"]>;
}

interface ListClass {
  singleton<A>(item: A): List<A>;
  from<A>(items: Iterable<A>): List<A>;
}

function instancesFor<T extends TypeLambda>(list: ListClass): SequenceInstances<T> {
  const instances: SequenceInstances<ListLambda> = {
    of: (item) => list.singleton(item),
    map: (items, f) => items.map(f),
    map2: (first, second, f) => first.flatMap((a) => second.map((b) => f(a, b))),
    flatMap: (items, f) => items.flatMap(f),
    foldMap: (monoid, items, f) => items.foldMap(monoid, f),
    foldl: (items, initial, step) => items.foldl(initial, step),
    foldr: (items, initial, step) => items.foldr(initial, step),
    traverse: <F extends TypeLambda, A, B>(applicative: Applicative<F>, items: List<A>, f: (a: A) => Kind<F, B>) =>
      traverseInto<F, A, B, List<B>>(applicative, items, f, (results) => list.from(results)),
  };
  // Each class's methods give back that class, which an interface cannot say of a generic type.
  return instances as unknown as SequenceInstances<T>;
}

/** The Functor, Monad, Foldable and Traversable of {@link DList}. */
export const dlistInstances: SequenceInstances<DListLambda> = /* @__PURE__ */ instancesFor(DList);

/** The Functor, Monad, Foldable and Traversable of {@link Unfoldr}. */
export const unfoldrInstances: SequenceInstances<UnfoldrLambda> = /* @__PURE__ */ instancesFor(Unfoldr);

/** The Functor, Monad, Foldable and Traversable of {@link LazyList}. */
export const lazyListInstances: SequenceInstances<LazyListLambda> = /* @__PURE__ */ instancesFor(LazyList);

/** Appends DLists. */
export function dlistMonoid<A>(): Monoid<DList<A>> {
  return { empty: DList.empty(), concat: (x, y) => x.append(y) };
}

/** Appends Unfoldrs. */
export function unfoldrMonoid<A>(): Monoid<Unfoldr<A>> {
  return { empty: Unfoldr.empty(), concat: (x, y) => x.append(y) };
}

/** Appends LazyLists. */
export function lazyListMonoid<A>(): Monoid<LazyList<A>> {
  return { empty: LazyList.empty(), concat: (x, y) => x.append(y) };
}
