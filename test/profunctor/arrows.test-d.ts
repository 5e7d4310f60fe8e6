import {
  type Either,
  fanin,
  fanout,
  Just,
  type Maybe,
  maybeInstances,
  type Pair,
  splitChoice,
  splitStrong,
  traverse,
} from "bifocal";
import { functionProfunctor, kleisliProfunctor } from "bifocal/profunctor";
import { expectTypeOf } from "vitest";

const size = (text: string): number => text.length;
const positive = (n: number): boolean => n > 0;

expectTypeOf(fanin(size, (n: number) => n)).toEqualTypeOf<(either: Either<string, number>) => number>();
expectTypeOf(splitChoice(size, positive)).toEqualTypeOf<(either: Either<string, number>) => Either<number, boolean>>();
expectTypeOf(fanout(size, (text) => text.trim())).toEqualTypeOf<(input: string) => Pair<number, string>>();
expectTypeOf(splitStrong(size, positive)).toEqualTypeOf<(pair: Pair<string, number>) => Pair<number, boolean>>();
// @ts-expect-error both functions take the one input
fanout(size, positive);

const maybe = kleisliProfunctor(maybeInstances);
const trySize = (text: string): Maybe<number> => Just(text.length);
const tryHalf = (n: number): Maybe<number> => Just(n / 2);

expectTypeOf(traverse(maybeInstances, ["a"], trySize)).toEqualTypeOf<Maybe<number[]>>();
expectTypeOf(fanin(maybe)(trySize, tryHalf)).toEqualTypeOf<(either: Either<string, number>) => Maybe<number>>();
expectTypeOf(fanout(maybe)(trySize, trySize)).toEqualTypeOf<(input: string) => Maybe<Pair<number, number>>>();
expectTypeOf(splitStrong(functionProfunctor)(size, positive)).toEqualTypeOf<
  (pair: Pair<string, number>) => Pair<number, boolean>
>();
// @ts-expect-error an arrow of the wrong dictionary
splitChoice(maybe)(size, tryHalf);
