import * as B from "bifocal";
import { type Either, type Lens, type Maybe, optic } from "bifocal";
import { Folds, sumMonoid } from "bifocal/fold";
import { expectTypeOf } from "vitest";

type T =
  { tag: "A"; value: number } | { tag: "B"; value: [boolean, number] } | { tag: "C"; value: Either<number, number> };
type User = { id: number; name: string; nick?: string };
declare const user: User;
const users = optic<User>();
const list = optic<readonly number[]>();
const numbers = list.each();

// Sums
const either = B.choosing(optic<number>(), optic<number>());
const number = B.byVariant<T>()({
  A: (a) => a.prop("value"),
  B: optic<Extract<T, { tag: "B" }>>().path("value.1"),
  C: (c) => c.prop("value").compose(either),
});
expectTypeOf(number).toEqualTypeOf<Lens<T, number>>();
// @ts-expect-error C is left out
B.byVariant<T>()({ A: (a) => a.prop("value"), B: (b) => b.path("value.1") });
// @ts-expect-error the foci differ
B.byVariant<T>()({ A: (a) => a.prop("value"), B: (b) => b.path("value.0"), C: (c) => c.prop("value").compose(either) });
// @ts-expect-error an Optional is not total
B.byVariant<{ tag: "A"; xs: number[] }>()({ A: (a) => a.prop("xs").at(0) });
type Reply = { ok: true; body: string } | { ok: false; error: string };
expectTypeOf(
  B.byVariant<Reply, "ok">("ok")({ true: (r) => r.prop("body"), false: (r) => r.prop("error") }),
).toEqualTypeOf<Lens<Reply, string>>();
expectTypeOf(B.lensFromStore(B.lensStore(number))).toEqualTypeOf<Lens<T, number>>();
expectTypeOf(B.choosing(numbers, optic<number>()).kind).toEqualTypeOf<"Traversal">();

// Lenses and isos
expectTypeOf(users.compose(B.pick("id", "nick")).get(user)).toEqualTypeOf<Pick<User, "id" | "nick">>();
expectTypeOf(users.compose(B.omit("id")).set(user, { name: "a" })).toEqualTypeOf<User>();
// @ts-expect-error no such field
users.compose(B.pick("age"));
expectTypeOf(optic<T>().compose(B.pick("tag")).kind).toEqualTypeOf<"Getter">();
expectTypeOf(B.structLens({ n: users.prop("id"), s: users.prop("name") })).toEqualTypeOf<
  Lens<User, { n: number; s: string }>
>();
// @ts-expect-error a part that may be missing
B.structLens({ n: list.at(0) });
expectTypeOf(optic<readonly [string, 1]>().compose(B.fst()).get).returns.toEqualTypeOf<string>();
expectTypeOf(optic<[string, 1]>().compose(B.snd()).set(["a", 1], 1)).toEqualTypeOf<[string, 1]>();
expectTypeOf(users.prop("nick").compose(B.non("")).set(user, "a")).toEqualTypeOf<User>();
expectTypeOf(optic<ReadonlySet<string>>().compose(B.contains("a")).set(new Set(), true)).toEqualTypeOf<
  ReadonlySet<string>
>();
// @ts-expect-error the members are strings
optic<Set<string>>().compose(B.contains(1));
expectTypeOf(optic<Record<string, 1>>().compose(B.entries()).each().set({}, ["a", 1])).toEqualTypeOf<
  Record<string, 1>
>();
expectTypeOf(B.inverse(B.iso((n: number) => `${n}`, Number))).toEqualTypeOf<B.Iso<string, number>>();
// @ts-expect-error a Lens cannot be turned round
B.inverse(number);
declare const axes: B.Grate<{ x: number }, number>;
expectTypeOf(B.zipWith(axes, { x: 1 }, { x: 2 }, Math.max)).toEqualTypeOf<{ x: number }>();
// @ts-expect-error a Traversal has no fixed shape
B.zipWith(numbers, [], [], Math.max);

// Prisms
expectTypeOf(optic<Maybe<string>>().compose(B.just()).review("a")).toEqualTypeOf<Maybe<string>>();
expectTypeOf(optic<Maybe<string>>().compose(B.nothing()).kind).toEqualTypeOf<"Prism">();
expectTypeOf(optic<Either<1, 2>>().compose(B.left()).toArray).returns.toEqualTypeOf<1[]>();
expectTypeOf(B.right<1, string, number>().modify(B.Right("1"), Number)).toEqualTypeOf<Either<1, number>>();
expectTypeOf(numbers.compose(B.only(0)).kind).toEqualTypeOf<"Traversal">();
expectTypeOf(optic<Date | string>().compose(B.instanceOf(Date)).set("a", new Date())).toEqualTypeOf<Date | string>();
expectTypeOf(
  optic<T>()
    .compose(B.variants(["A", "C"]))
    .prop("tag").toArray,
).returns.toEqualTypeOf<("A" | "C")[]>();
expectTypeOf(
  optic<Reply>()
    .compose(B.variants("ok", [true]))
    .prop("body").kind,
).toEqualTypeOf<"Optional">();
// @ts-expect-error no such variant
optic<T>().compose(B.variants(["D"]));
expectTypeOf(B.orElse(users.prop("nick").nonNull(), users.prop("name")).kind).toEqualTypeOf<"Lens">();
expectTypeOf(B.orElse(list.at(1), list.at(0)).kind).toEqualTypeOf<"Optional">();
expectTypeOf(B.orElse(list.at(1), numbers).kind).toEqualTypeOf<"Traversal">();
expectTypeOf(B.matching(B.numeric(), "1")).toEqualTypeOf<Either<string, number>>();
expectTypeOf(B.json().preview("1")).toBeUnknown();
expectTypeOf(list.compose(B.append()).set([], 1)).toEqualTypeOf<readonly number[]>();
expectTypeOf(list.compose(B.headAndTail()).review([1, []])).toEqualTypeOf<readonly number[]>();
// @ts-expect-error a tuple cannot grow
optic<[number]>().compose(B.prepend()).set([1], 0);

// Traversals
expectTypeOf(optic<[number, number]>().compose(B.both()).set([1, 2], 0)).toEqualTypeOf<[number, number]>();
expectTypeOf(optic<Either<1, 1>>().compose(B.both()).kind).toEqualTypeOf<"Traversal">();
expectTypeOf(optic<[number, string]>().compose(B.both()).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<Maybe<1>>().compose(B.traversed(B.maybeInstances)).toArray).returns.toEqualTypeOf<1[]>();
expectTypeOf(optic<Map<1 | 2, string>>().compose(B.keys()).set(new Map(), 1)).toEqualTypeOf<Map<1 | 2, string>>();
expectTypeOf(users.compose(B.keys()).kind).toEqualTypeOf<"Fold">();
expectTypeOf(list.compose(B.slice(1)).set([], 1)).toEqualTypeOf<readonly number[]>();
expectTypeOf(B.taking(numbers, 1).kind).toEqualTypeOf<"Traversal">();
expectTypeOf(
  B.dropping(
    B.folding((s: string) => s),
    1,
  ).kind,
).toEqualTypeOf<"Fold">();
expectTypeOf(users.prop("name").compose(B.words()).compose(B.chars()).toArray(user)).toEqualTypeOf<string[]>();
expectTypeOf(
  optic<(1 | "a")[]>()
    .compose(B.filtered((x): x is 1 => x === 1))
    .get([]),
).toEqualTypeOf<readonly 1[]>();
expectTypeOf(B.adjoin(users.prop("name"), users.prop("nick").nonNull()).kind).toEqualTypeOf<"Traversal">();
// @ts-expect-error the foci differ
B.adjoin(users.prop("name"), users.prop("id"));
expectTypeOf(B.partsOf(numbers).get([])).toEqualTypeOf<readonly number[]>();
expectTypeOf(B.lazy(() => numbers)).toEqualTypeOf<B.Traversal<readonly number[], number>>();

// Paths, folds and effects
expectTypeOf(B.pathsOf(numbers, [])).toEqualTypeOf<B.Located<number>[]>();
expectTypeOf(B.modifyWithPath(numbers, [], (n, path) => n + path.length)).toEqualTypeOf<readonly number[]>();
expectTypeOf(B.explain(numbers, [])).toEqualTypeOf<B.Explanation | undefined>();
expectTypeOf(B.foldMapOf(sumMonoid, users.prop("name"), user, (name) => name.length)).toEqualTypeOf<number>();
expectTypeOf(B.foldOf(numbers, [], Folds.length)).toEqualTypeOf<number>();
expectTypeOf(B.fociOf(numbers, [])).toEqualTypeOf<IterableIterator<number>>();
expectTypeOf(B.minimumOf(B.numberOrder, numbers, [])).toEqualTypeOf<number | undefined>();
expectTypeOf(B.findOf(optic<(1 | "a")[]>().each(), [], (x): x is 1 => x === 1)).toEqualTypeOf<1 | undefined>();
// @ts-expect-error names have no sum
B.sumOf(users.prop("name"), user);
// @ts-expect-error a Grate cannot be read
B.countOf(axes, { x: 1 });
// @ts-expect-error the wrong source
B.someOf(numbers, user, Boolean);
expectTypeOf(B.validate(numbers, [], (n) => (n ? B.Right(n) : B.Left("zero")))).toEqualTypeOf<
  B.Validation<B.FocusError<string>, readonly number[]>
>();
expectTypeOf(B.modifyAsyncWith(numbers, [], async (n) => n, { signal: AbortSignal.abort() })).toEqualTypeOf<
  Promise<readonly number[]>
>();
expectTypeOf(
  B.withPatches(user, B.updates(users.prop("id").set(1), users.prop("nick").remove())).value,
).toEqualTypeOf<User>();

// Nothing writes into a newtype past its check
type Checked<A> = A & B.Brand<"Checked">;
expectTypeOf(optic<Checked<Set<1>>>().compose(B.contains(1)).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Checked<[1, 2]>>().compose(B.fst()).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Checked<User>>().compose(B.omit("id")).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Checked<1[]>>().compose(B.append()).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Checked<1[]>>().compose(B.slice(0)).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<Checked<1[]>>().compose(B.traversed(B.arrayInstances)).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<Checked<Record<string, 1>>>().compose(B.keys()).kind).toEqualTypeOf<"Fold">();
expectTypeOf(optic<Checked<Record<string, 1>>>().compose(B.entries()).kind).toEqualTypeOf<"Getter">();
expectTypeOf(optic<Checked<string>>().compose(B.chars()).kind).toEqualTypeOf<"Fold">();
