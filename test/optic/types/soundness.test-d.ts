// No call gives a value that its type denies, and the calls next to each refused one still compile.
import * as B from "bifocal";
import { data, type Infer, type Lens, optic, t, type Traversal } from "bifocal";
import { expectTypeOf } from "vitest";

type User = { id: number; name: string; nick?: string };
const Payment = data("Payment", { Cash: {}, Card: { last4: t.string, holder: t.optional(t.string) } });
type Payment = Infer<typeof Payment>;
declare const user: User;
declare const payment: Payment;
const users = optic<User>();

/** `undefined`, where an optional field may hold it. */
type Unset = { field: undefined } extends { field?: never } ? undefined : never;

// remove, after a step that is not known
declare const owner: Lens<{ owner: User }, User>;
// @ts-expect-error a required field, after a prism
Payment.prisms.Card.prop("last4").remove(payment);
Payment.prisms.Card.prop("holder").remove(payment);
// @ts-expect-error a required field, after an annotation
owner.prop("name").remove({ owner: user });
// @ts-expect-error likewise, by a path and a filter
owner.path("name").when(Boolean).remove({ owner: user });
// @ts-expect-error likewise, composed
owner.compose(users.prop("name")).remove({ owner: user });
owner.prop("nick").nonNull().remove({ owner: user });
// @ts-expect-error a required field, after pick
users.compose(B.pick("name", "nick")).prop("name").remove(user);
users.compose(B.pick("name", "nick")).prop("nick").remove(user);
// @ts-expect-error a prism passes the removal on to the required field before it
users.prop("name").compose(B.numeric()).remove(user);
users.prop("nick").nonNull().compose(B.numeric()).remove(user);
optic<Payment[]>().each().compose(Payment.prisms.Card).remove([payment]);
// @ts-expect-error a lens whose focus is always there
owner.remove({ owner: user });
// @ts-expect-error likewise, filtered
owner.when(Boolean).remove({ owner: user });
// @ts-expect-error likewise, composed
optic<{ owner: User }[]>().each().compose(owner).remove([]);
(users.prop("nick") as Lens<User, string | undefined>).remove(user);
(optic<User[]>().each() as Traversal<User[], User>).when(Boolean).remove([]);

// Keys of a union or a wide type
declare const idOrName: "id" | "name";
declare const nameOrNick: "name" | "nick";
declare const anyKey: string;
declare const scores: Record<string, number>;
expectTypeOf(users.prop(idOrName).get(user)).toEqualTypeOf<string | number>();
// @ts-expect-error the key may be id
users.prop(idOrName).set(user, "x");
// @ts-expect-error for the same reason
users.key(idOrName).set(user, "x");
const ifText = users.prop(idOrName).when((value) => typeof value === "string");
// @ts-expect-error likewise, after a filter
ifText.set(user, "x");
// @ts-expect-error likewise, through an annotation
users.prop(idOrName) satisfies Lens<User, string | number>;
// @ts-expect-error likewise, through another optic
users.prop(idOrName).compose(optic<string | number>()).set(user, "x");
users.prop(nameOrNick).set(user, "x");
users
  .prop(nameOrNick)
  .nonNull()
  .modify(user, (text) => text.trim());
// @ts-expect-error the key may be name
users.prop(nameOrNick).set(user, undefined);
// @ts-expect-error for the same reason
users.prop(nameOrNick).remove(user);
declare const places: { home: { city: string; flat: number }; work: { city: string; floor: number } };
declare const place: "home" | "work";
optic<typeof places>().prop(place).prop("city").set(places, "Oslo");
expectTypeOf(optic<typeof scores>().prop(anyKey).transform(scores, String)).toEqualTypeOf<{
  [key: string]: string | number;
}>();
expectTypeOf(users.prop(idOrName).transform(user, Boolean)).toEqualTypeOf<{
  id: number | boolean;
  name: string | boolean;
  nick?: string;
}>();
type Shape = { tag: "Circle"; size: number } | { tag: "Square"; size: number };
declare const shape: Shape;
expectTypeOf(optic<Shape>().variant(shape.tag).prop("size").transform(shape, String).size).toEqualTypeOf<
  string | number
>();

// Tuples
declare const index: number;
// @ts-expect-error past the end
optic<[number, number]>().prop(5);
// @ts-expect-error before the start
optic<readonly [number, number?]>().prop(-1);
optic<[string, ...number[]]>().prop(5).set(["a"], 1);
optic<[number, number]>().prop(index).set([1, 2], 0);
// @ts-expect-error the index may be that of the string
optic<[string, number]>().prop(index).set(["a", 1], 0);
// @ts-expect-error the number would move up
optic<[string | undefined, number]>().prop(0).remove(["a", 1]);
// @ts-expect-error for the same reason
optic<[string?, number?]>().prop(0).remove(["a", 1]);
optic<[string, number?]>().prop(1).remove(["a", 1]);

expectTypeOf(optic<[number, number]>().prop(index).transform([1, 2], String)).toEqualTypeOf<
  [number | string, number | string]
>();

// Optional fields
expectTypeOf(optic<{ a?: number }>().each().toArray({})).toEqualTypeOf<(number | Unset)[]>();
expectTypeOf(optic<{ a?: number }>().key("a").toArray({})).toEqualTypeOf<(number | Unset)[]>();
optic<{ a?: number; b: number }>().each().set({ b: 1 }, 1);
optic<{ a?: number; b: number }>()
  .each()
  .nonNull()
  .modify({ b: 1 }, (n) => n + 1);
// @ts-expect-error b is required
optic<{ a?: number; b: number }>().each().set({ b: 1 }, undefined);

// A default is stored only if the update changes it.
const nick = users.prop("nick").withDefault("");
expectTypeOf(nick.transform(user, (text) => text.length)).toEqualTypeOf<{ id: number; name: string; nick: number }>();
expectTypeOf(nick.transform(user, (text) => text.split(" ")).nick).toEqualTypeOf<string[]>();
expectTypeOf(nick.transform(user, (text) => text.trim()).nick).toEqualTypeOf<string | undefined>();
expectTypeOf(optic<{ xs?: 1[] }>().prop("xs").withDefault([]).each().transform({}, String).xs).toEqualTypeOf<
  string[] | undefined
>();

// Named optics pass on what holds their foci.
const names = optic<User[]>().each().prop("name");
const nicks = optic<User[]>().each().prop("nick").nonNull();
// @ts-expect-error the names are required
B.taking(names, 1).remove([user]);
// @ts-expect-error for the same reason
B.dropping(names, 1).remove([user]);
// @ts-expect-error one of the two is required
B.adjoin(nicks, names).remove([user]);
// @ts-expect-error for the same reason
B.orElse(nicks, names).remove([user]);
// @ts-expect-error an Either must keep its value
B.choosing(optic<1 | undefined>(), optic<1 | undefined>()).remove(B.Left(1));
// @ts-expect-error a tuple keeps its length
optic<[1, 1]>().compose(B.slice(1)).remove([1, 1]);
// @ts-expect-error the second slot would move up
optic<[1 | undefined, 2]>().compose(B.fst()).remove([1, 2]);
B.taking(nicks, 1).remove([user]);
B.adjoin(optic<1[]>().at(0), optic<1[]>().at(1)).remove([]);
B.orElse(nicks, nicks).remove([user]);
optic<1[]>().compose(B.slice(1)).remove([]);

// Named optics write only what the whole can hold.
expectTypeOf(users.compose(B.pick(idOrName)).get(user).id).toEqualTypeOf<number | undefined>();
expectTypeOf(users.compose(B.pick("id", idOrName)).get(user).id).toEqualTypeOf<number>();
expectTypeOf(B.pick<User, "id" | "name">("id", "name").get(user)).toEqualTypeOf<Pick<User, "id" | "name">>();
expectTypeOf(users.compose(B.omit(idOrName)).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Payment>().compose(B.omit("tag")).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Shape>().compose(B.omit("tag")).kind).toEqualTypeOf<"Lens">();
expectTypeOf(optic<{ id: 1; [name: string]: 1 }>().compose(B.keys()).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<[1, "a"]>().compose(B.traversed(B.arrayInstances)).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<1[]>().compose(B.traversed(B.arrayInstances)).kind).toEqualTypeOf<"Traversal">();
class Stack extends Array<number> {}
expectTypeOf(optic<Stack>().compose(B.headAndTail()).kind).toEqualTypeOf<"Optional">();
expectTypeOf(optic<"a" | "b">().compose(B.chars()).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<{ a: 1 }>().compose(B.entries()).kind).toEqualTypeOf<"Getter">();
// @ts-expect-error not all that it reads can be written
B.structLens({ either: users.prop(idOrName) });
// @ts-expect-error for the same reason
B.adjoin(users.prop(idOrName), users.prop(idOrName));
// @ts-expect-error for the same reason
B.partsOf(users.prop(idOrName)).set(user, ["x"]);
// @ts-expect-error for the same reason
B.modifyWithPath(users.prop(idOrName), user, () => "x");
// @ts-expect-error for the same reason
B.validate(users.prop(idOrName), user, () => B.Right("x"));
// @ts-expect-error for the same reason
B.lensStore(users.prop(idOrName))(user)[1]("x");

// In a layer, only nodes are replaced by results.
type Outline = string | { title: string; items: Outline[]; meta: { depth: number } };
expectTypeOf<B.Layer<Outline, 0>>().toEqualTypeOf<string | { title: string; items: 0[]; meta: { depth: number } }>();
type Named = { tag: "Name"; text: string };
type Syntax = Named | { tag: "Call"; callee: Named; next: Syntax | null };
expectTypeOf<B.Layer<Syntax, 0>>().toEqualTypeOf<Named | { tag: "Call"; callee: 0; next: 0 | null }>();
type Folder = { folders: Folder[]; trash: { folders: Folder[]; size: number } };
expectTypeOf<B.Layer<Folder, 0>>().toEqualTypeOf<{ folders: 0[]; trash: { folders: 0[]; size: number } }>();

// Unions of arrays, and keys of a tuple that are no slots
expectTypeOf(optic<string[] | number[]>().compose(B.append()).kind).toEqualTypeOf<"Getter">();
// @ts-expect-error the length is no slot
optic<[1, 2]>().prop("length").remove([1, 2]);

// transform through an entry leaves the other fields alone.
expectTypeOf(users.key("id").transform(user, Boolean).name).toEqualTypeOf<string>();
expectTypeOf(users.key("id").transform(user, Boolean).id).toEqualTypeOf<number | boolean>();
expectTypeOf(optic<typeof scores>().entry("a").transform(scores, String)).toEqualTypeOf<{
  [key: string]: string | number;
}>();
