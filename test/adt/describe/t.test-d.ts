import { data, type Description, type Infer, newtype, t } from "bifocal";
import { Decimal } from "decimal.js";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { Expr, Range } from "../types.js";

declare function typeOf<A>(description: Description<A>): A;
const Email = newtype("Email", t.string);
type Email = Infer<typeof Email>;

// Structs
const User = t.struct({ email: Email, seats: t.withDefault(t.number, 1) });
expectTypeOf(User.fields.email).toEqualTypeOf(Email);
expectTypeOf(typeOf(t.struct({ ...User.fields, seats: t.bigint }))).toEqualTypeOf<{
  readonly email: Email;
  readonly seats: bigint;
}>();
expectTypeOf(data("Event", { Joined: User.fields }).Joined).returns.toEqualTypeOf<{
  readonly tag: "Joined";
  readonly email: Email;
  readonly seats: number;
}>();
expectTypeOf(typeOf(t.partial(User))).toEqualTypeOf<{
  readonly email?: Email | undefined;
  readonly seats?: number | undefined;
}>();
// @ts-expect-error its check needs every field
t.partial(Range);
// @ts-expect-error not a number
t.withDefault(t.number, "1");
// @ts-expect-error it has not been checked
t.withDefault(Email, "a");

// Records
expectTypeOf(typeOf(t.record(t.literal("a", "b"), t.number))).toEqualTypeOf<{
  readonly a?: number;
  readonly b?: number;
}>();
expectTypeOf(typeOf(t.record(t.string, t.number))).toEqualTypeOf<{ readonly [key: string]: number }>();
expectTypeOf(typeOf(t.record(Email, t.number))).toEqualTypeOf<{ readonly [key: Email]: number }>();
expectTypeOf(typeOf(t.record(z.enum(["a"]), t.number))).toEqualTypeOf<{ readonly a?: number }>();
const Level = newtype("Level", t.literal("low", "high"));
export const level: number | undefined = typeOf(t.record(Level, t.number)).low;
// @ts-expect-error keys are strings
t.record(t.number, t.number);
const Menu = data("Menu", (self) => ({ Item: { children: t.record(t.literal("left", "right"), self) } }));
expectTypeOf(typeOf(Menu).children.left).toEqualTypeOf<Infer<typeof Menu> | undefined>();

// Instances
expectTypeOf(typeOf(t.url)).toEqualTypeOf<URL>();
expectTypeOf(typeOf(t.bytes)).toEqualTypeOf<Uint8Array>();
expectTypeOf(typeOf(t.instance(Error))).toEqualTypeOf<Error>();
const Money = t.instance(Decimal, { as: t.string, to: (d) => d.toString(), from: (text) => new Decimal(text) });
expectTypeOf(typeOf(Money)).toEqualTypeOf<Decimal>();
declare class Token {
  private secret;
  private constructor();
  reveal(): string;
}
expectTypeOf(typeOf(t.instance(Token))).toEqualTypeOf<Token>();
const Vault = data("Vault", (self) => ({ Box: { pair: t.tuple(t.instance(Token), t.optional(self)) } }));
expectTypeOf(typeOf(Vault).pair[0]).toEqualTypeOf<Token>();
// @ts-expect-error `to` must give what `as` describes
t.instance(Decimal, { as: t.number, to: (d) => d.toString(), from: (n) => new Decimal(n) });
// @ts-expect-error `from` is missing
t.instance(Decimal, { as: t.string, to: String });
// @ts-expect-error not a class
t.instance("Decimal");

// Descriptions that are functions
declare const input: unknown;
expectTypeOf(Email("a")).toEqualTypeOf<Email>();
expectTypeOf(Email.assert(input)).toEqualTypeOf<Email>();
expectTypeOf(Expr(input)).toEqualTypeOf<Infer<typeof Expr>>();
expectTypeOf(Expr.assert(input)).toEqualTypeOf<Infer<typeof Expr>>();
expectTypeOf([input].map(Expr)).toEqualTypeOf<Infer<typeof Expr>[]>();
// @ts-expect-error not its base
Email(1);
// @ts-expect-error a description is not a function that gives one
t.lazy(Expr);
const Word = data("Word", {
  name: { value: t.string },
  length: {},
  assert: { value: t.boolean },
  call: { f: t.string },
  prototype: {},
});
expectTypeOf(Word.name("a")).toEqualTypeOf<{ readonly tag: "name"; readonly value: string }>();
expectTypeOf(Word.length).toEqualTypeOf<{ readonly tag: "length" }>();
expectTypeOf(Word.prototype).toEqualTypeOf<{ readonly tag: "prototype" }>();
expectTypeOf(Word.call({ f: "f" })).toEqualTypeOf<{ readonly tag: "call"; readonly f: string }>();
expectTypeOf(Word.assert).toEqualTypeOf<(fields: boolean) => { readonly tag: "assert"; readonly value: boolean }>();

// Checks that name a field
newtype("Twice", t.struct({ a: t.string, b: t.string }), {
  check: ({ a, b }) => a === b || { path: ["b"], message: "differs" },
});
newtype("Filled", t.array(t.string), {
  check: (texts) => texts.flatMap((text, index) => (text ? [] : [{ path: [index], message: "is empty" }])),
});
