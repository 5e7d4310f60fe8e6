import { data, type Infer, t } from "bifocal";
import { fromPattern, patterns } from "bifocal/pattern";
import { match, P } from "ts-pattern";
import { expectTypeOf } from "vitest";
import { Expr } from "../adt/types.js";

type Expr = Infer<typeof Expr>;
declare const expr: Expr;
const { Num, Add, Call, Hole } = patterns(Expr);

expectTypeOf(fromPattern<string | number>()(P.string).preview(1)).toEqualTypeOf<string | undefined>();
expectTypeOf(fromPattern<Expr>()(Add({ left: Num() })).preview(expr)?.left.value).toEqualTypeOf<number | undefined>();
// @ts-expect-error it could never match
fromPattern<string>()(42);

match(expr)
  .with(Add({ left: Num(P.select()) }), (value) => expectTypeOf(value).toEqualTypeOf<number>())
  .with(Add(), Num(), Call(), Hole, () => 0)
  .exhaustive();
match(expr)
  .with(Add({ left: Num() }), Num(), Call(), Hole, () => 0)
  // @ts-expect-error an Add of anything but a Num is left
  .exhaustive();
// @ts-expect-error no such field
Add({ left: Hole, rigth: Hole });
// @ts-expect-error not a number
Num("1");

const Action = data("Action", { set: { value: t.either(t.string, t.number) } }, { discriminant: "type" });
const { Left, Right } = patterns(t.either(t.string, t.number));
declare const action: Infer<typeof Action>;
match(action)
  .with(patterns(Action).set(Left()), () => 0)
  .with(patterns(Action).set(Right(P.select())), (n) => n + 1)
  .exhaustive();
