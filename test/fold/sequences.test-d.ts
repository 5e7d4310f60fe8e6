import { type Either, eitherInstances, Just, Left, type Maybe, maybeInstances, Nothing, Right } from "bifocal";
import {
  DList,
  dlistInstances,
  iterableFoldable,
  LazyList,
  lookup,
  type Sequence,
  unfoldrInstances,
  Unfoldr,
} from "bifocal/fold";
import { expectTypeOf } from "vitest";

const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);

// An empty sequence takes the type of what is added, and each is covariant.
expectTypeOf(DList.empty().snoc(1).cons("a")).toEqualTypeOf<DList<number | string>>();
expectTypeOf(Unfoldr.empty().append([1])).toEqualTypeOf<Unfoldr<number>>();
expectTypeOf(LazyList.empty().cons(1)).toEqualTypeOf<LazyList<number>>();
expectTypeOf<DList<1>>().toExtend<DList<number>>();
expectTypeOf<Unfoldr<number>>().not.toExtend<Unfoldr<string>>();
expectTypeOf<LazyList<number>>().toExtend<Sequence<number> & Iterable<number>>();
expectTypeOf<DList<number>>().not.toExtend<Unfoldr<number>>();

const mixed = [1, "a"];
expectTypeOf(Unfoldr.from(mixed).filter((x) => typeof x === "string")).toEqualTypeOf<Unfoldr<string>>();
expectTypeOf(LazyList.from(mixed).filter((x) => typeof x === "number")).toEqualTypeOf<LazyList<number>>();
expectTypeOf(Unfoldr.from(new Map([["a", 1]]))).toEqualTypeOf<Unfoldr<[string, number]>>();
expectTypeOf(Unfoldr.from(new Uint8Array(1))).toEqualTypeOf<Unfoldr<number>>();
expectTypeOf(Unfoldr.unfoldr(3, (n) => (n ? Just([`${n}`, n - 1]) : Nothing))).toEqualTypeOf<Unfoldr<string>>();
expectTypeOf(Unfoldr.fromFoldable(iterableFoldable, new Set([1]))).toEqualTypeOf<Unfoldr<number>>();
expectTypeOf(lookup(new Map([["a", 1]]), "b")).toEqualTypeOf<Unfoldr<number>>();
expectTypeOf(LazyList.from("ab").group()).toEqualTypeOf<LazyList<LazyList<string>>>();
expectTypeOf(DList.from([1]).tail()).toEqualTypeOf<Maybe<DList<number>>>();

expectTypeOf(DList.from([2]).traverse(maybeInstances, half)).toEqualTypeOf<Maybe<DList<number>>>();
expectTypeOf(Unfoldr.replicateM(maybeInstances, Just("a"), 2)).toEqualTypeOf<Maybe<Unfoldr<string>>>();
expectTypeOf(LazyList.from([2]).zipWithA(maybeInstances, [4], (a, b) => half(a + b))).toEqualTypeOf<
  Maybe<LazyList<number>>
>();
expectTypeOf(
  Unfoldr.range(0, 3).foldM(eitherInstances<string>(), 0, (total, n) => (n < 9 ? Right(total + n) : Left("big"))),
).toEqualTypeOf<Either<string, number>>();
expectTypeOf(dlistInstances.map(DList.from([1]), String)).toEqualTypeOf<DList<string>>();
expectTypeOf(unfoldrInstances.traverse(maybeInstances, Unfoldr.range(0, 2), half)).toEqualTypeOf<
  Maybe<Unfoldr<number>>
>();

// @ts-expect-error a dictionary takes its own sort of sequence
dlistInstances.map(Unfoldr.range(0, 1), String);
// @ts-expect-error flatMap needs an iterable
Unfoldr.range(0, 1).flatMap((n) => n);
// @ts-expect-error the key has the wrong type
lookup(new Map([["a", 1]]), 1);
// @ts-expect-error sequences are made by their static functions
new DList();
