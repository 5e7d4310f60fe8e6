import {
  type Brand,
  type Either,
  eitherInstances,
  type Fold,
  type Getter,
  getter,
  type HashMap,
  type Iso,
  iso,
  Just,
  Left,
  type Lens,
  lens,
  type Maybe,
  maybeInstances,
  optic,
  type Optional,
  type PLens,
  type Prism,
  prism,
  Right,
  type Setter,
  setter,
  type Traversal,
} from "bifocal";
import { fromProfunctor, functionProfunctor, taggedProfunctor } from "bifocal/profunctor";
import { expectTypeOf } from "vitest";

type Shape = { tag: "Circle"; id: number; size: number } | { tag: "Label"; id: number; size: string };
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
interface State {
  readonly user: { name: string; age?: number; address: { city: string } | null };
  readonly shapes: readonly Shape[];
  readonly pair: [string, number];
  readonly scores: Record<string, number>;
  readonly byId: Map<number, string>;
  readonly grid: HashMap<[number, number], boolean>;
  readonly tags: Set<string>;
  readonly json: Json;
  readonly self: State;
}
declare const state: State;
declare const shape: Shape;
const root = optic<State>();
const name = root.prop("user").prop("name");
const circles = root.prop("shapes").each().variant("Circle");

// Composition finds the kind, and a stronger kind serves as a weaker one.
expectTypeOf(root.kind).toEqualTypeOf<"Iso">();
expectTypeOf(name.kind).toEqualTypeOf<"Lens">();
expectTypeOf(optic<Shape>().variant("Circle").kind).toEqualTypeOf<"Prism">();
expectTypeOf(root.prop("shapes").at(0).kind).toEqualTypeOf<"Optional">();
expectTypeOf(circles.kind).toEqualTypeOf<"Traversal">();
expectTypeOf(name.compose(getter((text) => text.length)).kind).toEqualTypeOf<"Getter">();
expectTypeOf(circles.compose(getter((circle) => circle.id)).kind).toEqualTypeOf<"Fold">();
name satisfies Lens<State, string>;
name satisfies Optional<State, string>;
name satisfies Traversal<State, string>;
name satisfies Getter<State, string>;
name satisfies Fold<State, string>;
name satisfies Setter<State, string>;
// @ts-expect-error a Lens is no Prism
name satisfies Prism<State, string>;
// @ts-expect-error nor is it onto another type
name satisfies Lens<State, string | number>;
// @ts-expect-error a Traversal is no Lens
circles.prop("id") satisfies Lens<State, number>;
// @ts-expect-error what only writes cannot follow what only reads
getter((n: number) => n).compose(setter((n: number, f: (n: number) => number) => f(n)));

// Foci
expectTypeOf(optic<readonly number[]>().each().toArray([1])).toEqualTypeOf<number[]>();
expectTypeOf(circles.prop("size").preview(state)).toEqualTypeOf<number | undefined>();
expectTypeOf(root.prop("pair").prop(1).get(state)).toEqualTypeOf<number>();
expectTypeOf(root.path("self.pair.0").get(state)).toEqualTypeOf<string>();
expectTypeOf(root.path("user.age").withDefault(0).get(state)).toEqualTypeOf<number>();
expectTypeOf(root.path("user.address").nonNull().prop("city").toArray(state)).toEqualTypeOf<string[]>();
expectTypeOf(root.prop("scores").entry("a").get(state)).toEqualTypeOf<number | undefined>();
expectTypeOf(root.prop("scores").key("a").set(state, 1)).toEqualTypeOf<State>();
expectTypeOf(root.prop("scores").each().set(state, 1)).toEqualTypeOf<State>();
expectTypeOf(root.prop("byId").key(1).toArray(state)).toEqualTypeOf<string[]>();
expectTypeOf(root.prop("byId").entry(1).set(state, undefined)).toEqualTypeOf<State>();
expectTypeOf(root.prop("grid").entry([0, 0]).set(state, true)).toEqualTypeOf<State>();
expectTypeOf(root.prop("grid").each().toArray(state)).toEqualTypeOf<boolean[]>();
expectTypeOf(root.prop("tags").each().set(state, "a")).toEqualTypeOf<State>();
expectTypeOf(
  root
    .prop("json")
    .when((x): x is Json[] => Array.isArray(x))
    .at(0)
    .toArray(state),
).toEqualTypeOf<Json[]>();
expectTypeOf(
  optic<(string | number)[]>()
    .find((x) => typeof x === "string")
    .set([], "a"),
).toEqualTypeOf<(string | number)[]>();
expectTypeOf(optic<{ ok: true; n: 1 } | { ok: false }>().variant("ok", true).prop("n").toArray).returns.toEqualTypeOf<
  1[]
>();
expectTypeOf([state].map(name.get)).toEqualTypeOf<string[]>();
expectTypeOf(name.modify((text) => text.trim())).toEqualTypeOf<(source: State) => State>();

// Long chains and recursive types
const five = root.prop("self").prop("self").prop("self").prop("self").prop("self");
const ten = five.prop("self").prop("self").prop("self").prop("self").prop("self");
const twenty = ten.prop("self").prop("self").prop("self").prop("self").prop("self").path("self.self.self.user.name");
expectTypeOf(twenty.set(state, "a")).toEqualTypeOf<State>();
const members = optic<Json>().when((x): x is { [key: string]: Json } => typeof x === "object" && !Array.isArray(x));
expectTypeOf(
  members
    .key("a")
    .compose(members)
    .each()
    .modify(null, (x) => [x]),
).toEqualTypeOf<Json>();

// Steps that do not fit
// @ts-expect-error no such field
root.prop("usr");
// @ts-expect-error no such field on the path
root.path("user.nme");
// @ts-expect-error the address may be null
root.path("user.address.city");
// @ts-expect-error the address may be null
root.path("user.address").prop("city");
// @ts-expect-error no such variant
root.prop("shapes").each().variant("Square");
// @ts-expect-error a string has no elements
name.each();
// @ts-expect-error a record has no indices
root.prop("scores").at(0);
// @ts-expect-error the keys are numbers
root.prop("byId").key("1");

// Verbs that do not fit
// @ts-expect-error a Traversal has no get
circles.get(state);
// @ts-expect-error a Lens has no review
name.review("a");
// @ts-expect-error a Getter has no set
getter((n: number) => n).set(1, 2);
// @ts-expect-error the focus is a string
name.set(state, 1);
// @ts-expect-error modify keeps the type
name.modify(state, (text) => text.length);
expectTypeOf(
  circles.get["~refused"],
).toEqualTypeOf<"get cannot be used with this Traversal: it does not always have exactly one focus to read. Use preview or toArray">();

// Writes that would break the whole's type
expectTypeOf(optic<Shape>().prop("id").set(shape, 1)).toEqualTypeOf<Shape>();
expectTypeOf(optic<Shape>().prop("size").get(shape)).toEqualTypeOf<number | string>();
expectTypeOf(optic<{ mode: "a" | "b" }>().prop("mode").kind).toEqualTypeOf<"Lens">();
// @ts-expect-error the discriminant
optic<Shape>().prop("tag").set(shape, "Label");
// @ts-expect-error the discriminant, by a path
optic<{ shape: Shape }>().path("shape.tag").set({ shape }, "Label");
// @ts-expect-error a field whose type differs by variant
optic<Shape>().prop("size").set(shape, 1);
// @ts-expect-error slots of different types
root.prop("pair").each().set(state, "a");
// @ts-expect-error one of two kinds of array
optic<string[] | number[]>().at(0).set([1], "a");
// @ts-expect-error deleting a required field
optic<{ a: number }>().entry("a").set({ a: 1 }, undefined);
type Span = { from: number; to: number } & Brand<"Span">;
expectTypeOf(optic<Span>().prop("from").kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<number[] & Brand<"Sorted">>().each().kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<{ span: Span }>().prop("span").kind).toEqualTypeOf<"Lens">();

// remove
expectTypeOf(root.path("user.age").remove(state)).toEqualTypeOf<State>();
expectTypeOf(circles.remove()).toEqualTypeOf<(source: State) => State>();
expectTypeOf(root.prop("scores").key("a").remove(state)).toEqualTypeOf<State>();
expectTypeOf(root.prop("byId").each().when(Boolean).remove(state)).toEqualTypeOf<State>();
// @ts-expect-error a required field
name.remove(state);
// @ts-expect-error a slot of a tuple
optic<[number, number]>().at(0).remove([1, 2]);
// @ts-expect-error nothing holds the whole
root.remove(state);

// transform
declare const nested: { a: { b: string; c: boolean }; list: readonly (string | null)[]; map: Map<1, string> };
const from = optic<typeof nested>();
expectTypeOf(from.prop("a").prop("b").transform(nested, Number).a).toEqualTypeOf<{ b: number; c: boolean }>();
expectTypeOf(from.path("a.b").transform(Number)(nested).a.b).toEqualTypeOf<number>();
expectTypeOf(from.prop("list").each().nonNull().transform(nested, Number).list).toEqualTypeOf<
  readonly (number | null)[]
>();
expectTypeOf(from.prop("list").at(0).transform(nested, Number).list).toEqualTypeOf<
  readonly (string | number | null)[]
>();
expectTypeOf(from.prop("map").each().transform(nested, Number).map).toEqualTypeOf<Map<1, number>>();
expectTypeOf(root.prop("pair").prop(0).transform(state, Number).pair).toEqualTypeOf<[number, number]>();
expectTypeOf(
  from.prop("a").compose(optic<typeof nested.a>().prop("c")).transform(nested, String).a.c,
).toEqualTypeOf<string>();
expectTypeOf(optic<Shape>().variant("Label").prop("size").transform(shape, Number).size).toEqualTypeOf<number>();
// @ts-expect-error an annotation forgets the route, so the type must stay
(name as Lens<State, string>).transform(state, Number);

// Effects
expectTypeOf(name.traverse(maybeInstances, state, Just)).toEqualTypeOf<Maybe<State>>();
expectTypeOf(name.traverse(eitherInstances<1>(), state, (s) => (s ? Right(s) : Left(1 as const)))).toEqualTypeOf<
  Either<1, State>
>();
expectTypeOf(name.modifyAsync(state, async (text) => text)).toEqualTypeOf<Promise<State>>();

// Constructors
expectTypeOf(iso((n: number) => `${n}`, Number)).toEqualTypeOf<Iso<number, string>>();
expectTypeOf(
  lens(
    (s: State) => s.tags,
    (s, tags) => ({ ...s, tags }),
  ),
).toEqualTypeOf<Lens<State, Set<string>>>();
expectTypeOf(
  prism(
    (s: string | null) => (s === null ? Left(s) : Right(s)),
    (s) => s,
  ),
).toEqualTypeOf<Prism<string | null, string>>();
expectTypeOf(
  root
    .prop("user")
    .compose(
      lens(
        (user) => user.name,
        (user, name) => ({ ...user, name }),
      ),
    )
    .set(state, "a"),
).toEqualTypeOf<State>();
const boxed = lens(
  (s: { x: string }) => s.x,
  (_, x: number) => ({ x }),
);
expectTypeOf(boxed).toEqualTypeOf<PLens<{ x: string }, { x: number }, string, number>>();
expectTypeOf(boxed.prop("length").kind).toEqualTypeOf<"Getter">();
expectTypeOf(root.prop("user").compose(optic<{ name: string }>().prop("name")).kind).toEqualTypeOf<"Lens">();

// The encoding
expectTypeOf(circles.prop("id").run(functionProfunctor)).toEqualTypeOf<
  (p: (a: number) => number) => (a: State) => State
>();
// @ts-expect-error a Lens needs `first`
name.run(taggedProfunctor);
// @ts-expect-error a Lens may not use `right`
fromProfunctor("Lens", (P) => (p) => P.right(p));

// Generic code
export function inGenericCode<T, P extends keyof State["user"]>(
  box: { items: T[]; byName: Record<string, T> },
  item: T,
  key: P,
  value: State["user"][P],
): void {
  const inBox = optic<typeof box>();
  inBox.prop("items").each().set(box, item);
  inBox.prop("items").at(0).remove(box);
  inBox.prop("byName").entry("a").set(box, item);
  root.prop("user").prop(key).set(state, value);
}
