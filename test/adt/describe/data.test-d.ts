import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type } from "arktype";
import {
  cata,
  children,
  data,
  type Description,
  descendants,
  type Either,
  everywhere,
  type Fold,
  type Infer,
  type Issue,
  type Layer,
  Left,
  type Maybe,
  newtype,
  parse,
  type Prism,
  Right,
  t,
  transform,
  type Traversal,
} from "bifocal";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { Expr, Forest, Json, List, Password, Tree } from "../types.js";

type Expr = Infer<typeof Expr>;
declare const expr: Expr;
declare function typeOf<A>(description: Description<A>): A;

// Descriptions
expectTypeOf(typeOf(t.literal("a", 1, null))).toEqualTypeOf<"a" | 1 | null>();
expectTypeOf(typeOf(t.array(t.date))).toEqualTypeOf<readonly Date[]>();
expectTypeOf(typeOf(t.tuple())).toEqualTypeOf<readonly []>();
expectTypeOf(typeOf(t.tuple(t.number, t.string))).toEqualTypeOf<readonly [number, string]>();
expectTypeOf(typeOf(t.tuple(t.number, t.bigint, t.date, t.boolean))).toEqualTypeOf<
  readonly [number, bigint, Date, boolean]
>();
expectTypeOf(typeOf(t.record(t.unknown))).toEqualTypeOf<{ readonly [key: string]: unknown }>();
expectTypeOf(typeOf(t.map(t.string, t.set(t.number)))).toEqualTypeOf<ReadonlyMap<string, ReadonlySet<number>>>();
expectTypeOf(typeOf(t.union(t.number, t.nullable(t.string)))).toEqualTypeOf<number | string | null>();
expectTypeOf(typeOf(t.either(t.string, t.maybe(t.number)))).toEqualTypeOf<Either<string, Maybe<number>>>();
expectTypeOf(typeOf(t.struct({ a: t.redact(t.number), b: t.ignore(t.optional(t.string)) }))).toEqualTypeOf<{
  readonly a: number;
  readonly b?: string | undefined;
}>();
expectTypeOf(parse(t.number, 1)).toEqualTypeOf<Either<readonly Issue[], number>>();
t.custom(t.string, { hash: (text) => text.length });
// @ts-expect-error not a description
t.array("number");
// @ts-expect-error not a function
t.lazy(t.number);

// Constructors
expectTypeOf(Expr.Num).toEqualTypeOf<(fields: number) => { readonly tag: "Num"; readonly value: number }>();
expectTypeOf(Expr.Hole).toEqualTypeOf<{ readonly tag: "Hole" }>();
expectTypeOf(Expr.Add({ left: expr, right: expr }).left).toEqualTypeOf<Expr>();
expectTypeOf(Expr.Call({ name: "f", args: [] }).args).toEqualTypeOf<readonly Expr[]>();
expectTypeOf(Expr.tags).toEqualTypeOf<readonly ("Num" | "Add" | "Call" | "Hole")[]>();
expectTypeOf(Expr.prisms.Num).toExtend<Prism<Expr, number>>();
expectTypeOf([expr].filter(Expr.is.Num)).toEqualTypeOf<{ readonly tag: "Num"; readonly value: number }[]>();
// @ts-expect-error a field is missing
Expr.Add({ left: expr });
// @ts-expect-error wrong deep inside
Expr.Add({ left: expr, right: { tag: "Add", left: expr, right: 1 } });
// @ts-expect-error the name is taken
data("T", { match: {} });
// @ts-expect-error no such variant
data("T", { A: {} }, { instances: { B: {} } });

const Action = data(
  "Action",
  { reset: {}, set: { to: t.number } },
  { discriminant: "type", instances: { set: { hash: ({ to }) => to } } },
);
expectTypeOf(typeOf(Action)).toEqualTypeOf<
  { readonly type: "reset" } | { readonly type: "set"; readonly to: number }
>();

// Match
expectTypeOf(Action.match(Action.reset, { reset: () => 0, set: ({ to }) => to })).toEqualTypeOf<number>();
expectTypeOf(Expr.match({ Add: ({ left }) => left.tag.length, _: () => 0 })).toEqualTypeOf<(value: Expr) => number>();
expectTypeOf(Expr.match(expr, { Num: () => Right(1), _: () => Left("no") })).toEqualTypeOf<Either<string, number>>();
export const depth: (e: Expr) => number = Expr.match({ Add: ({ left }) => 1 + depth(left), _: () => 0 });
export const level: "low" | "high" = Expr.match(expr, { Num: () => "low", _: () => "high" });
// @ts-expect-error not exhaustive
Action.match(Action.reset, { reset: () => 0 });
// @ts-expect-error not exhaustive
Action.match({ reset: () => 0 });
// @ts-expect-error a misspelt tag would silently fall to _
Action.match(Action.reset, { rest: () => 0, _: () => "other" });

// Generic and recursive
type List<A> = Infer<ReturnType<typeof List<A>>>;
export const last = <A>(list: List<A>, otherwise: A): A =>
  list.tag === "Nil" ? otherwise : last(list.tail, list.head);
export const one = <A>(a: Description<A>, head: A): List<A> => List(a).Cons({ head, tail: List(a).Nil });
expectTypeOf(last(one(t.string, "a"), "")).toEqualTypeOf<string>();

const Pair = <A>(a: Description<A>) => t.tuple(a, a);
const Rose = data("Rose", (self) => ({
  Node: { label: Password, kids: List(self), pair: t.maybe(Pair(self)), named: t.map(t.date, self), expr: Expr },
}));
const rose = typeOf(Rose);
if (rose.kids.tag === "Cons" && rose.kids.tail.tag === "Cons") expectTypeOf(rose.kids.tail.head).toEqualTypeOf(rose);
if (rose.pair.tag === "Just") expectTypeOf(rose.pair.value[1]).toEqualTypeOf(rose);
expectTypeOf(rose.named.get(new Date())?.label).toEqualTypeOf<Infer<typeof Password> | undefined>();
expectTypeOf(rose.expr).toEqualTypeOf<Expr>();

// Mutually recursive
const { forest } = typeOf(Tree);
if (forest.tag === "Trees") expectTypeOf(forest.first.label).toEqualTypeOf<number>();
// @ts-expect-error a forest is no tree
Forest.Trees({ first: Forest.Empty, rest: Forest.Empty });
export const json: Infer<typeof Json> = [1, { a: [null] }];
// @ts-expect-error a bigint is not JSON
export const notJson: Infer<typeof Json> = [1, { a: [1n] }];

// Standard Schema
expectTypeOf(Expr).toExtend<StandardSchemaV1<Expr>>();
expectTypeOf(t.array(t.number)).toExtend<StandardSchemaV1<readonly number[]>>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof Password>>().toEqualTypeOf<Infer<typeof Password>>();
expectTypeOf(
  typeOf(t.struct({ a: z.string().transform(Number), b: v.optional(v.string()), c: type("boolean") })),
).toEqualTypeOf<{
  readonly a: number;
  readonly b?: string | undefined;
  readonly c: boolean;
}>();
declare const anySchema: StandardSchemaV1<string, number>;
expectTypeOf(newtype("N", anySchema).unwrap).returns.toEqualTypeOf<number>();

// Recursion
expectTypeOf(children(Expr)).toEqualTypeOf<Traversal<Expr, Expr>>();
expectTypeOf(descendants(Expr)).toEqualTypeOf<Fold<Expr, Expr>>();
expectTypeOf(everywhere(Expr, t.string)).toEqualTypeOf<Traversal<Expr, string>>();
expectTypeOf(transform(Expr, Expr.Hole, () => Expr.Num(1))).toEqualTypeOf<Expr>();
expectTypeOf<Extract<Layer<Expr, 0>, { tag: "Call" }>>().toEqualTypeOf<{
  readonly tag: "Call";
  readonly name: string;
  readonly args: readonly 0[];
  readonly fallback?: 0 | undefined;
}>();
export const size: number = cata(Expr, expr, (node) => (node.tag === "Add" ? node.left + node.right : 1));
export const labels: number = cata(
  Tree,
  typeOf(Tree),
  ({ label, forest }) => label + (forest.tag === "Trees" ? forest.first : 0),
);
// @ts-expect-error not an Expr
transform(Expr, expr, () => 1);
