import type { StandardSchemaV1 } from "@standard-schema/spec";
import { data, type Description, type Infer, type Input, type Newtype, newtype, t } from "bifocal";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { Expr, Json, List, Password, Range, Tree } from "../types.js";

declare function inputOf<D>(description: D): Input<D>;
declare function typeOf<A>(description: Description<A>): A;
const Email = newtype("Email", t.string);
type Email = Infer<typeof Email>;

// No brands, and nothing readonly
expectTypeOf(inputOf(Password)).toEqualTypeOf<string>();
expectTypeOf(inputOf(Range)).toEqualTypeOf<{ low: number; high: number }>();
expectTypeOf(inputOf(newtype("Strong", Password))).toEqualTypeOf<string>();
expectTypeOf(inputOf(newtype("Level", t.literal("low", "high")))).toEqualTypeOf<"low" | "high">();
expectTypeOf(inputOf(t.array(Email))).toEqualTypeOf<string[]>();
expectTypeOf(inputOf(t.tuple(Email, t.date))).toEqualTypeOf<[string, Date]>();
expectTypeOf(inputOf(t.tuple(Email, Email, Email, t.bytes))).toEqualTypeOf<[string, string, string, Uint8Array]>();
expectTypeOf(inputOf(t.map(Email, t.set(Email)))).toEqualTypeOf<Map<string, Set<string>>>();
expectTypeOf(inputOf(t.record(Email, t.url))).toEqualTypeOf<{ [key: string]: URL }>();
expectTypeOf(inputOf(t.union(t.nullable(Email), t.redact(t.number)))).toEqualTypeOf<string | number | null>();
expectTypeOf(inputOf(t.maybe(Email))).toEqualTypeOf<{ tag: "Nothing" } | { tag: "Just"; value: string }>();
expectTypeOf(inputOf(t.unknown)).toEqualTypeOf<unknown>();

// Defaults, and other libraries' schemas
const Invite = t.struct({
  to: Email,
  seats: t.redact(t.withDefault(t.number, 1)),
  size: z.string().transform(Number),
  lang: z.string().default("en"),
});
expectTypeOf(inputOf(Invite)).toEqualTypeOf<{
  to: string;
  size: string;
  seats?: number | undefined;
  lang?: string | undefined;
}>();
expectTypeOf(typeOf(Invite)).toEqualTypeOf<{
  readonly to: Email;
  readonly seats: number;
  readonly size: number;
  readonly lang: string;
}>();
expectTypeOf<StandardSchemaV1.InferInput<typeof Invite>>().toEqualTypeOf<Input<typeof Invite>>();
const Size = newtype("Size", z.string().transform(Number));
expectTypeOf(inputOf(Size)).toEqualTypeOf<string>();

// A description fits an annotation whatever its input is, and the annotation's input is its own type, made plain.
export const invite: Description<Infer<typeof Invite>> = Invite;
export const size: Description<Infer<typeof Size>> = Size;
export const sizeType: Newtype<Infer<typeof Size>, number> = Size;
export const sizes = List(Size);
// @ts-expect-error not a description of strings
export const wrong: Description<string> = Size;
declare const annotated: Description<{
  readonly id: number & { readonly __brand: "Id" };
  readonly to?: readonly Email[];
  readonly range: Infer<typeof Range>;
  readonly pair: readonly [Email, ...(readonly number[])];
  readonly link: URL;
}>;
expectTypeOf(inputOf(annotated)).toEqualTypeOf<{
  id: number;
  to?: string[];
  range: { low: number; high: number };
  pair: [string, ...number[]];
  link: URL;
}>();
type Chain = readonly [Email, Chain] | null;
export const chain: Input<Description<Chain>> = ["a", ["b", null]];

// Recursive types
const Thread = data("Thread", (self) => ({
  Post: { by: Email, replies: t.withDefault(t.array(self), []), named: t.map(t.string, self), at: t.url },
  Gone: {},
}));
const post = inputOf(Thread);
if (post.tag === "Post") {
  post.replies?.push({ tag: "Post", by: "a", named: new Map(), at: post.at });
  post.named.set("a", { tag: "Gone" });
  // @ts-expect-error wrong deep inside
  post.replies?.push({ tag: "Post", by: 1, named: new Map(), at: post.at });
}
export const expr: Input<typeof Expr> = { tag: "Call", name: "f", args: [{ tag: "Hole" }] };
export const json: Input<typeof Json> = [1, { a: [null] }];
export const tree: Input<typeof Tree> = { tag: "Node", label: 1, forest: { tag: "Empty" } };
// @ts-expect-error a forest is no tree
export const notTree: Input<typeof Tree> = { tag: "Empty" };
