import { type Either, type Infer, Left, matchOn, Right } from "bifocal";
import { expectTypeOf } from "vitest";
import { Expr } from "../types.js";

type Action = { type: "add"; amount: number } | { type: "reset" | "clear" } | { type: "name"; text: string };
declare const action: Action;
declare const expr: Infer<typeof Expr>;

// Handlers that give different types
expectTypeOf(Expr.match(expr, { Num: ({ value }) => value, _: ({ tag }) => [tag.length] })).toEqualTypeOf<
  number | number[]
>();
expectTypeOf(Expr.match({ Num: ({ value }) => value, _: () => ["a"] })(expr)).toEqualTypeOf<number | string[]>();
expectTypeOf(Expr.match<string | number>(expr, { Num: () => 1, _: () => "a" })).toEqualTypeOf<string | number>();
export const either = <A, B>(a: A, b: B): A | B => {
  const result = Expr.match(expr, { Num: () => a, _: () => b });
  return result;
};
declare const perhaps: { Num?: () => number; Add: () => string; Call: () => string; Hole: () => string };
// @ts-expect-error Num may have no handler
Expr.match(expr, perhaps);
// @ts-expect-error not exhaustive
Expr.match(expr, { Num: ({ value }) => value, Add: () => "a" });
// @ts-expect-error not a function
Expr.match(expr, { Num: 1, _: () => 0 });
// @ts-expect-error no handlers
Expr.match(expr);

// matchOn
expectTypeOf(
  matchOn("type", action, {
    add: ({ amount }) => amount,
    reset: () => 0,
    clear: () => 0,
    name: ({ text }) => text.length,
  }),
).toEqualTypeOf<number>();
expectTypeOf(
  matchOn("type", action, { add: ({ amount }) => Right(amount), _: ({ type }) => Left(type.length) }),
).toEqualTypeOf<Either<number, number>>();
export const level: "low" | "high" = matchOn("type", action, { add: () => "high", _: () => "low" });
export const amountOf: (action: Action) => number = matchOn("type", { add: ({ amount }) => amount, _: () => 0 });
export const amounts: number[] = [action].map(matchOn("type", { add: ({ amount }) => amount, _: () => 0 }));
type State = { status: "idle" | "busy"; items: readonly number[] };
export const reducer = (state: State): State =>
  matchOn("type", action, {
    add: ({ amount }) => ({ status: "busy", items: [amount] }),
    reset: () => ({ ...state, status: "idle" }),
    _: () => state,
  });
export const broken = (state: State): State =>
  // @ts-expect-error not a State
  matchOn("type", action, { add: () => ({ status: "no" }), _: () => state });
export const later = async (): Promise<number> => matchOn("type", action, { add: async () => 1, _: () => 0 });
export const effect: () => void = () => matchOn("type", action, { add: ({ amount }) => amount, _: () => {} });
export const generic = <S>(state: S, next: (amount: number) => S): S =>
  matchOn("type", action, { add: ({ amount }) => next(amount), _: () => state });
export const depth = (e: Infer<typeof Expr>): number =>
  1 + matchOn("tag", e, { Add: ({ left, right }) => Math.max(depth(left), depth(right)), _: () => 0 });
export const orElse = <E, A>(result: Either<E, A>, otherwise: A): A =>
  matchOn("tag", result, { Left: () => otherwise, Right: ({ value }) => value });
declare const reply: { code: 200; body: string } | { code: 404 } | { code?: undefined; error: Error };
expectTypeOf(
  matchOn("code", reply, { 200: ({ body }) => body, 404: () => "", undefined: ({ error }) => error.message }),
).toEqualTypeOf<string>();
// @ts-expect-error not exhaustive
matchOn("type", action, { add: () => 0, reset: () => 0, name: () => 0 });
// @ts-expect-error not exhaustive
export const partial: (action: Action) => number = matchOn("type", { add: () => 0 });
// @ts-expect-error a misspelt tag would silently fall to _
matchOn("type", action, { ad: () => 0, _: () => 1 });
// @ts-expect-error no such key
matchOn("kind", action, { _: () => 0 });
// @ts-expect-error nothing says what the value is
matchOn("type", { add: () => 0, _: () => 1 });
