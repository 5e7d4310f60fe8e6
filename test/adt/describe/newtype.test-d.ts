import { type Brand, type Infer, type Monoid, newtype, numberOrder, optic, type Ord, t } from "bifocal";
import { sumMonoid } from "bifocal/fold";
import { expectTypeOf } from "vitest";
import { Password, Range } from "../types.js";

type Password = Infer<typeof Password>;
type Range = Infer<typeof Range>;
const Count = newtype("Count", t.number);
type Count = Infer<typeof Count>;
const Counts = newtype("Counts", t.array(t.number));
const [password, range, counts] = [Password.make("abcdef"), Range.make({ low: 1, high: 2 }), Counts.make([])];

expectTypeOf<Password>().toEqualTypeOf<string & Brand<"Password", true>>();
expectTypeOf<string>().not.toExtend<Password>();
expectTypeOf(newtype("Email", t.string).make("")).not.toExtend<Password>();
expectTypeOf(newtype("Strong", Password).make(password)).toExtend<Password>();
expectTypeOf<null>().toExtend<Infer<ReturnType<typeof newtype<"N", ReturnType<typeof t.nullable<typeof t.string>>>>>>();
expectTypeOf(Password.unwrap(password)).toEqualTypeOf<string>();
expectTypeOf(range.low).toEqualTypeOf<number>();

// No optic gives a branded value that has not been checked.
expectTypeOf(Password.prism.review(password)).toEqualTypeOf<string>();
expectTypeOf(Password.prism.set(password, password)).toEqualTypeOf<string>();
// @ts-expect-error the result is only a string
Password.prism.modify("abcdef", (text) => text.slice(1));
// @ts-expect-error the prism starts at the base
optic<Password>().compose(Password.prism).set(password, "a");
expectTypeOf(optic<Range>().prop("low").get(range)).toEqualTypeOf<number>();
// @ts-expect-error it would pass by the check
optic<Range>().prop("low").set(range, 3);
// @ts-expect-error it would pass by the check
optic<{ range: Range }>().path("range.low").set({ range }, 3);
// @ts-expect-error it would pass by the check
optic<typeof counts>().each().set(counts, -1);
// @ts-expect-error it would pass by the check
optic<typeof counts>().at(0).remove(counts);
expectTypeOf(Range.lens.prop("low").set(range, 2)).toEqualTypeOf<Range>();

expectTypeOf(Count.lift(sumMonoid)).toExtend<Monoid<Count>>();
expectTypeOf(Count.lift(numberOrder)).toExtend<Ord<Count>>();
const group = { ...sumMonoid, negate: (n: number) => -n };
expectTypeOf(Count.lift(group).negate).returns.toEqualTypeOf<number>();
expectTypeOf(Count.lift(group, "negate").negate).returns.toEqualTypeOf<Count>();
// @ts-expect-error a dictionary of another type
Password.lift(sumMonoid);
