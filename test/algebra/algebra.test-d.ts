import { chainOrders, clamp, Just, max, type Maybe, maybeInstances, type Monoid, Nothing, type Ord } from "bifocal";
import { numberOrder, orderBy, reverseOrder, sort, stringOrder, traverse, unique } from "bifocal";
import { type Applicative, type Either, eitherInstances, type Kind, Left, Right, type TypeLambda } from "bifocal";
import { anyMonoid, foldable, foldM, foldMap, isNonEmpty, type IterableLambda, kleisli } from "bifocal/fold";
import { kleisliAll, minMonoid, nonEmptyInstances, sequence, structMonoid, sumMonoid } from "bifocal/fold";
import { expectTypeOf } from "vitest";

interface Book {
  title: string;
  year: number;
}
declare const books: readonly Book[];

const byYear = orderBy(numberOrder, (book: { year: number }) => book.year);
const byTitle = orderBy(stringOrder, { get: (book: Book) => book.title });
expectTypeOf(chainOrders(reverseOrder(byYear), byTitle)).toEqualTypeOf<Ord<Book>>();

// An order of a wider type does not widen the items.
expectTypeOf(sort(byYear, books)).toEqualTypeOf<Book[]>();
expectTypeOf(unique(byYear, books)).toEqualTypeOf<Book[]>();
expectTypeOf(max(byYear, books[0] as Book, books[1] as Book)).toEqualTypeOf<Book>();
expectTypeOf(clamp(numberOrder, 5, 0, 3)).toEqualTypeOf<number>();
// @ts-expect-error the key is not a number
orderBy(numberOrder, (book: Book) => book.title);
// @ts-expect-error these are not books
sort(byTitle, [1]);
// @ts-expect-error a bare comparison is not an order
sort((x: number, y: number) => x - y, [1]);

expectTypeOf(structMonoid({ total: sumMonoid, late: anyMonoid })).toEqualTypeOf<
  Monoid<{ total: number; late: boolean }>
>();
expectTypeOf(foldMap(minMonoid(numberOrder), [1], Just)).toEqualTypeOf<Maybe<number>>();
// @ts-expect-error the results are not the monoid's
foldMap(sumMonoid, books, (book) => book.title);
// @ts-expect-error one of the three folds is needed
foldable<IterableLambda>({});

const half = (n: number) => (n % 2 === 0 ? Just(n / 2) : Nothing);
const named = (n: number): Maybe<string> => Just(String(n));
expectTypeOf(traverse(maybeInstances, [2], half)).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(sequence(maybeInstances, [Just(1), Nothing])).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(foldM(maybeInstances, [2], 0, (total, n) => half(total + n))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(kleisli(maybeInstances, half, named)).toEqualTypeOf<(a: number) => Maybe<string>>();
const gather = (sofar: number[], n: number) => Just([...sofar, n]);
expectTypeOf(foldM(maybeInstances, [2], [], gather)).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(foldM(maybeInstances, [2], 10, half)).toEqualTypeOf<Maybe<number>>();
// @ts-expect-error the initial state is not the step's
foldM(maybeInstances, [2], "10", half);
expectTypeOf(kleisliAll(maybeInstances, [half, half])).toEqualTypeOf<(a: number) => Maybe<number>>();
expectTypeOf(kleisli(maybeInstances, named, (text) => Just(text.length))).toEqualTypeOf<(a: number) => Maybe<number>>();
expectTypeOf(traverse(eitherInstances<string>(), [2], (n) => (n ? Right([n]) : Left("zero")))).toEqualTypeOf<
  Either<string, number[][]>
>();
// @ts-expect-error the effect is not the dictionary's
traverse(maybeInstances, [2], Right);
// The same calls work where the effect is not known.
export const twice = <F extends TypeLambda, A>(F: Applicative<F>, fa: Kind<F, A>): Kind<F, A[]>[] => [
  traverse(F, [1, 2], () => fa),
  sequence(F, [fa, fa]),
];
// @ts-expect-error the arrows do not meet
kleisli(maybeInstances, named, half);

if (isNonEmpty(books)) expectTypeOf(nonEmptyInstances.map(books, (book) => book.year)[0]).toEqualTypeOf<number>();
// @ts-expect-error it may be empty
nonEmptyInstances.map(books, String);
