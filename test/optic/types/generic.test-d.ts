// Optics in generic functions, on subtypes, and under wider annotations.
import * as B from "bifocal";
import { type Fold, type Getter, type Lens, type Optic, optic, type PLens, type Traversal } from "bifocal";
import { expectTypeOf } from "vitest";

type User = { id: number; name: string; nick?: string };
type Admin = User & { rights: string[] };
declare const user: User;
declare const admin: Admin;

// A field of a type parameter, as far as an assignment is allowed
export const field = <S, K extends keyof S>(key: K): Lens<S, S[K]> => optic<S>().prop(key);
export const twoFields = <S, K extends keyof S, L extends keyof S[K]>(outer: K, inner: L): Lens<S, S[K][L]> =>
  optic<S>().prop(outer).prop(inner);
export const assign = <S, K extends keyof S>(source: S, key: K, value: S[K]): S =>
  optic<S>().prop(key).set(source, value);
export const userField = <K extends keyof User>(key: K): Lens<User, User[K]> => optic<User>().prop(key);
export const ids = <T extends { id: string }>(xs: T[]): string[] => optic<T[]>().each().prop("id").toArray(xs);
export const pluck = <T, K extends keyof T>(xs: T[], key: K): T[K][] => optic<T[]>().each().prop(key).toArray(xs);
export const further = <S, A, K extends keyof A>(to: Lens<S, A>, key: K): Lens<S, A[K]> => to.prop(key);
const inferred = <S, K extends keyof S>(key: K) => optic<S>().prop(key);
expectTypeOf(inferred<User, "id">("id").transform(user, String).id).toEqualTypeOf<string>();
expectTypeOf(optic<User>().prop<"id">("id").get(user)).toEqualTypeOf<number>();
expectTypeOf(optic<any>().prop("a").prop("b").kind).toEqualTypeOf<"Lens">();

interface Row {
  id: string;
  count: number;
  note?: { text: string };
  items: { done: boolean }[];
}
export function constrained<T extends Row>(row: T, rows: T[]): (T | T[])[] {
  const root = optic<T>();
  // @ts-expect-error the count is a number
  root.prop("count").set(row, "1");
  // @ts-expect-error the constraint has no such field
  root.prop("cout");
  // @ts-expect-error the count is no array
  root.prop("count").at(0);
  root.prop("items").at(0).prop("done").preview(row) satisfies boolean | undefined;
  root.prop("items").each().toArray(row) satisfies { done: boolean }[];
  return [
    root.prop("id").set(row, "a"),
    root.prop("count").modify(row, (n) => n + 1),
    root.prop("note").nonNull().prop("text").set(row, "a"),
    root.prop("items").each().prop("done").set(row, true),
    root.prop("items").at(0).set(row, { done: true }),
    root
      .prop("items")
      .find((item) => item.done)
      .prop("done")
      .set(row, false),
    root.merge(row, { id: "a", count: 1 }),
    optic<T[]>()
      .find((other) => other.id === row.id)
      .set(rows, row),
    optic<T[]>()
      .each()
      .when((other) => other.count)
      .remove(rows),
    optic<T[]>().compose(B.append()).set(rows, row),
    root.compose(optic<Row>().prop("count")).set(row, 1),
  ];
}
export const patched = <T extends object>(source: T, fields: Partial<T>): T => optic<T>().merge(source, fields);

export function keyed<K extends string, V>(
  all: Record<K, V>,
  some: Partial<Record<K, V>>,
  map: Map<K, V>,
  key: K,
  value: V,
) {
  optic<typeof all>().prop(key).set(all, value) satisfies Record<K, V>;
  optic<typeof all>().key(key).set(all, value) satisfies Record<K, V>;
  optic<typeof all>().each().toArray(all) satisfies V[];
  optic<typeof all>().each().set(all, value) satisfies Record<K, V>;
  optic<typeof some>().entry(key).set(some, value) satisfies Partial<Record<K, V>>;
  optic<typeof map>().entry(key).set(map, value) satisfies Map<K, V>;
  optic<typeof map>().key(key).remove(map) satisfies Map<K, V>;
  // @ts-expect-error every key must stay
  optic<typeof all>().entry(key).set(all, undefined);
}
export function slots<T, U>(pair: [T, U], first: T) {
  optic<[T, U]>().prop(0).set(pair, first);
  // @ts-expect-error the second slot holds a U
  optic<[T, U]>().each().set(pair, first);
}

// Functions over any optic
export const after = <S, A, C>(outer: Lens<S, A>, inner: Traversal<A, C>): Traversal<S, C> => outer.compose(inner);
export const changing = <S, T, A, Z, C, D>(outer: PLens<S, T, A, Z>, inner: PLens<A, Z, C, D>): PLens<S, T, C, D> =>
  outer.compose(inner);
export const reading = <S, A, C>(outer: Fold<S, A>, inner: Getter<A, C>): Fold<S, C> => outer.compose(inner);
export const present = <S, A>(all: Traversal<S, A | null>): Traversal<S, NonNullable<A>> => all.nonNull();
export const weaker = <K extends B.TraversalKind, S, A>(any: Optic<K, S, S, A, A>): Traversal<S, A> => any;
export const count = <K extends B.FoldKind, S, A>(any: Optic<K, S, S, A, A>, source: S) => B.countOf(any, source);
count(
  B.folding((text: string) => text),
  "a",
);
declare const toMaybe: PLens<"S", "T", B.Maybe<string>, B.Maybe<number>>;
expectTypeOf(toMaybe.compose(B.just()).modify("S", Number)).toEqualTypeOf<"T">();

// An optic for a supertype
const id = optic<{ id: number }>().prop("id");
expectTypeOf(optic<User>().compose(id).set(user, 2)).toEqualTypeOf<User>();
expectTypeOf(optic<User>().compose(id).transform(user, String).id).toEqualTypeOf<string>();
expectTypeOf(optic<User[]>().compose(optic<{ id: number }[]>().each().prop("id")).set([], 2)).toEqualTypeOf<User[]>();
expectTypeOf(optic<Admin>().compose(optic<User>().prop("nick").withDefault("")).set(admin, "a")).toEqualTypeOf<Admin>();
expectTypeOf(optic<Admin>().compose(optic<User>().prop("nick")).remove(admin)).toEqualTypeOf<Admin>();
// @ts-expect-error the subtype's id is narrower
optic<{ id: 1 | 2 }>().compose(id).set({ id: 1 }, 3);
const requiredNick = optic<User & { nick: string }>().compose(optic<User>().prop("nick"));
// @ts-expect-error the subtype's nick is required
requiredNick.remove({ ...user, nick: "" });
// @ts-expect-error an element would lose its name
optic<User[]>().compose(optic<{ id: number }[]>().at(0)).set([user], { id: 1 });
const withDefault = optic<{ owner?: { id: number } }>().prop("owner").withDefault({ id: 0 }).prop("id");
expectTypeOf(optic<{ owner?: User }>().compose(withDefault).kind).toEqualTypeOf<"Getter">();
const custom = B.lens(
  (whole: { id: number }) => whole.id,
  (_, id) => ({ id }),
);
expectTypeOf(optic<User>().compose(custom).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<User & B.Brand<"Valid">>().compose(id).kind).toEqualTypeOf<"Getter">();
// @ts-expect-error a supertype lacks the field
optic<User>().compose(optic<Admin>().prop("rights"));

// What only reads is assignable as a function is; what writes is exact.
const name = optic<User>().prop("name");
name satisfies Getter<User, unknown>;
name satisfies Getter<Admin, string | number>;
optic<User[]>().each() satisfies Fold<Admin[], { id: number }>;
name as Getter<User, string> satisfies Fold<User, unknown>;
// @ts-expect-error not every name is this one
name satisfies Getter<User, "Ada">;
// @ts-expect-error a whole may lack the name
name satisfies Getter<{ id: number }, string>;
// @ts-expect-error anything could be written
name satisfies Lens<User, unknown>;
// @ts-expect-error for the same reason
name satisfies B.Setter<User, unknown>;
// @ts-expect-error a write gives only a User
name as Lens<User, string> satisfies Lens<Admin, string>;

// Subclassed and branded arrays
class Stack extends Array<number> {
  peek = 0;
}
type Tags = readonly string[] & { readonly __brand: "Tags" };
declare const stack: Stack;
declare const tags: Tags;
expectTypeOf(optic<Stack>().at(0).set(stack, 1)).toEqualTypeOf<Stack>();
expectTypeOf(optic<Stack>().each().when(Boolean).remove(stack)).toEqualTypeOf<Stack>();
expectTypeOf(optic<Stack>().compose(B.append()).set(stack, 1)).toEqualTypeOf<Stack>();
expectTypeOf(optic<Stack>().compose(B.slice(1)).set(stack, 1)).toEqualTypeOf<Stack>();
expectTypeOf(optic<Stack>().each().transform(stack, String)).toEqualTypeOf<string[]>();
expectTypeOf(
  optic<Tags>()
    .each()
    .modify(tags, (tag) => tag.trim()),
).toEqualTypeOf<Tags>();
expectTypeOf(optic<[1, "a"] & { __brand: 0 }>().each().kind).toEqualTypeOf<"Fold">();
declare const some: number[] & { 0: number };
optic<typeof some>().at(0).set(some, 1);
// @ts-expect-error the first element must stay
optic<typeof some>().at(0).remove(some);

// Truthy tests
expectTypeOf(
  optic<User[]>()
    .find((other) => other.nick)
    .preview([]),
).toEqualTypeOf<User | undefined>();
expectTypeOf(
  optic<User>()
    .when((other) => other.id)
    .preview(user),
).toEqualTypeOf<User | undefined>();
expectTypeOf(B.findOf(optic<User[]>().each(), [], (other) => other.nick)).toEqualTypeOf<User | undefined>();
B.someOf(optic<User[]>().each(), [], (other) => other.nick);
B.everyOf(optic<User[]>().each(), [], (other) => other.id);
optic<User[]>().compose(B.filtered((other) => other.nick));

// Named optics in generic code
export const picked = <S, K extends keyof S>(key: K): Lens<S, Pick<S, K>> => optic<S>().compose(B.pick(key));
export const withoutId = <T extends Row>(row: T): Omit<T, "id"> => optic<T>().compose(B.omit("id")).get(row);
export const paired = <S, A, C>(first: Lens<S, A>, second: Lens<S, C>) => B.structLens({ first, second });
export const firstTwo = <S, A>(all: Traversal<S, A>, source: S): S => B.taking(all, 2).remove(source);
export const tail = <T>(items: T[]) => optic<T[]>().compose(B.headAndTail()).prop(1).preview(items);
export const rest = <T>(items: T[], item: T): T[] => optic<T[]>().compose(B.slice(1)).set(items, item);

// transform in generic code
export const mapped = <T, U>(box: { item: T; size: 1 }, f: (item: T) => U): { item: U; size: 1 } =>
  optic<typeof box>().prop("item").transform(box, f);
export const mappedAll = <T, U>(box: { items: T[] }, f: (item: T) => U): { items: U[] } =>
  optic<typeof box>().prop("items").each().transform(box, f);
export const shown = <T>(box: { item?: T }): { item: string } =>
  optic<typeof box>().prop("item").transform(box, String);

// A path stops at a type parameter.
export function paths<T extends Row>(box: { inner: { row: T } }) {
  optic<typeof box>().path("inner.row").get(box) satisfies T;
  optic<typeof box | null>().dig("inner.row").set(box, box.inner.row);
  // @ts-expect-error a path cannot enter it
  optic<T | null>().path("id");
  // @ts-expect-error for the same reason
  optic<T | null>().dig("id");
  // @ts-expect-error likewise, further in
  optic<{ row?: T }>().dig("row.note.text");
}

// Helpers that are generic in the optic, its kind or its route
export const named = <O extends Lens<User[], User>>(first: O): User[] => first.prop("name").set([user], "a");
export const allNames = <S, R extends unknown[]>(list: Optic<"Lens", S, S, User[], User[], R>, source: S): S =>
  list.each().when(Boolean).compose(optic<User>().prop("nick")).nonNull().set(source, "a");
const idOf = <K extends B.TraversalKind, S>(some: Optic<K, S, S, User, User>) => some.prop("id");
expectTypeOf(idOf(optic<User>()).get(user)).toEqualTypeOf<number>();
export const cleared = <S, A>(maybe: Lens<S, A | undefined>, source: S): S => maybe.remove(source);
const isDefined = <T>(value: T | undefined): value is T => value !== undefined;
expectTypeOf(optic<User>().prop("nick").when(isDefined).toArray(user)).toEqualTypeOf<string[]>();
