import { expectTypeOf } from "vitest";
import { Either, Just, Left, Maybe, Nothing, Right } from "bifocal";

declare const count: Maybe<number>;
declare const name: Either<"missing", string>;
declare const age: Either<RangeError, number>;
declare const nick: string | null | undefined;

expectTypeOf(Maybe.fromNullable(nick)).toEqualTypeOf<Maybe<string>>();
expectTypeOf(Maybe.map(count, String)).toEqualTypeOf<Maybe<string>>();
expectTypeOf(Maybe.flatMap(count, (n) => (n > 0 ? Just([n]) : Nothing))).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(Maybe.getOrElse(count, 0)).toEqualTypeOf<number>();
expectTypeOf(Maybe.getOrElse(count, null)).toEqualTypeOf<number | null>();
expectTypeOf(Maybe.match(count, { Just: (n) => n, Nothing: () => null })).toEqualTypeOf<number | null>();
expectTypeOf(Maybe.all([count, Maybe.fromNullable(nick)])).toEqualTypeOf<Maybe<[number, string]>>();
expectTypeOf(Maybe.all([1, 2].map(Just))).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(Maybe.all({ count })).toEqualTypeOf<Maybe<{ count: number }>>();

expectTypeOf(Either.map(Right(1), String)).toEqualTypeOf<Either<never, string>>();
expectTypeOf(Either.mapLeft(age, (error) => error.message)).toEqualTypeOf<Either<string, number>>();
expectTypeOf(Either.flatMap(name, () => age)).toEqualTypeOf<Either<"missing" | RangeError, number>>();
expectTypeOf(Either.flatMap(age, (n) => (n < 0 ? Left([n]) : n > 9 ? Left(null) : Right(n)))).toEqualTypeOf<
  Either<RangeError | number[] | null, number>
>();
expectTypeOf(Either.all([name, age])).toEqualTypeOf<Either<"missing" | RangeError, [string, number]>>();
expectTypeOf(Either.all({ name, age })).toEqualTypeOf<Either<"missing" | RangeError, { name: string; age: number }>>();
expectTypeOf(Either.tryCatch(() => [1])).toEqualTypeOf<Either<unknown, number[]>>();
expectTypeOf(Either.tryCatch(() => [1], String)).toEqualTypeOf<Either<string, number[]>>();
expectTypeOf(Either.toMaybe(name)).toEqualTypeOf<Maybe<string>>();
expectTypeOf(Either.fromMaybe(count, new RangeError())).toEqualTypeOf<Either<RangeError, number>>();

export const mapped = <E, A>(either: Either<E, A>): Either<E, A[]> => Either.map(either, (value) => [value]);
export const inGenericCode = <E, A, B>(items: Either<E, A>[], f: (values: A[]) => Either<E, B>): Either<E, B> =>
  Either.flatMap(Either.all(items), f);

// @ts-expect-error a case is missing
Maybe.match(count, { Just: String });
// @ts-expect-error the function must give a Maybe
Maybe.flatMap(count, String);
// @ts-expect-error every part must be a Maybe
Maybe.all({ count, name });
// @ts-expect-error every part must be an Either
Either.all([name, 1]);
// @ts-expect-error a Set is no array
Maybe.all(new Set([count]));
