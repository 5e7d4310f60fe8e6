import { type Maybe, numberOrder, orderBy, stringOrder } from "bifocal";
import { distributed, fieldsDistributive, Folds, type LeftFold, leftFold, Unfoldr } from "bifocal/fold";
import { expectTypeOf } from "vitest";
import type { HashMap } from "../../src/hash/hash-map.js";

interface Sale {
  item: string;
  price: number;
}
declare const sales: Sale[];
const price = (sale: Sale) => sale.price;

// A struct or tuple takes what all its parts take, and answers field by field.
const stats = Folds.struct({ count: Folds.length, total: Folds.sum, top: Folds.maximum() });
expectTypeOf(stats).toEqualTypeOf<LeftFold<number, { count: number; total: number; top: Maybe<number> }>>();
expectTypeOf(Folds.tuple(Folds.length, Folds.mean)).toEqualTypeOf<LeftFold<number, [number, Maybe<number>]>>();
expectTypeOf(Folds.struct({ inner: stats, empty: Folds.isEmpty }).run([1]).inner.top).toEqualTypeOf<Maybe<number>>();
// @ts-expect-error the sum needs numbers
stats.run(["1"]);
// @ts-expect-error no item is both a number and a boolean
Folds.struct({ total: Folds.sum, every: Folds.and }).run([1]);
// @ts-expect-error head has to be called
Folds.struct({ first: Folds.head });
// @ts-expect-error a number is no fold
Folds.tuple(Folds.sum, 1);

// Parts that read different fields need items with all of them.
const both = Folds.struct({
  total: Folds.sum.premap((row: { price: number }) => row.price),
  named: Folds.all((row: { item: string }) => row.item !== ""),
});
expectTypeOf(both.run(sales)).toEqualTypeOf<{ total: number; named: boolean }>();
// @ts-expect-error the item is missing
both.run([{ price: 1 }]);

// Inside `fold`, or under an annotation, the item type flows inwards.
const inferred = Unfoldr.from(sales).fold(
  Folds.struct({ first: Folds.head(), dear: Folds.any((sale) => sale.price > 9) }),
);
expectTypeOf(inferred).toEqualTypeOf<{ first: Maybe<Sale>; dear: boolean }>();
const grouped = Unfoldr.from(sales).fold(Folds.groupBy((sale) => sale.item, Folds.sum.premap(price)));
expectTypeOf(grouped).toEqualTypeOf<Map<string, number>>();

expectTypeOf(Folds.maximum(orderBy(numberOrder, price)).run(sales)).toEqualTypeOf<Maybe<Sale>>();
expectTypeOf(Folds.minimum(stringOrder)).toEqualTypeOf<LeftFold<string, Maybe<string>>>();
expectTypeOf(Folds.elem(1)).toEqualTypeOf<LeftFold<number, boolean>>();
expectTypeOf(Folds.sum.runAsync([1])).toEqualTypeOf<Promise<number>>();
expectTypeOf(Folds.sum.duplicate()).toEqualTypeOf<LeftFold<number, LeftFold<number, number>>>();

const names = { ...stringOrder, hash: (text: string) => text.length };
expectTypeOf(Folds.groupBy((sale: Sale) => sale.item, Folds.length, names)).toEqualTypeOf<
  LeftFold<Sale, HashMap<string, number>>
>();
// @ts-expect-error these keys are not strings
Folds.groupBy(price, Folds.length, names);

// A guard widens what a fold accepts; a predicate may narrow it.
const numbersOnly = Folds.sum.prefilter((value: number | string) => typeof value === "number");
expectTypeOf(numbersOnly).toEqualTypeOf<LeftFold<number | string, number>>();
expectTypeOf(Folds.sum.prefilter((n) => n > 0)).toEqualTypeOf<LeftFold<number, number>>();
expectTypeOf(Folds.length.prefilter((sale: Sale) => sale.price > 0)).toEqualTypeOf<LeftFold<Sale, number>>();
// @ts-expect-error a string might get through
Folds.sum.prefilter((value: number | string) => value !== "").run(["a"]);

// The state stays hidden. A fold of wider items serves for narrower ones, and not the other way.
const own = leftFold({ start: () => "", step: (text, n: number) => text + n, finish: (text) => text.length > 3 });
expectTypeOf(own).toEqualTypeOf<LeftFold<number, boolean>>();
expectTypeOf(Folds.length).toExtend<LeftFold<string, number>>();
expectTypeOf(Folds.sum).not.toExtend<LeftFold<unknown, number>>();

expectTypeOf(distributed(fieldsDistributive(["x", "y"]), Folds.mean)).toEqualTypeOf<
  LeftFold<Record<"x" | "y", number>, Record<"x" | "y", Maybe<number>>>
>();
