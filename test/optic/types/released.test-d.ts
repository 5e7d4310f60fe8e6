// Ways to use optics that compiled against version 0.1, and that the steps' signatures could easily come to refuse.
import * as B from "bifocal";
import { type Lens, type Optic, optic } from "bifocal";
import { expectTypeOf } from "vitest";

type User = { id: number; name: string; nick?: string; address: { city: string } };
type State = { users: User[]; guests: User[]; current: User | null };
declare const user: User;
declare const state: State;
declare const either: boolean;

const users = optic<State>().prop("users");
const name = optic<User>().prop("name");
const city = optic<User>().path("address.city");

// A union of optics
const chosen = either ? users.each() : optic<State>().prop("current").nonNull();
expectTypeOf(chosen.prop("name").set(state, "a")).toEqualTypeOf<State>();
expectTypeOf(chosen.prop("address").prop("city").toArray(state)).toEqualTypeOf<string[]>();
expectTypeOf(chosen.prop("nick").remove(state)).toEqualTypeOf<State>();
expectTypeOf(chosen.path("address.city").preview(state)).toEqualTypeOf<string | undefined>();
expectTypeOf(chosen.when((other) => other.id > 1).set(state, user)).toEqualTypeOf<State>();
expectTypeOf(chosen.compose(name).toArray(state)).toEqualTypeOf<string[]>();
const list = either ? users : optic<State>().prop("guests");
expectTypeOf(list.find((other) => other.id > 1).remove(state)).toEqualTypeOf<State>();
const text = either ? name : city;
expectTypeOf(users.each().compose(text).toArray(state)).toEqualTypeOf<string[]>();
// @ts-expect-error no member has the field
chosen.prop("nmae");
// @ts-expect-error the name is a string
chosen.prop("name").set(state, 1);
// @ts-expect-error the name is required
chosen.prop("name").remove(state);
// @ts-expect-error a list is no user
users.compose(text);
// @ts-expect-error a name is no array
text.find(() => true);
const maybe = either ? users.each() : optic<State>().prop("current");
// @ts-expect-error one member's focus may be null
maybe.prop("name");

// Helpers that are generic in the route
type ToUser<S, R extends unknown[]> = Optic<"Lens", S, S, User, User, R>;
export const move = <S, R extends unknown[]>(to: ToUser<S, R>, source: S): S =>
  to.path("address.city").set(source, "a");
export const cityOf = <S, R extends unknown[]>(to: ToUser<S, R>): Lens<S, string> => to.path("address.city");
type ToName<S, R extends unknown[]> = Optic<"Lens", S, S, string, string, [...R, "name"]>;
export const byProp = <S, R extends unknown[]>(to: ToUser<S, R>): ToName<S, R> => to.prop("name");
export const byPath = <S, R extends unknown[]>(to: ToUser<S, R>): ToName<S, R> => to.path("name");
export const byCompose = <S, R extends unknown[]>(to: ToUser<S, R>): ToName<S, R> => to.compose(name);
// @ts-expect-error the path is still checked
export const misspelt = <S, R extends unknown[]>(to: ToUser<S, R>) => to.path("address.ctiy");
const anyCity = <K extends B.TraversalKind, S, T, R extends unknown[]>(to: Optic<K, S, T, User, User, R>) =>
  to.path("address.city");
const numbered = anyCity(users.each()).transform(state, Number);
expectTypeOf(numbered.users.map((other) => other.address.city)).toEqualTypeOf<number[]>();

// Types that are read off a step
expectTypeOf<ReturnType<ReturnType<typeof users.each>["toArray"]>>().toEqualTypeOf<User[]>();
expectTypeOf<ReturnType<typeof users.at>["kind"]>().toEqualTypeOf<"Optional">();

// An optic of which nothing is known
declare const unchecked: Optic<any, any, any, any, any>;
expectTypeOf(unchecked.get(state)).toBeAny();
expectTypeOf(unchecked.set(state, 1)).toBeAny();
expectTypeOf(unchecked.remove(state)).toBeAny();
declare const anyRoute: Optic<"Lens", User, User, User, User, any>;
expectTypeOf(anyRoute.prop("nick").remove(user)).toEqualTypeOf<User>();

// The entries of a union
const pairs = optic<{ size: number } | { label: string }>().compose(B.entries());
expectTypeOf(pairs.get({ size: 1 })).toEqualTypeOf<readonly B.Pair<string, number | string>[]>();
expectTypeOf(pairs.kind).toEqualTypeOf<"Getter">();
